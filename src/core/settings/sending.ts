import { z } from 'zod';
import { WPM_RANGE } from '../codes/morse.ts';

export const RTTY_SENDERS = [
  'afsk',
  'fldigi',
  'mmtty',
  'tinyfsk',
  'uart',
  'line',
  'winkeyer',
  'tnc',
] as const;
export const CW_SENDERS = ['none', 'sidetone', 'winkeyer', 'cwdaemon', 'radio', 'line'] as const;
export const PHONE_SENDERS = ['none', 'voice', 'radio'] as const;

/** With `vox` nothing but the signal keys the radio; with `keyer`, the keyer's own PTT output does. */
export const PTT_METHODS = ['vox', 'keyer', 'cat', 'rts', 'dtr'] as const;
export type PttMethod = (typeof PTT_METHODS)[number];

const delayMs = z.int().min(0).max(2000);

function pttOf(leadMs: number, tailMs: number) {
  return z
    .strictObject({
      method: z.enum(PTT_METHODS).default('vox'),
      leadMs: delayMs.default(leadMs),
      tailMs: delayMs.default(tailMs),
    })
    .prefault({});
}

/** PSK shares RTTY's. */
export const pttSchema = z.strictObject({
  rtty: pttOf(50, 20),
  cw: pttOf(20, 20),
  phone: pttOf(50, 50),
});

export const cwSchema = z.strictObject({
  /** One speed for the paddle, the messages and the display. */
  wpm: z.int().min(WPM_RANGE.least).max(WPM_RANGE.most).default(28),
  /** The sidetone, and where the decoder listens. */
  pitchHz: z.int().min(300).max(1200).default(600),
});
