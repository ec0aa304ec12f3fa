import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const SHACK = fileURLToPath(new URL('cwdaemon-shack.ts', import.meta.url));

test('the real cwdaemon sends, stops, tunes, and is found again after a restart', async () => {
  // It listens on every interface, so it gets a network that has only loopback.
  const shell = ['sh', '-c', 'ip link set lo up && exec "$0" --import tsx "$1"'];
  const { stdout } = await promisify(execFile)(
    'unshare',
    ['-rnp', '--kill-child', ...shell, process.execPath, SHACK],
    { timeout: 120_000, killSignal: 'SIGKILL' },
  );
  const notRunning = 'nothing answers on 127.0.0.1:6789. Is cwdaemon running?';
  expect(JSON.parse(stdout)).toMatchObject({
    absent: notRunning,
    message: {
      ended: 'drained',
      whole: true,
      keyed: 'TU 5NN 12+ ABCD0EF5GH<',
      speeds: expect.arrayContaining(['56', '58']),
      ptt: 0,
    },
    aborted: { keyed: expect.stringMatching(/^K100A.{0,60}$/), isKeyDown: false },
    tuned: { isKeyDown: false },
    withPtt: { ended: 'drained', keyed: 'E', ptt: 1 },
    lost: notRunning,
    back: 'drained',
  });
});
