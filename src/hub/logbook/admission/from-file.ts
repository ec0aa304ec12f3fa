import { randomUUID } from 'node:crypto';
import type { Upload } from '../../../api/contract.ts';
import type { ImportReport } from '../../../api/routes.ts';
import { homeCall } from '../../../core/callsign/shape.ts';
import { squeezed } from '../../../core/contest/catalogue.ts';
import { JointRules } from '../../../core/contest/parties/joint-rules.ts';
import type { Rules } from '../../../core/contest/rules.ts';
import { writeQsoLine } from '../../../core/formats/cabrillo/qso-line.ts';
import { isBandDetail } from '../../../core/formats/edi/header.ts';
import { nameGivenTo } from '../../../core/formats/given-name.ts';
import { type ReadLog, readLog, type ReadOptions } from '../../../core/formats/read-log.ts';
import { remembering } from '../../../core/formats/remembering.ts';
import { InputError } from '../../../core/input-error.ts';
import { MOST_CONTEST_NAMES } from '../../../core/limits.ts';
import { admit, underCall } from '../../../core/log/admission.ts';
import type { RecordChange } from '../../../core/log/change.ts';
import type { LogContents, Qso, Qtc, Station } from '../../../core/log/qso.ts';
import { knownFromFile, knownQtcs } from '../../../core/log/same-qso.ts';
import { ScoredLog } from '../../../core/log/scored-log.ts';
import { counted, grouped } from '../../../core/text/counts.ts';
import { Edition } from '../../lists/edition.ts';
import type { Logbook } from '../logbook.ts';
import { isLargeLog } from '../long-work.ts';
import { stationEdits, takingFirst } from '../undo-history.ts';
import { type ReadForLog, readForParties } from './for-parties.ts';
import type { HeldList } from './held-list.ts';

const QSOS_SHOWN = 12;

interface ImportRequest extends Upload {
  readonly options: ReadOptions;
  /** `aside` makes a new log and leaves the open one open. */
  readonly into: 'open' | 'new' | 'aside';
  readonly previewOnly: boolean;
}

interface Parts {
  readonly logbook: Logbook;
  readonly held: HeldList;
}

/** All of the file's new QSOs are added, or none. One Undo takes them back. */
export function importLog(parts: Parts, request: ImportRequest): ImportReport {
  // Of two imports of one file at two stations, the one with the lower id stands as a whole.
  const batch = `file-${randomUUID()}`;
  let count = 0;
  const options = { ...request.options, newId: () => `${batch}-${++count}` };
  const { logbook } = parts;
  if (request.into === 'open' && logbook.isOpen) return intoOpenLog(parts, { ...request, options });
  const report = asNewLog(logbook, { ...request, options });
  // Only now, so that the file's QSOs and the log's are not in memory together.
  if (report.newLog && (request.into !== 'aside' || !logbook.isOpen)) logbook.open(report.newLog);
  return report;
}

function asNewLog(logbook: Logbook, request: ImportRequest): ImportReport {
  const { bytes, file, options } = request;
  const read = readLog(bytes, file, options);
  const { contestId, qsos, qtcs } = read.log;
  const ourCall = logbook.isOpen ? logbook.log.rules.station.call : '';
  const station = { ...read.log.station, call: read.log.station.call || ourCall };
  if (!station.call)
    throw new InputError(
      'it does not say whose log it is; start a log first and import into that.',
      {
        file,
      },
    );
  const { countries } = read.rules;
  const twin = logbook.shelf
    .everyLog((other) => other.contestId === contestId && other.station.call === station.call)
    .logs.find(
      ({ loaded }) => qsos.length > 0 && knownFromFile(loaded.had, qsos).size === qsos.length,
    );
  const nowMs = logbook.clock.nowMs();
  const scored = new ScoredLog(
    { ...read.log, station },
    { contest: read.rules.contest, countries, nowMs },
  );
  const report = {
    ...reportOf(read, scored.rules, read.log),
    scoreAfter: scored.sheet.totals().score,
    ...(twin && {
      warning: `The log ${twin.name} exists already, with all of these QSOs.`,
      existingLog: twin.name,
    }),
  };
  if (request.previewOnly) return report;
  const first = takingFirst(`importing ${file}`, additions(qsos, qtcs));
  const name = logbook.shelf.make(
    { contestId, station, imported: true },
    first,
    Edition.of(countries.text),
  );
  return { ...report, newLog: name };
}

function intoOpenLog({ logbook, held }: Parts, request: ImportRequest): ImportReport {
  const { log, had, hadQtcs } = logbook.loaded;
  const { contest } = log.rules;
  const ours = log.contents.station;
  const own = log.qsos.length > 0 && { countries: log.rules.countries, countriesAt: undefined };
  const options = { ...request.options, ...own };
  const ofParties =
    log.rules instanceof JointRules && readForParties(log.rules, { ...request, options });
  const { read, otherContestOf } = ofParties || readFor(log.rules, { ...request, options });
  const theirCall = read.log.station.call;
  const arrivals = read.log.qsos.map((qso) => underCall(qso, theirCall, ours.call));
  const isOurs = homeCall(theirCall || ours.call) === homeCall(ours.call);
  const isOfContest = read.rules.contest.id === contest.id;
  const rules = log.sheet.running || !isOfContest ? log.rules : read.rules.forStation(ours);
  const admitted = admit({ source: 'file', qsos: arrivals, otherContestOf }, { log, had, rules });
  const { logged: qsos, known } = admitted;

  const belongs = admitted.held.size <= qsos.length + known.size && isOurs && isOfContest;
  const theirQtcs = belongs ? read.log.qtcs : [];
  const qtcsKnown = knownQtcs(hadQtcs, theirQtcs);
  const qtcs = theirQtcs.filter((qtc) => !qtcsKnown.has(qtc));
  const merged = log.qsos.length === 0 ? withDetailsOf : withBandDetailsOf;
  const station = belongs ? merged(read.log.station, ours) : ours;
  const after = {
    ...log.contents,
    station,
    qsos: [...log.qsos, ...qsos],
    qtcs: [...log.contents.qtcs, ...qtcs],
  };

  const heldBefore = knownFromFile(
    held.all.flatMap((one) => ('qso' in one ? one.qso : [])),
    [...admitted.held.keys()],
  );
  const unheld = [...admitted.held].filter(([qso]) => !heldBefore.has(qso));
  const toHold = unheld.length <= held.room ? unheld : [];
  // An empty log takes the country file of the contest that comes into it.
  const { countries } = log.qsos.length === 0 && qsos.length > 0 ? read.rules : log.rules;
  // Only a small file comes here on the air, but a trial would score the whole log.
  const isScored = !(logbook.air?.whyBusy && isLargeLog(logbook));
  const nowMs = logbook.clock.nowMs();
  const scored = isScored ? new ScoredLog(after, { contest, countries, nowMs }) : undefined;
  const report = {
    ...reportOf(read, scored?.rules ?? log.rules, { qsos, qtcs }),
    scoreAfter: scored?.sheet.totals().score,
    alreadyThere: known.size,
    deleted: [...known.values()].filter((id) => !log.find(id)).length,
    held: heldBefore.size + toHold.length,
    ...(admitted.held.size > 0 && {
      warning: warningOf(admitted.held, arrivals.length, toHold === unheld),
      suitsNewLog: !belongs,
    }),
  };
  if (request.previewOnly) return report;
  const entries = toHold.map(([qso, why]) => ({
    id: qso.id,
    why,
    state: 'held' as const,
    qso: underCall(qso, ours.call, ''),
    contestId: read.rules.contest.id,
  }));
  logbook.take({
    doing: `importing ${request.file}`,
    changes: additions(qsos, qtcs),
    station: stationEdits(ours, station),
    countries: countries === log.rules.countries ? undefined : Edition.of(countries.text),
    held: { on: entries.map(({ id }) => id) },
  });
  held.put(entries);
  return { ...report, scoreAfter: report.scoreAfter ?? logbook.log.sheet.totals().score };
}

/** Under the open log's rules, unless the file is plainly another contest's. */
function readFor({ contest, station }: Rules, { bytes, file, options }: ImportRequest): ReadForLog {
  // Of a logbook that holds this contest among other QSOs, only the contest's belong here.
  const read = readLog(bytes, file, { ...options, contest, contestOnly: !contest.general });
  if (contest.general) return { read, otherContestOf: () => undefined };
  const itsOwn = readLog(bytes, file, { ...options, fallback: contest });
  const isWhole = itsOwn.log.qsos.length === read.log.qsos.length;
  // ADIF's names for contests vary too much for an unknown one to mean another.
  const stated = itsOwn.format === 'cabrillo' ? itsOwn.unknownContest : undefined;
  // A generic log stands in for the contest whose name it was given, or for any until then.
  const isStoodIn =
    contest.generic && squeezed(nameGivenTo(contest, station) ?? stated) === squeezed(stated);
  const unknown = isStoodIn ? undefined : stated;
  const other = itsOwn.unknownContest ? unknown : itsOwn.rules.contest.name;
  if (other && isWhole && itsOwn.rules.contest.id !== contest.id)
    return { read: itsOwn, otherContestOf: () => other };
  let names = 0;
  const otherNamed = remembering((id) =>
    options.contest || ++names > MOST_CONTEST_NAMES ? undefined : options.contestNamed(id)?.name,
  );
  return { read, otherContestOf: ({ adif }) => adif?.CONTEST_ID && otherNamed(adif.CONTEST_ID) };
}

/** An empty log takes what the entrant's own file declares. */
function withDetailsOf(file: Station, log: Station): Station {
  const header = { ...log.header, ...file.header };
  return { ...log, ...file, call: log.call, sent: file.sent || log.sent, header };
}

/** Each band's EDI file tells of that band's power and antenna. */
function withBandDetailsOf(file: Station, log: Station): Station {
  const added = Object.entries(file.header).filter(
    ([tag]) => isBandDetail(tag) && !log.header[tag],
  );
  return added.length > 0
    ? { ...log, header: { ...log.header, ...Object.fromEntries(added) } }
    : log;
}

export function additions(qsos: readonly Qso[], qtcs: readonly Qtc[]): RecordChange[] {
  return [
    ...qsos.map((qso) => ({ kind: 'qso' as const, id: qso.id, fields: qso })),
    ...qtcs.map((qtc) => ({ kind: 'qtc' as const, id: qtc.id, fields: qtc })),
  ];
}

function reportOf(
  read: ReadLog,
  rules: Rules,
  { qsos, qtcs }: Pick<LogContents, 'qsos' | 'qtcs'>,
): Omit<ImportReport, 'scoreAfter'> {
  const { contest } = rules;
  return {
    contest: contest.name,
    contestId: contest.id,
    nearContests: read.nearContests,
    call: rules.station.call,
    qsos: qsos.length,
    qtcs: qtcs.length,
    alreadyThere: 0,
    deleted: 0,
    held: 0,
    claimed: read.claimed,
    problems: read.problems,
    opening: qsos
      .slice(0, QSOS_SHOWN)
      .map((qso) => writeQsoLine(qso, rules))
      .join('\n'),
  };
}

function warningOf(reasons: ReadonlyMap<Qso, string>, all: number, hasRoom: boolean): string {
  const which =
    all === 1
      ? 'Its QSO does not belong'
      : reasons.size === all
        ? `None of its ${counted(all, 'QSO')} belongs`
        : `${grouped(reasons.size)} of its ${counted(all, 'QSO')} ${reasons.size === 1 ? 'does' : 'do'} not belong`;
  const why = [...new Set(reasons.values())].slice(0, 3).join('. ');
  const fate = hasRoom ? '' : ' They are too many to hold, and stay in the file.';
  return `${which} in the open log. ${why}.${fate}`;
}
