import { join } from 'node:path';
import type { ListUpload } from '../../api/routes.ts';
import type { Rules } from '../../core/contest/rules.ts';
import { writeWav } from '../../core/formats/write-wav.ts';
import { messageOf } from '../../core/input-error.ts';
import { SAMPLE_RATE_HZ } from '../../decoders/sample-rate.ts';
import type { Clock } from '../base/clock.ts';
import { Refusal } from '../base/refusal.ts';
import { always, long } from '../server/long-routes.ts';
import type { Routes, RoutesAt } from '../server/routes.ts';
import type { StoredHistory } from './history-file.ts';
import {
  downloadKnownCalls,
  knownCallsDate,
  loadKnownCalls,
  replaceKnownCalls,
} from './known-calls-file.ts';
import type { Library } from './library.ts';
import type { VoiceRecordings } from './voice-recordings.ts';

interface Parts {
  readonly dataDir: string;
  readonly library: Library;
  readonly history: StoredHistory;
  readonly voice: VoiceRecordings;
  /** Of the log that the operator sees. */
  readonly rules: () => Rules;
  /** Has another thread add every log to the call history. */
  readonly addPastLogs: () => Promise<{ logs: number; problems: string[] }>;
  /** Gives what became of the open log. */
  readonly changed: () => string | undefined;
  /** Gives the open log the installed country file, and says what became of its score. */
  readonly rescore: () => string;
  readonly hasLargeLog: () => boolean;
  readonly clock: Clock;
}

const TEXT = 'text/plain; charset=utf-8';

/** Contests, countries, known calls, the call history and the voice keyer's recordings. */
export function listRoutes({
  dataDir,
  library,
  history,
  voice,
  rules,
  addPastLogs,
  changed,
  rescore,
  hasLargeLog,
  clock,
}: Parts): RoutesAt<'contests' | 'countries' | 'known-calls' | 'lists' | 'history' | 'voice'> &
  Pick<Routes, 'GET log/countries' | 'PUT log/countries'> {
  const { countryFile } = library;
  const done = (said: string, problems: readonly string[] = []): ListUpload => ({
    said: [said, changed()].filter(Boolean).join(' '),
    problems,
  });
  const countriesDate = (): string => countryFile.current().date ?? 'an unknown date';
  const countriesInUse = (): string => `The country file of ${countriesDate()} is in use.`;
  const newestCountries = async (): Promise<string> =>
    (await countryFile.download(clock.nowMs()))
      ? countriesInUse()
      : `The country file of ${countriesDate()} is the newest.`;
  const newestCalls = async (): Promise<string> => {
    const state = (await downloadKnownCalls(dataDir)) ? 'in use' : 'the newest';
    return `MASTER.SCP of ${knownCallsDate(dataDir)} is ${state}.`;
  };

  return {
    'GET contests': () => ({
      contests: library.summaries(),
      problems: [...library.problems(), ...(history.problem ? [history.problem] : [])],
      folder: join(dataDir, 'contests'),
    }),
    'GET contests/:id': ({ id }) => library.listed(id),
    'POST contests': long('changes', always, ({ upload: { bytes, file } }) => {
      const contest = library.addFile(file, bytes);
      return done(`Added ${contest?.name ?? file}.`, contest?.notes);
    }),
    'GET countries': () => ({ content: countryFile.current().text, mediaType: TEXT }),
    'POST countries': long('changes', always, ({ upload: { bytes, file } }) => {
      countryFile.replace(bytes, file, clock.nowMs());
      return done(countriesInUse());
    }),
    'POST countries/download': async () => done(await newestCountries()),
    'GET log/countries': () => ({ content: rules().countries.text, mediaType: TEXT }),
    'PUT log/countries': long('changes', hasLargeLog, () => ({ said: rescore(), problems: [] })),
    'GET lists': () => ({
      countries: countryFile.current().date ?? null,
      knownCalls: knownCallsDate(dataDir) ?? null,
    }),
    'POST lists/download': async () => {
      const problems: string[] = [];
      const failing = (name: string) => (error: unknown) =>
        void problems.push(`${name} stays as it was. ${messageOf(error)}`);
      const said = await Promise.all([
        newestCountries().catch(failing('The country file')),
        newestCalls().catch(failing('MASTER.SCP')),
      ]);
      return done(said.filter(Boolean).join(' '), problems);
    },
    'GET known-calls': () => loadKnownCalls(dataDir),
    'POST known-calls': long('changes', always, ({ upload: { bytes, file } }) =>
      done(`Loaded ${replaceKnownCalls(dataDir, bytes, file)} calls.`),
    ),
    'GET history/prefill': () => history.prefill(rules()),
    'GET history/export': long('reads', always, () => ({
      content: history.exportFor(rules()),
      mediaType: TEXT,
      saveAs: `${rules().contest.id}-history.txt`,
    })),
    'POST history': long('changes', always, ({ upload: { bytes, file } }) => {
      const { calls, problems } = history.addFile(bytes, file, rules(), library.readOptions());
      return done(`Took ${calls} calls from ${file}.`, problems);
    }),
    'POST history/logs': async () => {
      history.lend(true);
      const { logs, problems } = await addPastLogs().finally(() => history.lend(false));
      const said = `Went through ${logs} logs; the history holds ${history.size} calls.`;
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
