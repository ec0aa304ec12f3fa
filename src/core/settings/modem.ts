import { z } from 'zod';
import { spaceHzOf } from '../radio/passband.ts';
import { toneSchema } from './tone.ts';

export const USUAL_BAUD = 45.45;

export const tuningSchema = z.strictObject({
  markHz: toneSchema.default(2125),
  shiftHz: z.number().min(23).max(1000).default(170),
  /** Space lies below mark. */
  reverse: z.boolean().default(false),
  baud: z.number().min(20).max(110).default(USUAL_BAUD),
  afc: z.boolean().default(true),
  net: z.boolean().default(true),
  squelch: z.boolean().default(true),
  unshiftOnSpace: z.boolean().default(true),
  /** The mark tone we send while NET is off. */
  lockedMarkHz: toneSchema.default(2125),
});
type Tones = z.infer<typeof tuningSchema>;

/** The settings. The rest of the modem is the radio's state. */
export const modemSchema = z.strictObject({
  cwDecoder: z.boolean().default(true),
  /** The lower tone after a reset, and with FSK the radio's own. */
  homeHz: toneSchema.default(2125),
  /** What the radio's filter passes. A station outside it is reached by the dial. */
  filterLowHz: toneSchema.default(300),
  filterHighHz: toneSchema.default(2800),
});
export type Modem = Tones & z.infer<typeof modemSchema>;

function keepsSpaceInPassband({ markHz, lockedMarkHz, net, shiftHz, reverse }: Tones): boolean {
  const marksHz = net ? [markHz] : [markHz, lockedMarkHz];
  return marksHz.every(
    (hz) => toneSchema.safeParse(spaceHzOf({ markHz: hz, shiftHz, reverse })).success,
  );
}

export const tonesSchema = tuningSchema.refine(
  keepsSpaceInPassband,
  'That shift would put the space tone outside the passband.',
);
