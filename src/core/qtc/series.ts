import { z } from 'zod';
import { cellSchema, MOST_LINES, REPORT_FIELDS, reportSchema } from './report.ts';

export const MOST_OVERS = 40;

export const rowSchema = z
  .int()
  .min(0)
  .max(MOST_LINES - 1);

/** What was copied between two transmissions of ours. */
const overSchema = z.object({
  /** The row that we had just asked for. */
  asked: rowSchema.optional(),
  panes: z.array(z.object({ text: z.string(), styles: z.string() })),
});
export type HisOver = z.infer<typeof overSchema>;

/** `line` is the row as the operator left it, by which it is found again if a late line moves it. */
const correctionSchema = z.object({
  row: rowSchema,
  line: reportSchema,
  fields: z.array(z.enum(REPORT_FIELDS)).max(REPORT_FIELDS.length),
});

/** The operator's part of a series. The page owns it, and the hub keeps the highest revision. */
export const typedSchema = z.object({
  revision: z.int().min(0),
  call: cellSchema,
  header: cellSchema.optional(),
  corrections: z.array(correctionSchema).max(MOST_LINES),
  /** To send fewer than the quota allows. */
  mostLines: z.int().min(1).max(MOST_LINES).optional(),
});
export type Typed = z.infer<typeof typedSchema>;

const common = { id: z.string(), typed: typedSchema };

const incomingSchema = z.object({
  ...common,
  direction: z.literal('received'),
  saidReady: z.boolean(),
  overs: z.array(overSchema),
});
export type Incoming = z.infer<typeof incomingSchema>;

const outgoingSchema = z.object({
  ...common,
  direction: z.literal('sent'),
  header: z.string(),
  lines: z.array(reportSchema),
  /** Its lines are in the log, unclaimed, and no other series can have them. */
  reserved: z.boolean(),
  /** QSOs left out because the station that made them is out of reach, and might send them too. */
  heldBack: z.int(),
  takesHeldBack: z.boolean(),
  /** What has gone out whole: rows, and `OFFER`. */
  sent: z.array(z.int()),
  /** The same, of what the transmitter has yet to finish. */
  going: z.array(z.int()),
});
export type Outgoing = z.infer<typeof outgoingSchema>;

/** Among the rows that are sent, the header that announces them. */
export const OFFER = -1;

/** The series in hand at one radio. */
export const seriesSchema = z.discriminatedUnion('direction', [incomingSchema, outgoingSchema]);
export type Series = z.infer<typeof seriesSchema>;

/** Fixed beforehand, so that a series logged again after a lost answer is there once. */
export function lineId({ id }: Series, row: number): string {
  return `${id}-${row + 1}`;
}
