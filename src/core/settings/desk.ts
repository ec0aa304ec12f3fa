import { z } from 'zod';
import { layoutSchema } from '../desk/layout.ts';

/** Null is the default layout. A damaged one becomes that, and costs no other setting. */
const layout = layoutSchema.nullable().catch(null).default(null);

const windowSchema = z.strictObject({
  /** False once it is back in the dock: its place is kept for the next time. */
  out: z.boolean(),
  leftPx: z.number(),
  topPx: z.number(),
  widthPx: z.number(),
  heightPx: z.number(),
});
export type PanelWindow = z.infer<typeof windowSchema>;

export const FONT_PERCENT = { least: 70, most: 150, step: 5 };

export const deskSchema = z.strictObject({
  layouts: z
    .strictObject({ rtty: layout, cw: layout, phone: layout, ft8: layout, twoRadios: layout })
    .prefault({}),
  /** By panel. They stay on their monitor whatever the mode. */
  windows: z.record(z.string(), windowSchema).catch({}).default({}),
  fontPercent: z.int().min(FONT_PERCENT.least).max(FONT_PERCENT.most).default(100),
  /** The operator's own keys, by command. Null is the command's default. */
  keys: z.record(z.string(), z.array(z.string().max(40)).max(8).nullable()).default({}),
});
