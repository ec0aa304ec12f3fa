import { z } from 'zod';
import { addressSchema } from '../address.ts';

export const SHARING_LAMP = 'stations';
export const USUAL_SHARING_PORT = 7374;

/** The Cabrillo transmitter column: 0 for the run station, 1 for the multiplier station or a second run. */
export const ROLES = { none: undefined, run: 0, run2: 1, mult: 1 } as const;
export const roleSchema = z.enum(['none', 'run', 'run2', 'mult']);

const addressOrNone = z
  .union(
    [z.literal(''), addressSchema],
    'An address is a host and a port, such as 192.168.1.20:7374.',
  )
  .default('');

export const sharingSchema = z.strictObject({
  enabled: z.boolean().default(false),
  /** Where we listen. With none, any free port, which the others learn from us. */
  share: addressOrNone,
  join: addressOrNone,
  /** This computer, as the others see it. */
  name: z.string().trim().max(24).default(''),
  operator: z
    .string()
    .trim()
    .toUpperCase()
    .regex(/^[A-Z\d/]{0,20}$/, 'An operator is named by a callsign.')
    .default(''),
  role: roleSchema.default('none'),
  sameBand: z.enum(['warn', 'lockOut']).default('warn'),
});
export type SharingSettings = z.infer<typeof sharingSchema>;
