import { join } from 'node:path';
import { Hono } from 'hono';
import type { ContestList, ListUpload } from '../../api/routes.ts';
import { CONTEST_FILE, COUNTRY_FILE, KNOWN_CALLS_FILE, LOG_FILE } from '../../core/limits.ts';
import { attachment } from '../files/routes.ts';
import { readOptionsOf, uploadIn } from '../files/upload.ts';
import type { Office } from '../office.ts';
import { loadKnownCalls, replaceKnownCalls } from './known-calls-file.ts';

/** Contests, countries, known calls and the call history. */
export function listRoutes(
  { dataDir, library, logbook, history }: Office,
  onChange: () => void,
): Hono {
  const done = (said: string, problems: readonly string[] = []): ListUpload => {
    onChange();
    return { said, problems };
  };
  const countriesInUse = (): ListUpload =>
    done(`The country file of ${library.countries().date ?? 'an unknown date'} is in use.`);

  return new Hono()
    .get('/contests', (context) => {
      const list = {
        contests: library.contests(),
        problems: [...library.problems(), ...(history.problem ? [history.problem] : [])],
        folder: join(dataDir, 'contests'),
      };
      return context.json(list satisfies ContestList);
    })
    .post('/contests', async (context) => {
      const { bytes, file } = await uploadIn(context, CONTEST_FILE);
      const contest = library.addFile(file, bytes);
      return context.json(done(`Added ${contest?.name ?? file}.`, contest?.notes));
    })
    .get('/countries', (context) => context.text(library.ctyText()))
    .post('/countries', async (context) => {
      const { bytes, file } = await uploadIn(context, COUNTRY_FILE);
      library.replaceCty(bytes, file);
      return context.json(countriesInUse());
    })
    .post('/countries/download', async (context) => {
      await library.downloadCty();
      return context.json(countriesInUse());
    })
    .get('/known-calls', (context) => context.json(loadKnownCalls(dataDir)))
    .post('/known-calls', async (context) => {
      const { bytes, file } = await uploadIn(context, KNOWN_CALLS_FILE);
      return context.json(done(`Loaded ${replaceKnownCalls(dataDir, bytes, file)} calls.`));
    })
    .get('/history/prefill', (context) => context.json(history.prefill(logbook.log.rules)))
    .get('/history/export', (context) => {
      const { rules } = logbook.log;
      const headers = { 'content-disposition': attachment(`${rules.contest.id}-history.txt`) };
      return context.text(history.exportFor(rules), 200, headers);
    })
    .post('/history', async (context) => {
      const { bytes, file } = await uploadIn(context, LOG_FILE);
      const { calls, problems } = history.addFile(
        bytes,
        file,
        logbook.log.rules,
        readOptionsOf(library),
      );
      return context.json(done(`Took ${calls} calls from ${file}.`, problems));
    })
    .post('/history/logs', (context) => {
      const { logs, problems } = logbook.shelf.everyLog();
      for (const { loaded } of logs) history.addLog(loaded.log.contents, loaded.log.rules);
      return context.json(
        done(
          `Went through ${logs.length} logs; the history holds ${history.size} calls.`,
          problems,
        ),
      );
    });
}
