import { z } from 'zod';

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
  /** Its USB vendor and product, as `10c4:ea60`. Empty for any other port. */
  readonly usbId: string;
  /** Which of its chip's ports it is, by USB interface. Null where the system does not say. */
  readonly channel: number | null;
}

export function isSamePort(a: Port, b: Port): boolean {
  return a.serialNumber && b.serialNumber ? a.serialNumber === b.serialNumber : a.path === b.path;
}

/** `txd` is keyed by sending a break. */
const LINES = ['rts', 'dtr', 'txd'] as const;
export type Line = (typeof LINES)[number];

export const LINE_DEVICES = {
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
};
