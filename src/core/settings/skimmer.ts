import { z } from 'zod';

export const skimmerSchema = z.strictObject({
  on: z.boolean().default(true),
});
