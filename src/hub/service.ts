import type { Hono } from 'hono';
import type { Lamps } from './http/lamps.ts';
import type { Pages } from './http/pages.ts';
import type { Office } from './office.ts';
import type { Position } from './radio/position.ts';
import type { Transmitter } from './transmit/transmitter.ts';

/** What a service of the hub has to work with. */
export interface Shack {
  readonly office: Office;
  /** The first radio's. */
  readonly position: Position;
  readonly positions: readonly Position[];
  readonly transmitter: Transmitter;
  readonly pages: Pages;
  readonly lamps: Lamps;
  /** From `--key`, in place of the stored one. */
  readonly sharingKey: string | undefined;
}

export interface Service {
  /** Mounted under `/api`. */
  readonly routes?: Hono;
  /** The hub says that it is ready only after this. */
  readonly ready?: Promise<void>;
  close(): void | Promise<void>;
}
