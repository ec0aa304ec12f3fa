import type { Contest } from '../../contest/contest.ts';
import type { Rules } from '../../contest/rules.ts';
import { LONGEST_QSO_LINE, MOST_CONTEST_NAMES } from '../../limits.ts';
import type { Qso, Qtc } from '../../log/qso.ts';
import { LineStartReader } from '../cabrillo/line-start.ts';
import { readQtcs } from '../cabrillo/read-qtcs.ts';
import { contactLine } from '../cabrillo/scan.ts';
import { sidesOf } from '../exchange-side.ts';
import { FEW_QSOS, type LogFile, readDeclared } from '../log-file.ts';
import { mostCommon } from '../most-common.ts';
import { Problems } from '../problems.ts';
import { remembering } from '../remembering.ts';
import { yearOf } from '../timestamp.ts';
import { OWN, unpacked } from './own-fields.ts';
import { myCallIn, readRecord } from './read-record.ts';
import { type AdifFields, type AdifRecord, scanAdif } from './scan.ts';

/** A logbook is no contest's log just because it holds one; a contest's log may hold a stray. */
const CONTEST_SHARE = 0.9;

interface ContestChoice {
  contestNamed(name: string): Contest | undefined;
  readonly contest?: Contest | undefined;
  readonly contestOnly?: boolean;
}

export function openAdif(text: string, o: ContestChoice, problems: Problems): LogFile {
  const { header, records: all } = scanAdif(text, problems);
  for (const { fields } of all) restoreUnicode(fields);
  let namesLookedUp = 0;
  const contestNamed = remembering((name) =>
    ++namesLookedUp > MOST_CONTEST_NAMES ? undefined : o.contestNamed(name),
  );
  const usualId = mostCommon(all.map(({ fields }) => fields.CONTEST_ID));
  const wanted = o.contest ?? contestNamed(header[OWN.contest] ?? usualId ?? '');
  const means = (name: string | undefined, contest: Contest): boolean =>
    name !== undefined && (name === contestIdOf(contest) || contestNamed(name)?.id === contest.id);
  const ofContest = all.filter(({ fields }) =>
    wanted ? means(fields.CONTEST_ID, wanted) : fields.CONTEST_ID === usualId,
  );
  const isPicked = o.contestOnly && wanted && ofContest.length > 0 && !header[OWN.contest];
  const records = isPicked ? ofContest : all;
  if (records.length < all.length) {
    problems.add(
      undefined,
      `only the ${records.length} of its ${all.length} QSOs that name ${wanted?.id} were read.`,
    );
  }

  const statedContest = ofContest.length > CONTEST_SHARE * records.length ? usualId : undefined;
  const call = header[OWN.call] ?? mostCommon(records.map(({ fields }) => myCallIn(fields))) ?? '';

  const readQsos = (
    some: readonly AdifRecord[],
    rules: Rules,
    notes: Problems,
    newId: () => string,
  ): Qso[] => {
    const namesContest = (name: string): boolean => means(name, rules.contest);
    const context = { rules, sides: sidesOf(rules), problems: notes, newId, namesContest };
    return some.flatMap((record) => readRecord(record, context) ?? []);
  };
  return {
    format: 'adif',
    statedContest,
    contestNames: [header[OWN.contest], statedContest].flatMap((name) => name ?? []),
    station: {
      call,
      sent: header[OWN.fixed] ?? '',
      ...readDeclared(header[OWN.bonus], header[OWN.factor]),
      header: unpacked(header[OWN.category]) ?? {},
    },
    claimed: undefined,
    year: yearOf(records.map(({ fields }) => fields.QSO_DATE)),
    lastSent: (rules) =>
      readQsos(records.slice(-FEW_QSOS), rules, new Problems(''), () => '').map(({ sent }) => sent),
    read: (rules, newId) => ({
      qsos: readQsos(records, rules, problems, newId),
      qtcs: qtcsIn(header, call, new LineStartReader(rules.contest, problems), newId),
    }),
  };
}

export function contestIdOf(contest: Contest): string {
  return contest.adifId ?? contest.cabrilloName;
}

function restoreUnicode(fields: AdifFields): void {
  const originals = unpacked(fields[OWN.unicode]);
  if (!originals) return;
  for (const [name, value] of Object.entries(fields)) {
    fields[name] = originals[`${name}=${value}`] ?? value;
  }
}

function qtcsIn(
  header: AdifFields,
  myCall: string,
  starts: LineStartReader,
  newId: () => string,
): Qtc[] {
  const lines = Object.entries(header).flatMap(([name, value]) => {
    const [, tag, columns] = /^((?:X-)?QTC):\s*(.*)/.exec(value) ?? [];
    return name.startsWith(OWN.qtc) && tag && columns && columns.length <= LONGEST_QSO_LINE
      ? contactLine(undefined, tag, columns)
      : [];
  });
  return readQtcs(lines, { myCalls: [myCall], starts, newId });
}
