import type { Countries } from '../callsign/countries.ts';
import type { Contest } from '../contest/contest.ts';
import { Rules } from '../contest/rules.ts';
import type { LogContents, Station } from '../log/qso.ts';
import { decodeText, withPlainLineEnds } from '../text/read-text.ts';
import { textKindOf, wrongKindOfText } from '../text/text-kind.ts';
import { openAdif } from './adif/read.ts';
import { openCabrillo } from './cabrillo/read.ts';
import type { LogFile } from './log-file.ts';
import { mostCommon } from './most-common.ts';
import { Problems, quoted } from './problems.ts';
import { inTimeOrder } from './timestamp.ts';

export interface ReadOptions {
  contestNamed(name: string): Contest | undefined;
  /** The definition for a log with no contest, or with one that is not known. */
  readonly general: Contest;
  readonly countries: Countries;
  newId(): string;
  /** These five take the place of what the file says. */
  readonly contest?: Contest | undefined;
  readonly call?: string | undefined;
  readonly sent?: string | undefined;
  readonly bonus?: number | undefined;
  readonly factor?: number | undefined;
  /** The contest to assume when the file names none. */
  readonly fallback?: Contest | undefined;
  /** Of an ADIF logbook that holds a contest among other QSOs, read only the contest's. */
  readonly contestOnly?: boolean;
}

export interface ReadLog {
  log: LogContents;
  rules: Rules;
  claimed?: number;
  format: 'cabrillo' | 'adif';
  /** What the file calls its contest, when no definition has that name. */
  unknownContest?: string;
  problems: string[];
}

/** Only for a file with no dated QSO, whose rules no year can change. */
const YEAR_OF_EMPTY_LOG = 2026;

/** Reads Cabrillo or ADIF, telling them apart by content. A bad line costs only itself. */
export function readLog(bytes: Uint8Array, file: string, o: ReadOptions): ReadLog {
  const problems = new Problems(file);
  const opened = openLog(decodeText(bytes, file), file, o, problems);
  const named = o.contest ?? firstKnown(opened.contestNames, o);
  const contest = named ?? (opened.statedContest ? undefined : o.fallback) ?? o.general;
  const unknownContest = named ? undefined : opened.statedContest;
  if (unknownContest) {
    problems.add(
      undefined,
      `the contest ${quoted(unknownContest)} is not known, so it was read as a general log.`,
    );
  }

  const rulesFor = (station: Station): Rules =>
    new Rules({ contest, station, countries: o.countries, year: opened.year ?? YEAR_OF_EMPTY_LOG });
  const stated = withOptions(opened.station, o, unknownContest);
  const station = { ...stated, sent: stated.sent || fixedExchange(opened, rulesFor(stated)) };
  const rules = rulesFor(station);
  const { qsos, qtcs } = opened.read(rules, () => o.newId());
  return {
    log: { contestId: contest.id, station, qsos: inTimeOrder(qsos), qtcs: inTimeOrder(qtcs) },
    rules,
    format: opened.format,
    ...(opened.claimed !== undefined && { claimed: opened.claimed }),
    ...(unknownContest && { unknownContest }),
    problems: problems.sentences(),
  };
}

function openLog(text: string, file: string, o: ReadOptions, problems: Problems): LogFile {
  const kind = textKindOf(text);
  problems.checkEncoding(text);
  if (kind === 'cabrillo') return openCabrillo(withPlainLineEnds(text), problems);
  if (kind === 'adif') return openAdif(text, o, problems);
  throw wrongKindOfText(text, 'a Cabrillo or ADIF log', file);
}

function firstKnown(names: readonly string[], o: ReadOptions): Contest | undefined {
  for (const name of names) {
    const contest = o.contestNamed(name);
    if (contest) return contest;
  }
  return undefined;
}

/** A general log remembers the unknown contest that it came from, to write it out again. */
function withOptions(station: Station, o: ReadOptions, unknownContest?: string): Station {
  return {
    ...station,
    call: o.call?.trim().toUpperCase() || station.call,
    sent: o.sent?.trim().toUpperCase() || station.sent,
    ...(o.bonus !== undefined && { bonus: o.bonus }),
    ...(o.factor !== undefined && { factor: o.factor }),
    header: { ...station.header, ...(unknownContest && { CONTEST: unknownContest }) },
  };
}

function fixedExchange(opened: LogFile, rules: Rules): string {
  const fixedParts = opened.lastSent(rules).map((sent) => rules.keepsBetweenQsos(sent));
  return mostCommon(fixedParts.map((fixed) => Object.values(fixed).join(' '))) ?? '';
}
