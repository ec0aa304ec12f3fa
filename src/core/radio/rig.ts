import type { RigMode } from '../settings/rig.ts';

export type VfoName = 'A' | 'B';

export const NO_SPLIT_IN_SO2V = 'there is no split in SO2V. Send from the other entry.';

export interface Vfo {
  readonly hz: number;
  /** Undefined for a mode in which we make no QSOs. */
  readonly mode: RigMode | undefined;
  /** The transmit dial, in split. */
  readonly splitHz: number | null;
  /** Zero while it is off. */
  readonly ritHz: number;
}

export interface Reading extends Vfo {
  /** Why part of it is missing, or is the last good value. */
  readonly problem?: string | undefined;
}

/** `dataInput` keys with the audio taken from the back of the radio. */
export type PttOrder = 'off' | 'on' | 'dataInput';

const LOWEST_DIAL_HZ = 1000;

/** A radio that is starting up, or failing, says 0 or worse. */
export function dialHzIn(answer = ''): number {
  const hz = /^\d{1,13}(?:\.\d+)?$/.test(answer) ? Math.round(Number(answer)) : 0;
  if (hz < LOWEST_DIAL_HZ) throw new Error('the radio gave no frequency. Is it switched on?');
  return hz;
}

/** The radio, or the program between us and it, has no such function. Trying again is no use. */
export class Unsupported extends Error {}

/** A radio under computer control. A call that fails rejects with a sentence for its lamp. */
export interface Rig {
  /** Follows "through": `rigctld on 127.0.0.1:4532`. */
  readonly route: string;
  read(): Promise<Reading>;
  setHz(hz: number): Promise<void>;
  setMode(mode: RigMode): Promise<void>;
  setSplit(split: { hz: number; mode: RigMode } | null): Promise<void>;
  setRit(hz: number): Promise<void>;
  /** In SO2V, where split is how the radio comes to transmit on VFO B. */
  sendOn(vfo: VfoName): Promise<void>;
  /** This and the calls of `keyers` go ahead of all others, and keep their order among themselves. */
  setPtt(ptt: PttOrder): Promise<void>;
  /** One command in the radio's own language. Its answer is not read. */
  sendRaw(bytes: readonly number[]): Promise<void>;
  readonly keyers?: RigKeyers;
  close(): Promise<void>;
}

/** The radio's own CW keyer and voice memories. */
export interface RigKeyers {
  setWpm(wpm: number): Promise<void>;
  sendMorse(text: string): Promise<void>;
  stopMorse(): Promise<void>;
  playMemory(memory: number): Promise<void>;
  stopMemory(): Promise<void>;
  isOnAir(): Promise<boolean>;
}
