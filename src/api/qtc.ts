import { z } from 'zod';
import { cellSchema, MOST_LINES, reportSchema } from '../core/qtc/report.ts';
import { type Series, typedSchema } from '../core/qtc/series.ts';
import { sayingSchema } from '../core/qtc/steps.ts';

/** The series that the operator saw. An action for one that has been closed since does nothing. */
const id = z.string().max(100);
const lines = z.array(reportSchema).max(MOST_LINES);

export const qtcActionSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('open'), direction: z.enum(['sent', 'received']), call: cellSchema }),
  z.object({ kind: z.literal('type'), id, typed: typedSchema }),
  z.object({ kind: z.literal('say'), id, say: sayingSchema }),
  /** Enter, in a series that we send. */
  z.object({ kind: z.literal('next'), id }),
  z.object({ kind: z.literal('logReceived'), id, header: cellSchema, lines, thanks: z.boolean() }),
  /** Without a word, and only the lines that went out, if any did. */
  z.object({ kind: z.literal('logSent'), id }),
  z.object({ kind: z.enum(['takeHeldBack', 'discard']), id }),
]);
export type QtcAction = z.infer<typeof qtcActionSchema>;

export interface QtcMessage {
  readonly type: 'qtc';
  readonly radio: number;
  readonly series: Series | null;
}

const ids = z.array(id).min(1).max(1000);
export const qtcIdsBody = z.strictObject({ ids });

export const qtcEditBody = z.strictObject({
  ids,
  call: cellSchema.optional(),
  series: cellSchema.optional(),
  report: reportSchema.partial().optional(),
  unclaimed: z.boolean().optional(),
});
export type QtcEdit = z.infer<typeof qtcEditBody>;
