import { z } from 'zod';
import { readAddress } from '../address.ts';
import { MOST_SKIMMERS_COUNTED } from '../spots/spot.ts';

export const MOST_NODES = 6;

const words = z
  .array(
    z
      .string()
      .toUpperCase()
      .regex(/^[A-Z0-9/]{1,24}$/, 'Give calls or prefixes, with spaces between them.'),
  )
  .max(500)
  .default([]);

const commands = z
  .array(z.string().regex(/^[ -~]{1,200}$/, 'A command is one line of plain letters and signs.'))
  .max(20)
  .default([]);

const nodeSchema = z.strictObject({
  on: z.boolean().default(false),
  address: z
    .string()
    .trim()
    .toLowerCase()
    .refine(readAddress, 'Give a host and a port, such as dxc.example.org:7300.'),
  /** Empty is the log's callsign. The password is not here, because every page is sent the settings. */
  login: z
    .string()
    .trim()
    .regex(/^[\w/-]{0,24}$/, 'A login is a call, such as W9XYZ or W9XYZ-2.')
    .default(''),
  /** Sent after every login. */
  commands,
});
export type ClusterNode = z.infer<typeof nodeSchema>;

export const spotsSchema = z.strictObject({
  nodes: z
    .array(nodeSchema)
    .max(MOST_NODES)
    .refine(
      (nodes) => new Set(nodes.map(({ address }) => address)).size === nodes.length,
      'That node is in the list already.',
    )
    .default([]),
  /** The console's buttons. */
  storedCommands: commands.default(['SH/DX 30', 'SH/WWV']),
  keepMinutes: z.number().min(1).max(1440).default(30),
  /** For skimmers and our own decoders, which repeat themselves while the station stays. */
  skimmerMinutes: z.number().min(1).max(1440).default(12),
  leastSkimmers: z.int().min(1).max(MOST_SKIMMERS_COUNTED).default(1),
  /** Continents, countries' prefixes and calls. Empty is anywhere. */
  spottersIn: words,
  blockedSpotters: words,
  blockedCalls: words,
  /** These pass every filter. */
  friends: words,
  show: z.enum(['all', 'new', 'mults']).default('all'),
  modes: z.enum(['current', 'contest', 'any']).default('contest'),
  storeTunedPast: z.boolean().default(true),
});
export type SpotSettings = z.infer<typeof spotsSchema>;
