import { join } from 'node:path';

/** A path among other people's logs and recordings, which are not ours to ship. */
export function realData(...parts: string[]) {
  const folder = process.env.STUNTBOX_REAL_DATA;
  if (!folder) throw new Error('Set STUNTBOX_REAL_DATA to the folder of real logs and recordings.');
  return join(folder, ...parts);
}
