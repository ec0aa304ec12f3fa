import { z } from 'zod';
import { addressSchema } from '../address.ts';

export const ROTATOR_LAMP = 'rotator';

export const rotatorSchema = z.strictObject({
  enabled: z.boolean().default(false),
  address: addressSchema.default('127.0.0.1:4533'),
  /** Where the antenna points when the rotator reads north. */
  offsetDegrees: z.int().min(-180).max(180).default(0),
});
