import type { Lamp } from '../lamp.ts';
import type { Keyer } from '../transmit/keyer.ts';
import type { CopyEvent } from './copy-event.ts';

export interface Tuning {
  /** As the log spells it: `RTTY`, `PSK31`... A PSK carrier lies midway between the tones. */
  readonly mode: string;
  readonly markHz: number;
  readonly spaceHz: number;
  readonly baud: number;
  readonly afc: boolean;
  readonly net: boolean;
  readonly squelch: boolean;
  readonly unshiftOnSpace?: boolean;
}

export interface EngineListener {
  copy(events: readonly CopyEvent[]): void;
  lamp(lamp: Lamp): void;
  /** The operator retuned in the program's own window. Never an echo of `tune`, nor AFC's drift. */
  retuned(tuning: Partial<Tuning>): void;
}

/** Another program that turns audio into text. It connects, and reconnects, by itself. */
export interface TextEngine {
  /** Absent if it cannot send. */
  readonly keyer?: Keyer;
  /** Absent if it cannot be tuned. The last tuning is given to it again after a reconnection. */
  tune?(tuning: Tuning): void;
  /** Leaves it receiving, if we had it transmitting. */
  close(): Promise<void>;
}
