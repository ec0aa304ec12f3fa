import { type CopyContext, passesOf, SHAKY, type Slot, type Vote } from './copies.ts';
import { FITS, readHeader, type ReportField } from './report.ts';
import type { HisOver } from './series.ts';
import { fitted, reportIn, slotsOf, winnerOf, withPass, withRepeat } from './slots.ts';

export interface Cell {
  readonly text: string;
  /** `read` and `doubtful` are from the copy. What the operator typed or accepted is never doubted. */
  readonly state: 'typed' | 'read' | 'doubtful';
}

export type Row = Readonly<Record<ReportField, Cell>>;

export interface Reading {
  readonly header: Cell;
  readonly rows: readonly Row[];
  /** A line is missing and we cannot tell which, so only the whole series again will do. */
  readonly lostCount: boolean;
}

const MINUTES_A_DAY = 1440;

/** `isOdd` is for a value that is unlike its neighbours, which one clean copy does not settle. */
function cellOf(votes: readonly (Vote | undefined)[], isOdd = false): Cell {
  const { text, lead } = winnerOf(votes);
  const copies = votes.filter((vote) => vote?.text === text).length;
  const isSure = lead >= 1 && !(isOdd && copies < 2);
  return { text, state: isSure || text === '' ? 'read' : 'doubtful' };
}

/** A series runs forward in time, also over midnight. */
function isBefore(hhmm: string | undefined, other: string | undefined): boolean {
  if (!hhmm || !other || !FITS.hhmm(hhmm) || !FITS.hhmm(other)) return false;
  const minutes = (text: string): number => 60 * Number(text.slice(0, 2)) + Number(text.slice(2));
  return (minutes(hhmm) - minutes(other) + MINUTES_A_DAY) % MINUTES_A_DAY > MINUTES_A_DAY / 2;
}

function rowsOf(slots: readonly Slot[]): Row[] {
  const reports = slots.map(reportIn);
  const digits = reports.map(({ serial }) => serial.length).filter(Boolean);
  // A sender pads all his serials alike, so a shorter one has lost a digit.
  const padding = reports.flatMap(({ serial }) => (serial.startsWith('0') ? serial.length : []));
  const usual = winnerOf(padding.map((each) => ({ text: String(each), weight: SHAKY })));
  const width = Number(usual.text) || Math.min(...digits);
  return slots.map(({ copies }, row) => {
    const { hhmm, serial } = reports[row]!;
    const outOfOrder =
      isBefore(hhmm, reports[row - 1]?.hhmm) || isBefore(reports[row + 1]?.hhmm, hhmm);
    const misfits = serial.startsWith('0') ? serial.length !== width : serial.length < width;
    const votes = (field: ReportField): (Vote | undefined)[] => copies.map((copy) => copy[field]);
    return {
      hhmm: cellOf(votes('hhmm'), outOfOrder),
      call: cellOf(votes('call')),
      serial: cellOf(votes('serial'), misfits || serial.length > 4),
    };
  });
}

/** The series that all that was copied, in every pane and every repeat, most likely holds. */
export function readSeries(
  overs: readonly HisOver[],
  context: CopyContext,
  typedHeader?: string,
): Reading {
  const passes = overs.flatMap(({ asked, panes }) =>
    panes.flatMap((pane) => passesOf(pane, context)).map((pass) => ({ ...pass, asked })),
  );
  const header: Cell =
    typedHeader === undefined
      ? cellOf(passes.flatMap(({ headers }) => headers))
      : { text: typedHeader, state: 'typed' };
  const count = readHeader(header.text)?.count ?? context.mostLines;

  let slots: Slot[] = [];
  let lostCount = false;
  for (const { lines, asked } of passes) {
    const [repeat, another] = slotsOf(lines, { areRepeats: true });
    if (!repeat) continue;
    if (asked !== undefined && !another) {
      const taken = withRepeat(slots, repeat, { row: asked, count });
      slots = taken.slots;
      lostCount ||= taken.misplaced;
    } else {
      const pass = fitted(slotsOf(lines, { areRepeats: false }), count);
      slots = fitted(withPass(slots, pass), count);
      lostCount = false;
    }
  }
  // Noise that looks like lines must not fill the screen.
  const rows = rowsOf(slots.slice(0, context.mostLines + 2));
  return { header, rows, lostCount: lostCount && slots.length < count };
}
