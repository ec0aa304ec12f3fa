import { z } from 'zod';
import { addressSchema } from '../address.ts';

export const wsjtxSchema = z.strictObject({
  enabled: z.boolean().default(true),
  /** A multicast group's address joins that group. */
  address: addressSchema.default('127.0.0.1:2237'),
  forwardTo: z.array(addressSchema).max(8).default([]),
  /** Colour the calls in WSJT-X's own window. */
  colours: z.boolean().default(true),
  /** The path of wsjtx_log.adi. Empty is the usual place of each WSJT-X on this computer. */
  logPath: z.string().trim().max(1000).default(''),
});
