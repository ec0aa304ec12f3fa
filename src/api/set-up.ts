import { z } from 'zod';
import { setUpNameSchema } from '../core/settings/settings.ts';

/** Lit for as long as settings are being tried. */
export const TRIAL_LAMP = 'set-up';

export const PROOFS = ['ptt', 'rtty', 'cw', 'psk'] as const;
export type Proof = (typeof PROOFS)[number];

export const proofBody = z.object({ of: z.enum(PROOFS) });
export const speedsBody = z.object({ bauds: z.array(z.int().min(0).max(921_600)).min(1).max(10) });
export const setUpBody = z.object({ name: setUpNameSchema });

export interface Proved {
  /** By the radio's own word. Null where it cannot be asked. */
  readonly transmitted: boolean | null;
}

export interface SetUps {
  readonly inUse: string;
  readonly others: readonly string[];
}
