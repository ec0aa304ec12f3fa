import { freeAddress } from '../links/loopback.ts';
import { startHub } from './hub.ts';

const KEY = ['--key', 'club secret'];
export const joinFlags = (address: string) => ['--join', address, ...KEY];

/** A hub with an open log, and the address that others join. */
export async function startSharing({
  contest = 'ARRL-RTTY',
  sent = 'IL',
  args = [],
  ...options
}: Parameters<typeof startHub>[0] & { contest?: string; sent?: string } = {}) {
  const address = `127.0.0.1:${(await freeAddress()).port}`;
  const hub = await startHub({ ...options, args: ['--share', address, ...KEY, ...args] });
  await hub.api('POST', 'logs', { contest, call: 'W9XYZ', sent });
  return { hub, address };
}
