import type { Countries } from '../../core/callsign/countries.ts';
import { type Contest, wordsOf } from '../../core/contest/contest.ts';
import { YamlFile } from '../../core/contest/definition/yaml-file.ts';
import { exampleFailures } from '../../core/contest/examples.ts';
import { ScoreSheet } from '../../core/contest/score-sheet.ts';
import { MY_CALL_COLUMN } from '../../core/formats/cabrillo/read-qsos.ts';
import { writeQsoLine } from '../../core/formats/cabrillo/qso-line.ts';
import { readLog } from '../../core/formats/read-log.ts';
import { readContestFile } from './contest-folder.ts';
import type { Library } from './library.ts';

/** The sample must read as a faultless QSO, and be what we write when that exchange is typed. */
function sampleFaults(contest: Contest, countries: Countries): string[] {
  if (contest.sample === undefined) return [];
  const words = wordsOf(contest.sample);
  const text = `START-OF-LOG: 3.0\nCALLSIGN: ${words[1 + MY_CALL_COLUMN]}\n${contest.sample}\nEND-OF-LOG:\n`;
  const options = {
    contest,
    general: contest,
    countries,
    contestNamed: () => contest,
    newId: () => '1',
  };
  const { log, rules, problems } = readLog(Buffer.from(text), 'sample', options);
  const [qso] = log.qsos;
  if (!qso || problems.length > 0) {
    return problems.map((problem) => `in the sample, ${problem.replace(/^sample.*?: /, '')}`);
  }
  const flags = new ScoreSheet(rules, [qso]).scoreOf(qso.id)?.flags ?? [];
  const doubts = [...flags.map((flag) => `${flag}.`), ...rules.stationProblems];
  if (doubts.length > 0) return doubts.map((doubt) => `the sample is flagged: ${doubt}`);
  const received = rules.readBoxes(rules.toBoxes(qso.received), qso).exchange;
  const written = wordsOf(writeQsoLine({ ...qso, received }, rules)).join(' ');
  return written === words.join(' ') ? [] : [`the sample would be written as "${written}".`];
}

/** Reads a definition and runs its examples and sample line. Each failure names its line. */
export function checkDefinition(
  library: Library,
  file: string,
): { contest: Contest; failures: string[] } {
  const contest = library.read(file);
  const countries = library.countries();
  const found = [
    ...exampleFailures(contest, countries),
    ...sampleFaults(contest, countries).map((reason) => ({ path: ['sample'], reason })),
  ];
  if (found.length === 0) return { contest, failures: [] };
  const yaml = new YamlFile(readContestFile(file), file);
  return { contest, failures: found.map(({ path, reason }) => yaml.errorAt(path, reason).message) };
}
