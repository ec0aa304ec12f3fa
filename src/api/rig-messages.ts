import { z } from 'zod';
import { bandNamed } from '../core/log/band.ts';
import type { Vfo } from '../core/radio/rig.ts';

export interface RigView {
  /** A radio is set up and is failing to answer, so what we show is the last that it said. */
  readonly stale: boolean;
  /** While it answers, and with what it has been asked to do. */
  readonly vfo: Omit<Vfo, 'mode'> | null;
}

export const NO_RIG: RigView = { stale: false, vfo: null };

export type RigMessage = { type: 'rig'; radio: number } & RigView;

export const ritBody = z.object({ hz: z.int() });
export const stepBody = z.object({ steps: z.int().min(-100).max(100) });

const hz = z
  .number()
  .min(100_000, 'Give the frequency in hertz, such as 14085000.')
  .max(1e13)
  .transform(Math.round);

export const qsyBody = z.object({
  hz: hz.optional(),
  signalHz: hz.optional(),
  band: z.string().refine(bandNamed, 'A band is named like 20m or 70cm.').optional(),
  mode: z
    .string()
    .regex(/^[\w-]{2,16}$/, 'A mode is a word such as RTTY, CW or FT8.')
    .optional(),
  splitHz: hz.optional(),
  split: z.boolean().optional(),
});

export interface RadioPlace {
  /** The dial. */
  readonly hz: number;
  readonly mode: string;
  readonly band: string;
  /** The frequency that is logged. */
  readonly signalHz: number;
  readonly splitHz: number | null;
}
