import { z } from 'zod';
import { WPM_RANGE } from '../codes/morse.ts';
import type { Family } from '../transmit/family.ts';
import type { KeyerDescription } from './keyers.ts';

/** The senders that are no keyer of the list, as the Keying tab names them. */
const OWN_SENDERS = {
  rtty: {
    afsk: 'AFSK through the sound card',
    uart: 'FSK by a serial port’s UART',
    line: 'FSK by a toggled line',
    tnc: 'A serial TNC',
    fldigi: 'fldigi',
    mmtty: 'MMTTY or 2Tone',
  },
  cw: {
    sidetone: 'Sidetone only, off the air',
    line: 'A serial port’s line',
    radio: 'The radio’s own keyer',
    none: 'Nothing',
  },
  phone: { none: 'Nothing: the microphone', voice: 'Voice keyer', radio: 'The radio’s memories' },
};

/** Each with its name. The keyers follow the one that needs no hardware. */
export function senderChoices(
  family: Family,
  keyers: readonly KeyerDescription[],
): (readonly [sender: string, name: string])[] {
  const able = keyers.flatMap(({ id, sends }) =>
    sends[family] ? [[id, sends[family]] as const] : [],
  );
  const own: (readonly [string, string])[] = Object.entries(OWN_SENDERS[family]);
  return own.toSpliced(1, 0, ...able);
}

export function sendersOf(family: Family, keyers: readonly KeyerDescription[]): string[] {
  return senderChoices(family, keyers).map(([sender]) => sender);
}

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

export const wpmSchema = z.int().min(WPM_RANGE.least).max(WPM_RANGE.most);

export const cwSchema = z.strictObject({
  /** The sidetone, and where the decoder listens. */
  pitchHz: z.int().min(300).max(1200).default(600),
});
