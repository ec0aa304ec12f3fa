import { z } from 'zod';

export const MOST_GOAL_HOURS = 168;

const goalSchema = z.strictObject({
  /** QSOs in each hour, from the contest's start. */
  perHour: z.array(z.int().min(0).max(100_000)).max(MOST_GOAL_HOURS),
  /** The earlier log that they come from. Without one, the last figure holds to the end. */
  log: z.string().max(200).nullable().default(null),
});
export type Goal = z.infer<typeof goalSchema>;

/** By contest. */
export const goalsSchema = z.record(z.string(), goalSchema.nullable()).default({});
