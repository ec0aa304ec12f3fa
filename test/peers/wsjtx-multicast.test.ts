import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const SHACK = fileURLToPath(new URL('wsjtx-multicast-shack.ts', import.meta.url));
/** Nothing leaves a network namespace whose only card is wired to itself. */
const NETWORK = [
  'ip link set lo up',
  'ip link add lan type veth peer name far',
  'ip address add 192.0.2.1/24 dev lan',
  'ip link set lan up',
  'ip link set far up',
].join(' && ');

test('two programs in a group each hear everything once, and their requests reach WSJT-X', async () => {
  const shell = ['sh', '-c', `${NETWORK} && exec "$0" --import tsx "$1"`, process.execPath, SHACK];
  const { stdout } = await promisify(execFile)('unshare', ['-rn', ...shell], { timeout: 120_000 });
  const once = ['Heartbeat', 'Clear', 'Location'];
  expect(JSON.parse(stdout)).toEqual({
    heard: [once, once],
    answers: ['Heartbeat', 'Heartbeat'],
  });
});
