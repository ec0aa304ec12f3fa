import type { Line, Port } from '../../core/settings/devices.ts';
import type { Framing } from '../../links/serial-link.ts';
import type { Signal } from './signals.ts';

export const HEARTBEAT_MS = 1000;

/** From the hub to the process that owns a port's lines. Each `id` is answered by `done`. */
export type Order =
  | { readonly do: 'open'; readonly port: Port; readonly framing: Framing }
  /** Also the heartbeat. */
  | { readonly do: 'pace'; readonly wpm: number; readonly baudRate: number }
  | { readonly do: 'set'; readonly id: number; readonly line: Line; readonly up: boolean }
  | { readonly do: 'begin'; readonly over: number; readonly signal: Signal }
  | { readonly do: 'give'; readonly text: string; readonly holding: boolean }
  | { readonly do: 'stop'; readonly id: number };

export type Report =
  | { readonly is: 'opened'; readonly path: string; readonly hasLines: boolean }
  | { readonly is: 'down'; readonly why: string }
  | { readonly is: 'done'; readonly id: number; readonly problem?: string }
  | { readonly is: 'progress'; readonly over: number; readonly text: string }
  /** `gives` counts the `give` orders that it has obeyed in this over. */
  | {
      readonly is: 'idle';
      readonly over: number;
      readonly gives: number;
      readonly worstLateMs: number;
    }
  | { readonly is: 'failed'; readonly over: number; readonly why: string };
