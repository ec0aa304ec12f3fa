import type { z } from 'zod';
import type { Family } from '../transmit/family.ts';
import type { Port } from './devices.ts';

interface FieldBase {
  /** In the keyer's own settings. */
  readonly key: string;
  readonly label: string;
  /** Shown only while this other setting is on, or while the keyer sends in this family of modes. */
  readonly onlyIf?: string;
  readonly onlyFor?: Family;
}

export type KeyerField = FieldBase &
  (
    | { readonly kind: 'port' | 'address' | 'check' }
    | { readonly kind: 'number'; readonly unit: string }
    | { readonly kind: 'choice'; readonly options: readonly (readonly [string, string])[] }
  );

/** All that the page needs to know of a keyer that does its own timing. */
export interface KeyerDescription {
  /** Its name as a sender, in the settings and on the command line. */
  readonly id: string;
  /** As on its lamp. */
  readonly name: string;
  /** What it can send, and what it is called among those senders. */
  readonly sends: Partial<Record<Family, string>>;
  /** Its own PTT output takes our lead and tail. */
  readonly takesDelays: boolean;
  /** Row by row. */
  readonly fields: readonly (readonly KeyerField[])[];
}

/** A keyer has a `port` or an `address`, and is opened again when that changes. */
export interface DeviceSettings extends Readonly<Record<string, unknown>> {
  readonly port?: Port;
  readonly address?: string;
}

export interface KeyerChoice extends KeyerDescription {
  /** Every setting has a default. */
  readonly schema: z.ZodType<DeviceSettings>;
}
