import { z } from 'zod';
import { CUT_STYLES } from '../entry/cut-numbers.ts';
import { backupsSchema } from './backups.ts';
import { deskSchema } from './desk.ts';
import { devicesSchema } from './devices.ts';
import { goalsSchema } from './goals.ts';
import { messagesSchema } from './messages.ts';
import { modemSchema } from './modem.ts';
import { outwardSchema } from './outward.ts';
import { panesSchema } from './panes.ts';
import { qtcMessagesSchema } from './qtc.ts';
import { readingSchema } from './reading.ts';
import { recordingSchema } from './recording.ts';
import { rotatorSchema } from './rotator.ts';
import { rigSchema } from './rig.ts';
import { CW_SENDERS, cwSchema, PHONE_SENDERS, pttSchema, RTTY_SENDERS } from './sending.ts';
import { sharingSchema } from './sharing.ts';
import { skimmerSchema } from './skimmer.ts';
import { spotsSchema } from './spots.ts';
import { soundSchema } from './sound.ts';
import { RADIOS, twoRadiosSchema } from './two-radios.ts';
import { voiceSchema } from './voice.ts';
import { wsjtxSchema } from './wsjtx.ts';

const radioSchema = z.strictObject({
  hz: z.int().positive().default(14_080_000),
  mode: z.string().default('RTTY'),
  /** Where we last were, by band and mode. */
  lastHz: z.record(z.string(), z.int().positive()).default({}),
  modem: modemSchema.prefault({}),
  sound: soundSchema.prefault({}),
  panes: panesSchema,
  rttySender: z.enum(RTTY_SENDERS).default('afsk'),
  cwSender: z.enum(CW_SENDERS).default('sidetone'),
  phoneSender: z.enum(PHONE_SENDERS).default('none'),
  ptt: pttSchema.prefault({}),
  cw: cwSchema.prefault({}),
  rig: rigSchema.prefault({}),
  devices: devicesSchema.prefault({}),
});
export type RadioSettings = z.infer<typeof radioSchema>;

/** On another band, the other channel, and the next ports for the programs that serve one radio each. */
const SECOND_RADIO = {
  hz: 7_080_000,
  sound: { channel: 'right' },
  rig: { hamlib: { tcpPort: 4534 }, rigctld: '127.0.0.1:4534', flrig: '127.0.0.1:12346' },
};

export const settingsSchema = z.strictObject({
  /** The name of the log that opens at the next start. */
  openLog: z.string().nullable().default(null),
  /** The second keeps its settings while it is not in use. Read them through `radioInForce`. */
  radios: z
    .array(radioSchema)
    .min(1)
    .max(RADIOS.length)
    .transform((radios) => [...radios, radioSchema.parse(SECOND_RADIO)].slice(0, RADIOS.length))
    .prefault([{}]),
  twoRadios: twoRadiosSchema.prefault({}),
  messages: messagesSchema.prefault({}),
  qtcMessages: qtcMessagesSchema.prefault({}),
  voice: voiceSchema.prefault({}),
  entry: z
    .strictObject({
      esm: z.boolean().default(true),
      workDupes: z.boolean().default(true),
      oneLineExchange: z.boolean().default(false),
      /** Serial 1 is sent as 001. */
      leadingZeros: z.boolean().default(true),
      cutNumbers: z.enum(CUT_STYLES).default('leading'),
      /** In CW, his call starts going out at this letter of its suffix. 0 waits for a key. */
      startCallAtLetter: z.int().min(0).max(3).default(0),
      cqRepeatSeconds: z.number().min(0.5).max(120).default(5),
      transmitLimitSeconds: z.number().min(1).max(600).default(180),
    })
    .prefault({}),
  pane: z
    .strictObject({
      scrolling: z.boolean().default(false),
      hoverTakesCall: z.boolean().default(false),
      rightClickIsEnter: z.boolean().default(true),
      cqClearsGrabList: z.boolean().default(true),
    })
    .prefault({}),
  reading: readingSchema.prefault({}),
  skimmer: skimmerSchema.prefault({}),
  spots: spotsSchema.prefault({}),
  desk: deskSchema.prefault({}),
  recording: recordingSchema.prefault({}),
  backups: backupsSchema.prefault({}),
  goals: goalsSchema,
  sharing: sharingSchema.prefault({}),
  rotator: rotatorSchema.prefault({}),
  wsjtx: wsjtxSchema.prefault({}),
  outward: outwardSchema.prefault({}),
  theme: z.enum(['dark', 'light']).default('dark'),
});
export type Settings = z.infer<typeof settingsSchema>;
