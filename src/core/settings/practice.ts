import { z } from 'zod';

export const CONDITIONS = ['good', 'fair', 'fading', 'poor', 'flutter'] as const;
export const MOST_CALLERS = 6;
export const MOST_RUNNERS = 7;

export const practiceSchema = z.strictObject({
  /** The most stations that answer one CQ. */
  pileup: z.int().min(1).max(MOST_CALLERS).default(2),
  conditions: z.enum(CONDITIONS).default('fair'),
  tailEnders: z.boolean().default(true),
  /** Stations miss some of our exchange, and ask for it. */
  fills: z.boolean().default(true),
  sloppy: z.boolean().default(false),
  /** Stations that call CQ in each 2.8 kHz. */
  runners: z.int().min(0).max(MOST_RUNNERS).default(5),
});
export type PracticeSettings = z.infer<typeof practiceSchema>;
