import { z } from 'zod';
import type { Ears } from '../core/radio/two-radios.ts';

const radio = z.int().refine((index): boolean => index === 0 || index === 1, 'A radio is 0 or 1.');

export const focusBody = z
  .strictObject({ keyboard: radio, transmit: radio, alternating: z.boolean() })
  .partial();
export type FocusChange = z.infer<typeof focusBody>;

export interface Focus {
  /** Where a page last put its keyboard. */
  readonly keyboard: number;
  /** Where the paddle, the microphone and a shared keyer go. */
  readonly transmit: number;
  readonly ears: Ears;
  /** Whether CQ alternates between the radios. */
  readonly alternating: boolean;
}

export type TwoRadiosMessage =
  | { type: 'focus'; focus: Focus }
  /** `ifIdle`: nobody asked, so an operator who is busy keeps the keyboard where it is. */
  | { type: 'moveKeyboard'; to: number; ifIdle: boolean };
