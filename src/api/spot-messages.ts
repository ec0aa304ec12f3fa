import { z } from 'zod';
import { isLoggableCall, plainCall } from '../core/callsign/shape.ts';
import type { Lamp } from '../core/lamp.ts';
import { bandOf } from '../core/log/band.ts';
import { MODES, normalMode } from '../core/log/mode.ts';
import type { SpotChanges } from '../core/spots/spot.ts';

export const CLUSTER_LAMP = 'cluster';
export const MOST_CONSOLE_LINES = 200;

export interface NodeStatus {
  readonly address: string;
  readonly lamp: Lamp;
  readonly hasPassword: boolean;
}

export interface ConsoleLine {
  readonly id: number;
  readonly address: string;
  readonly text: string;
  readonly sent: boolean;
}

/** With `afresh`, what the page had before is dropped. */
export type SpotMessage =
  | ({ type: 'spots'; afresh: boolean } & SpotChanges)
  | { type: 'console'; afresh: boolean; lines: readonly ConsoleLine[] }
  | { type: 'nodes'; nodes: readonly NodeStatus[] };

const hz = z.int().refine(bandOf, 'That frequency is in no amateur band.');

/** The frequency and mode are the radio's unless given. */
export const spotBody = z.object({
  call: z.string().overwrite(plainCall).refine(isLoggableCall, 'That is not a callsign.'),
  hz: hz.optional(),
  mode: z.string().transform(normalMode).pipe(z.enum(MODES)).optional(),
  comment: z.string().max(200).optional(),
});

/** Without an address it goes to the first node that is up. */
export const commandBody = z.object({ text: z.string().max(200), address: z.string().optional() });

export const nodePasswordBody = z.object({
  address: z.string().toLowerCase(),
  password: z
    .string()
    .regex(/^[ -~]{0,100}$/, 'A password is one line of plain letters and signs.'),
});
