import { z } from 'zod';
import type { RankedDecode } from '../core/ft8/ranking.ts';

export interface WsjtxInstance {
  /** Tells it from the others, and lasts across its restarts. */
  readonly key: string;
  readonly name: string;
  readonly dialHz: number;
  readonly mode: string;
  readonly dxCall: string;
  readonly txEnabled: boolean;
  readonly transmitting: boolean;
  readonly txMessage: string;
  /** How many stations are calling us there. */
  readonly callers: number;
}

export interface PeriodView {
  /** Since midnight UTC; null until something is decoded. */
  readonly timeMs: number | null;
  readonly isNewest: boolean;
  readonly rows: readonly RankedDecode[];
}

export interface WsjtxView {
  readonly instances: readonly WsjtxInstance[];
  /** The key of the instance whose periods these are. */
  readonly chosen: string | null;
  /** The latest even period and the latest odd one; none while no instance is heard. */
  readonly periods: readonly PeriodView[];
  readonly warnings: readonly string[];
}

export type WsjtxMessage = { type: 'wsjtx' } & WsjtxView;

export const answerBody = z.object({ id: z.int() });
export const chooseBody = z.object({ key: z.string().max(200) });

export interface CatchUpReport {
  readonly added: number;
  /** In the log already, or deleted from it. */
  readonly known: number;
  /** Of another time, band, mode or station than this log's. */
  readonly foreign: number;
  readonly problems: readonly string[];
}
