import { z } from 'zod';
import { portSchema } from './devices.ts';

/** Radios are counted from 0, and shown to the operator from 1. */
export const RADIOS = [0, 1] as const;

export const twoRadiosSchema = z.strictObject({
  setup: z.enum(['off', 'so2r', 'so2v']).default('off'),
  /** What a message does while the other radio is sending. */
  whenBusy: z.enum(['wait', 'interruptCq', 'interrupt']).default('wait'),
  listen: z.enum(['keyboard', 'first', 'second']).default('keyboard'),
  stereo: z.boolean().default(false),
  listenAwayFromTransmitter: z.boolean().default(true),
  /** Between one radio's over and the other's alternating CQ. */
  alternateGapSeconds: z.number().min(0).max(30).default(0.5),
  /** With no port there is no switch. */
  otrsp: z.strictObject({ port: portSchema, bandData: z.boolean().default(false) }).prefault({}),
});
export type TwoRadiosSettings = z.infer<typeof twoRadiosSchema>;
