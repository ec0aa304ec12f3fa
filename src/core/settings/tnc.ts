import { z } from 'zod';
import { portSchema } from './devices.ts';

/** `^C` is a control character, `^M` is Enter and `{BAUD}` is the speed on the air. */
export const TNC_MODELS = {
  kam: {
    name: 'Kantronics KAM',
    commands: {
      setUp: '^CX^MXMITECHO ON^MRTTY {BAUD}^M',
      transmit: '^CT',
      receive: '^CE',
      // It has no command that empties its buffer, so it leaves the mode and comes back.
      abort: '^CR^CX^MRTTY {BAUD}^M',
    },
  },
  pk232: {
    name: 'AEA PK-232',
    commands: {
      setUp: '^CBAUDOT^MRBAUD {BAUD}^MEAS ON^M',
      transmit: '^CX^M',
      receive: '^D',
      abort: '^CR^MTC^M',
    },
  },
} as const;

const KAM = TNC_MODELS.kam.commands;
const command = z
  .string()
  .max(500)
  .regex(/^(?:[ -\]_-~]|\^[@-_a-z])*$/, 'Use plain ASCII, and ^C for a control character.');
const needed = command.min(1, 'Without this command the TNC could not be keyed and unkeyed.');

export const tncSchema = z.strictObject({
  port: portSchema,
  portBaud: z.int().min(110).max(115_200).default(9600),
  /** Some TNCs say nothing until RTS or DTR is up. */
  raisesLines: z.boolean().default(false),
  /** It returns each character as that goes on the air. */
  echoes: z.boolean().default(true),
  commands: z
    .strictObject({
      setUp: command.default(KAM.setUp),
      transmit: needed.default(KAM.transmit),
      receive: needed.default(KAM.receive),
      abort: needed.default(KAM.abort),
    })
    .prefault({}),
});
export type TncSettings = z.infer<typeof tncSchema>;
