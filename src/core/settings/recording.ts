import { z } from 'zod';

export const recordingSchema = z.strictObject({
  /** Off at first: until the input is chosen, it may be the room's microphone. */
  enabled: z.boolean().default(false),
  limitMb: z.int().min(20).max(1_000_000).default(4000),
});
