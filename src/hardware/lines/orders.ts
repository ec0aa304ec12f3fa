import type { Line, Port } from '../../core/settings/devices.ts';
import type { Framing } from '../../links/serial-link.ts';
import type { Signal } from './signals.ts';

export const HEARTBEAT_MS = 1000;

/** How a radio's CAT wants the port whose lines we key. */
export interface CatUse {
  readonly baudRate: number;
  /** For a handshake, or to power an interface. */
  readonly heldUp: readonly Line[];
}

/** The data of a port that a process of ours holds for its lines. */
export interface CatCable {
  /** Gives the address at which Hamlib finds it, or rejects with a lamp's sentence. */
  lend(use: CatUse): Promise<string>;
  takeBack(): void;
}

/** From the hub to the process that owns a port's lines. Each `id` is answered by `done`. */
export type Order =
  | { readonly do: 'open'; readonly port: Port; readonly framing: Framing }
  /** Also the heartbeat. Only a UART's speed follows the signal's. */
  | { readonly do: 'pace'; readonly wpm: number; readonly baudRate?: number | undefined }
  | { readonly do: 'set'; readonly id: number; readonly line: Line; readonly up: boolean }
  | { readonly do: 'begin'; readonly over: number; readonly signal: Signal }
  | { readonly do: 'give'; readonly text: string; readonly holding: boolean }
  | { readonly do: 'stop'; readonly id: number }
  /** Its answer is the relay's address. */
  | { readonly do: 'lend'; readonly id: number; readonly use: CatUse }
  | { readonly do: 'takeBack' };

export type Report =
  | { readonly is: 'opened'; readonly path: string; readonly hasLines: boolean }
  | { readonly is: 'down'; readonly why: string }
  | {
      readonly is: 'done';
      readonly id: number;
      readonly problem?: string;
      readonly answer?: string;
    }
  | { readonly is: 'progress'; readonly over: number; readonly text: string }
  /** `gives` counts the `give` orders that it has obeyed in this over. */
  | {
      readonly is: 'idle';
      readonly over: number;
      readonly gives: number;
      readonly worstLateMs: number;
    }
  | { readonly is: 'failed'; readonly over: number; readonly why: string };
