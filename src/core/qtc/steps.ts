import { z } from 'zod';
import { readHeader, REPORT_FIELDS } from './report.ts';
import { type Incoming, OFFER, type Outgoing, rowSchema } from './series.ts';
import { isBlankRow, openFields, type Sheet } from './sheet.ts';

/** `header`, `all` and `line` send that part of our series, or ask for that part of his. */
export const sayingSchema = z.discriminatedUnion('what', [
  z.object({ what: z.enum(['invite', 'ready', 'roger', 'header', 'all', 'thanks']) }),
  z.object({ what: z.literal('line'), row: rowSchema, field: z.enum(REPORT_FIELDS).optional() }),
]);
export type Saying = z.infer<typeof sayingSchema>;

/** What Enter does. With `thanks` it also logs the series. */
export interface QtcStep {
  readonly say: Saying;
  /** Where the caret goes: a row, or `OFFER` for the header. */
  readonly toRow?: number;
}

/** With this many lines wanting, the whole series is quicker than asking for each. */
const WORTH_ALL_AGAIN = 0.5;

/** Undefined while the last line is going out: a second Enter must not log what he has yet to confirm. */
export function stepInSending(
  { lines, sent, going }: Outgoing,
  isPrinted: boolean,
): QtcStep | undefined {
  const given = [...sent, ...going];
  if (given.length === 0) return { say: { what: 'header' } };
  const row = lines.findIndex((_, at) => !given.includes(at));
  if (row !== -1) return { say: isPrinted ? { what: 'all' } : { what: 'line', row } };
  return going.length === 0 ? { say: { what: 'thanks' } } : undefined;
}

/** The rows that `all` sends: those that have yet to go, or else every one again. */
export function rowsToSend({ lines, sent, going }: Outgoing): number[] {
  const rows = lines.map((_, row) => row);
  const unsent = rows.filter((row) => !sent.includes(row) && !going.includes(row));
  return unsent.length > 0 ? unsent : rows;
}

const isSure = ({ header }: Sheet): boolean =>
  header.state !== 'doubtful' && readHeader(header.text) !== undefined;

/** In print the series comes in one over, and Enter then asks for whatever is wanting. */
export function stepInPrint({ saidReady }: Incoming, sheet: Sheet): QtcStep {
  const { rows, lostCount } = sheet;
  if (!saidReady && rows.every(isBlankRow)) return { say: { what: 'ready' } };
  if (rows.every(isBlankRow)) return { say: { what: 'all' } };
  if (!isSure(sheet)) return { say: { what: 'header' }, toRow: OFFER };
  const wanting = rows.flatMap((line, row) => (openFields(line).length > 0 ? row : []));
  const [row] = wanting;
  if (row === undefined) return { say: { what: 'thanks' } };
  const wantsAll =
    lostCount || (wanting.length > 2 && wanting.length >= WORTH_ALL_AGAIN * rows.length);
  return { say: wantsAll ? { what: 'all' } : { what: 'line', row }, toRow: row };
}

/** By ear each line is acknowledged, or asked for again, before the next comes. */
export function stepByEar(sheet: Sheet, caretRow: number): QtcStep {
  const { rows } = sheet;
  const line = rows[caretRow];
  const [field, another] = line ? openFields(line) : [];
  if (field) return { say: { what: 'line', row: caretRow, ...(!another && { field }) } };
  if (!isSure(sheet)) return { say: { what: 'header' }, toRow: OFFER };
  const next = rows.findIndex((each) => openFields(each).length > 0);
  if (next === -1) return { say: { what: 'thanks' } };
  if (!line) return { say: { what: 'ready' }, toRow: next };
  return { say: next > caretRow ? { what: 'roger' } : { what: 'line', row: next }, toRow: next };
}
