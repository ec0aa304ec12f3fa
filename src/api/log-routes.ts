import { z } from 'zod';
import { isLoggableCall } from '../core/callsign/shape.ts';
import { bandNamed } from '../core/log/band.ts';
import { newQsoBody, qsoEditBody } from './routes.ts';

const operator = z
  .string()
  .trim()
  .toUpperCase()
  .refine((text) => text === '' || isLoggableCall(text), 'An operator is named by a callsign.')
  .optional();

export const oneEditBody = qsoEditBody.extend({ operator });
export type OneEdit = z.output<typeof oneEditBody>;

/** Whether it changes what was copied from the air. */
export function touchesCopy({ call, exchange, boxes }: OneEdit): boolean {
  return (call ?? exchange ?? boxes) !== undefined;
}

export const idsBody = z.strictObject({
  ids: z.array(z.string()).min(1, 'Name at least one QSO.'),
});

export const manyEditBody = idsBody.extend({
  ...oneEditBody.pick({ mode: true, operator: true, unclaimed: true, note: true }).shape,
  band: z.string().refine(bandNamed, 'A band is named like 20m or 70cm.').optional(),
  shiftMinutes: z.int().min(-1e8).max(1e8).optional(),
});
export type ManyEdit = z.output<typeof manyEditBody>;

export const paperQsoBody = newQsoBody
  .required({ hz: true, mode: true, time: true })
  .extend({ serial: z.int().min(0).max(999_999).optional() });
export type PaperQso = z.output<typeof paperQsoBody>;

/** The answer to an undo or a redo. */
export interface Undone {
  readonly said: string;
  readonly ids: readonly string[];
}

export interface BackupsPlace {
  /** The folder that has every log, with its journal and backups. */
  readonly logs: string;
}
