import { z } from 'zod';
import { addressSchema } from '../address.ts';
import { WPM_RANGE } from '../codes/morse.ts';

/** The serial number finds the adapter again when its path changes. An empty path is no port. */
export const portSchema = z
  .strictObject({
    path: z.string().trim().max(300).default(''),
    serialNumber: z.string().max(300).default(''),
  })
  .prefault({});
export type Port = z.infer<typeof portSchema>;

export interface FoundPort extends Port {
  /** Its maker and model, where the system knows them. */
  readonly name: string;
}

export function isSamePort(a: Port, b: Port): boolean {
  return a.serialNumber && b.serialNumber ? a.serialNumber === b.serialNumber : a.path === b.path;
}

/** `txd` is keyed by sending a break. */
const LINES = ['rts', 'dtr', 'txd'] as const;
export type Line = (typeof LINES)[number];

const wpm = z.int().min(WPM_RANGE.least).max(WPM_RANGE.most);

const winkeyerSchema = z
  .strictObject({
    port: portSchema,
    paddle: z.enum(['iambicB', 'iambicA', 'ultimatic', 'bug']).default('iambicB'),
    swapPaddles: z.boolean().default(false),
    sidetone: z.boolean().default(true),
    secondOutput: z.boolean().default(false),
    weightPercent: z.int().min(10).max(90).default(50),
    usesPot: z.boolean().default(true),
    potLeastWpm: wpm.default(10),
    potMostWpm: wpm.default(41),
    fskOnKeyJack: z.boolean().default(false),
    invertFsk: z.boolean().default(false),
  })
  .refine(
    ({ potLeastWpm, potMostWpm }) => potLeastWpm < potMostWpm,
    'The speed pot must end at a higher speed than it begins.',
  );

export const devicesSchema = z.strictObject({
  winkeyer: winkeyerSchema.prefault({}),
  tinyfsk: z.strictObject({ port: portSchema, invert: z.boolean().default(false) }).prefault({}),
  /** By the UART, which has no choice of line or polarity, or by a toggled line. */
  fsk: z
    .strictObject({
      port: portSchema,
      line: z.enum(LINES).default('txd'),
      invert: z.boolean().default(false),
    })
    .prefault({}),
  cwLine: z.strictObject({ port: portSchema, line: z.enum(LINES).default('dtr') }).prefault({}),
  pttLine: z.strictObject({ port: portSchema }).prefault({}),
  cwdaemon: z.strictObject({ address: addressSchema.default('127.0.0.1:6789') }).prefault({}),
});
export type Devices = z.infer<typeof devicesSchema>;
