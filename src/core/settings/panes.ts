import { z } from 'zod';
import { addressSchema } from '../address.ts';
import { tncSchema } from './tnc.ts';
import { toneSchema } from './tone.ts';

export const MOST_PANES = 5;

export const ENGINES = {
  builtIn: { name: 'Stuntbox', usualAddress: '' },
  fldigi: { name: 'fldigi', usualAddress: '127.0.0.1:7362' },
  mmtty: { name: 'MMTTY', usualAddress: '127.0.0.1:7363' },
  gritty: { name: 'GRITTY', usualAddress: '127.0.0.1:7500' },
  text: { name: 'text', usualAddress: '127.0.0.1:7400' },
  tnc: { name: 'TNC', usualAddress: '' },
} as const;

const followsTuning = z.boolean().default(true);

const paneSchema = z.discriminatedUnion('engine', [
  z.strictObject({
    engine: z.literal('builtIn'),
    followsTuning,
    /** Where it stays when it does not follow the waterfall. */
    markHz: toneSchema.default(2125),
  }),
  z.strictObject({
    engine: z.enum(['fldigi', 'mmtty', 'gritty', 'text']),
    address: addressSchema,
    followsTuning,
  }),
  z.strictObject({ engine: z.literal('tnc'), tnc: tncSchema.prefault({}), followsTuning }),
]);
export type PaneSettings = z.infer<typeof paneSchema>;

export const BUILT_IN_PANE: PaneSettings = paneSchema.parse({ engine: 'builtIn' });
export const TNC_PANE: PaneSettings = paneSchema.parse({ engine: 'tnc' });

/** The first is the main pane. */
export const panesSchema = z
  .array(paneSchema)
  .min(1)
  .max(MOST_PANES)
  .refine((panes) => {
    const addresses = panes.flatMap((pane) => ('address' in pane ? [pane.address] : []));
    return new Set(addresses).size === addresses.length;
  }, 'Two panes have the same address, and would take text from each other.')
  .default([BUILT_IN_PANE]);

/** `fldigi`, then `fldigi 2` for the second of its kind. */
export function paneNames(panes: readonly PaneSettings[]): string[] {
  return panes.map(({ engine }, index) => {
    const earlier = panes.slice(0, index).filter((other) => other.engine === engine).length;
    return ENGINES[engine].name + (earlier > 0 ? ` ${earlier + 1}` : '');
  });
}
