import { z } from 'zod';
import { addressSchema } from '../address.ts';

/** A regular expression, in which capitals do not count. */
const pattern = z.string().refine((text) => {
  try {
    return new RegExp(text).source !== '';
  } catch {
    return false;
  }
}, 'That is no regular expression.');

/** How a port is known without opening it. */
const portSignSchema = z.strictObject({
  usb: z.string().regex(/^[\da-f]{4}:[\da-f]{4}$/),
  /** Found in its serial number, where the maker puts the model there. */
  serial: pattern.optional(),
  /** Its USB interface, where one chip has several ports. */
  channel: z.int().min(0).optional(),
});
export type PortSign = z.infer<typeof portSignSchema>;

/** What a menu setting is needed for. `level` is the receive audio, and `sound` the transmit audio. */
const PURPOSES = ['cat', 'level', 'sound', 'ptt', 'fsk', 'cw', 'breakIn'] as const;
export type Purpose = (typeof PURPOSES)[number];

const words = z.string().min(1);
const line = z.enum(['rts', 'dtr']);

const menuSchema = z.strictObject({
  in: words,
  set: z.array(z.tuple([z.enum(PURPOSES), words, words])).min(1),
});
type Menu = z.infer<typeof menuSchema>;

const presetSchema = z
  .strictObject({
    name: words,
    maker: words,
    /** Hamlib's. An interface has none, and the operator names the radio behind it. */
    model: z.int().positive().optional(),
    /** Shown before connecting. */
    note: words.optional(),
    cat: portSignSchema.optional(),
    /** In place of a CAT port. */
    address: addressSchema.optional(),
    /** Its usual TCI address, in place of Hamlib, ports and sound cards. */
    tci: addressSchema.optional(),
    /** The port whose RTS and DTR key the radio. */
    keys: z.union([z.literal('cat'), portSignSchema]).optional(),
    /** In the order in which they are tried. Zero is Hamlib's usual one for the model. */
    bauds: z.array(z.int().min(0)).min(1).default([0]),
    /** `rts` where the radio answers only while RTS of its CAT port is high. */
    catLines: z.enum(['low', 'rts']).default('low'),
    ptt: z.enum(['rts', 'cat', 'vox']),
    fsk: line.optional(),
    /** `radio` is its own keyer, by CAT. */
    cw: z.union([line, z.literal('radio')]).optional(),
    /** In CW it goes to transmit by its own break-in. */
    cwPtt: z.literal('vox').optional(),
    pttDataInput: z.boolean().default(false),
    /** Found in the names of its sound card. */
    sound: z.strictObject({ input: pattern, output: pattern }).optional(),
    menus: z.array(menuSchema),
    from: words,
    unchecked: words,
  })
  .refine(
    ({ keys, ptt, fsk, cw }) => keys || (ptt !== 'rts' && !fsk && (cw ?? 'radio') === 'radio'),
    'It keys by a line, and names no port for that.',
  )
  .refine(({ ptt, fsk, cw }) => ptt !== fsk && ptt !== cw, 'PTT needs a line of its own.')
  .refine(
    ({ keys, catLines }) => keys !== 'cat' || catLines === 'low',
    'A line that keys the radio cannot be held high.',
  );
export type Preset = z.infer<typeof presetSchema>;

export const presetsSchema = z
  .array(presetSchema)
  .refine((all) => new Set(all.map(({ name }) => name)).size === all.length, 'Two have one name.');

export function matches(sign: string, text: string): boolean {
  return new RegExp(sign, 'i').test(text);
}

export function menusFor({ menus }: Preset, purposes: readonly Purpose[]): Menu[] {
  return menus
    .map((menu) => ({ ...menu, set: menu.set.filter(([purpose]) => purposes.includes(purpose)) }))
    .filter(({ set }) => set.length > 0);
}
