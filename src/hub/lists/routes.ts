import { join } from 'node:path';
import type { ListUpload } from '../../api/routes.ts';
import type { Rules } from '../../core/contest/rules.ts';
import { writeWav } from '../../core/formats/write-wav.ts';
import type { ScoredLog } from '../../core/log/scored-log.ts';
import { SAMPLE_RATE_HZ } from '../../decoders/sample-rate.ts';
import { Refusal } from '../base/refusal.ts';
import type { RoutesAt } from '../server/routes.ts';
import type { StoredHistory } from './history-file.ts';
import { loadKnownCalls, replaceKnownCalls } from './known-calls-file.ts';
import type { Library } from './library.ts';
import type { VoiceRecordings } from './voice-recordings.ts';

interface Parts {
  readonly dataDir: string;
  readonly library: Library;
  readonly history: StoredHistory;
  readonly voice: VoiceRecordings;
  /** Of the log that the operator sees. */
  readonly rules: () => Rules;
  readonly everyLog: () => { logs: readonly ScoredLog[]; problems: string[] };
  readonly changed: () => void;
}

const TEXT = 'text/plain; charset=utf-8';

/** Contests, countries, known calls, the call history and the voice keyer's recordings. */
export function listRoutes({
  dataDir,
  library,
  history,
  voice,
  rules,
  everyLog,
  changed,
}: Parts): RoutesAt<'contests' | 'countries' | 'known-calls' | 'history' | 'voice'> {
  const done = (said: string, problems: readonly string[] = []): ListUpload => {
    changed();
    return { said, problems };
  };
  const countriesInUse = (): ListUpload =>
    done(`The country file of ${library.countries().date ?? 'an unknown date'} is in use.`);

  return {
    'GET contests': () => ({
      contests: library.contests(),
      problems: [...library.problems(), ...(history.problem ? [history.problem] : [])],
      folder: join(dataDir, 'contests'),
    }),
    'POST contests': ({ upload: { bytes, file } }) => {
      const contest = library.addFile(file, bytes);
      return done(`Added ${contest?.name ?? file}.`, contest?.notes);
    },
    'GET countries': () => ({ content: library.ctyText(), mediaType: TEXT }),
    'POST countries': ({ upload: { bytes, file } }) => {
      library.replaceCty(bytes, file);
      return countriesInUse();
    },
    'POST countries/download': () => library.downloadCty().then(countriesInUse),
    'GET known-calls': () => loadKnownCalls(dataDir),
    'POST known-calls': ({ upload: { bytes, file } }) =>
      done(`Loaded ${replaceKnownCalls(dataDir, bytes, file)} calls.`),
    'GET history/prefill': () => history.prefill(rules()),
    'GET history/export': () => ({
      content: history.exportFor(rules()),
      mediaType: TEXT,
      saveAs: `${rules().contest.id}-history.txt`,
    }),
    'POST history': ({ upload: { bytes, file } }) => {
      const { calls, problems } = history.addFile(bytes, file, rules(), library.readOptions());
      return done(`Took ${calls} calls from ${file}.`, problems);
    },
    'POST history/logs': () => {
      const { logs, problems } = everyLog();
      for (const log of logs) history.addLog(log.contents, log.rules);
      const said = `Went through ${logs.length} logs; the history holds ${history.size} calls.`;
      return done(said, problems);
    },
    'GET voice': () => voice.secondsByName,
    'GET voice/:name': ({ name }) => {
      const sound = voice.get(name);
      if (!sound) throw new Refusal(`There is no recording ${JSON.stringify(name)}.`, 404);
      return { content: writeWav(sound, SAMPLE_RATE_HZ), mediaType: 'audio/wav' };
    },
    'PUT voice/:name': ({ name, upload: { bytes, file } }) => {
      voice.save(name, bytes, file);
      return voice.secondsByName;
    },
    'DELETE voice/:name': ({ name }) => {
      voice.delete(name);
      return voice.secondsByName;
    },
  };
}
