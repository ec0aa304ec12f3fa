import type { ImportReport } from '../../api/routes.ts';
import { scoreLog } from '../../core/contest/score.ts';
import { writeQsoLine } from '../../core/formats/cabrillo/qso-line.ts';
import { planImport } from '../../core/formats/import-plan.ts';
import { type ReadLog, readLog, type ReadOptions } from '../../core/formats/read-log.ts';
import { inTimeOrder } from '../../core/formats/timestamp.ts';
import { describeAt, InputError } from '../../core/input-error.ts';
import type { Logbook } from '../log/logbook.ts';
import { Refusal } from '../refusal.ts';
import type { Upload } from './upload.ts';

const QSOS_SHOWN = 12;

interface ImportRequest extends Upload {
  readonly options: ReadOptions;
  readonly asNewLog: boolean;
  readonly previewOnly: boolean;
}

/** All of the file's new QSOs are added, or none. */
export function importLog(logbook: Logbook, request: ImportRequest): ImportReport {
  const open = request.asNewLog || !logbook.isOpen ? undefined : logbook.log;
  const read = open ? readForOpenLog(logbook, request) : readForNewLog(request);
  const before = open?.contents ?? { ...read.log, qsos: [], qtcs: [] };
  const rules = open && open.qsos.length > 0 ? open.rules : read.rules;
  const { qsos, qtcs, alreadyThere } = planImport(before, read.log);
  const after = scoreLog(rules, inTimeOrder([...before.qsos, ...qsos]), [...before.qtcs, ...qtcs]);

  if (!request.previewOnly) {
    const changes = [
      ...qsos.map((fields) => ({ kind: 'qso' as const, id: fields.id, fields })),
      ...qtcs.map((fields) => ({ kind: 'qtc' as const, id: fields.id, fields })),
    ];
    if (open) logbook.apply(changes);
    else logbook.create(read.rules.contest, read.log.station, changes);
  }
  return {
    contest: rules.contest.name,
    call: before.station.call,
    qsos: qsos.length,
    qtcs: qtcs.length,
    alreadyThere,
    scoreAfter: after.score,
    claimed: read.claimed,
    problems: read.problems,
    opening: qsos
      .slice(0, QSOS_SHOWN)
      .map((qso) => writeQsoLine(qso, rules))
      .join('\n'),
  };
}

function readForNewLog({ bytes, file, options }: ImportRequest): ReadLog {
  const read = readLog(bytes, file, options);
  if (read.log.station.call) return read;
  throw new InputError('it does not say whose log it is; start a log first and import into that.', {
    file,
  });
}

function readForOpenLog(logbook: Logbook, { bytes, file, options }: ImportRequest): ReadLog {
  if (logbook.isPractice)
    throw new Refusal('The practice log is not kept. End practice first, or import as a new log.');
  const { contest } = logbook.log.rules;
  // Of a logbook that holds this contest among other QSOs, only the contest's belong here.
  const read = readLog(bytes, file, { ...options, contest, contestOnly: !contest.general });
  const itsOwn = readLog(bytes, file, { ...options, fallback: contest }).rules.contest;
  if (itsOwn.id === contest.id) return read;

  const mismatch = `it is a log of ${itsOwn.id} and the open log is ${contest.id}`;
  if (read.format === 'cabrillo' && !contest.general) {
    throw new InputError(`${mismatch}; import it as a new log instead.`, { file });
  }
  return { ...read, problems: [describeAt({ file }, `${mismatch}.`), ...read.problems] };
}
