import { freeAddress } from '../links/loopback.ts';
import { startRoundup } from './hub.ts';

export const LISTEN_KEY = 'open: sesame 73';

/** A hub that also listens as it would for other computers, but on loopback. */
export async function startKeyed(...more: string[]) {
  const { host, port } = await freeAddress();
  const args = ['--listen', `${host}:${port}`, '--listen-key', LISTEN_KEY, ...more];
  return {
    ...(await startRoundup({ args })),
    keyedPort: port,
    keyedUrl: `http://${host}:${port}/`,
  };
}
