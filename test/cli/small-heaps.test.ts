import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const SMALL_HEAPS = new URL('../../dist/cli/small-heaps.js', import.meta.url).href;

const BUSY_AFTER_A_THREAD_STARTS = `
  import { once } from 'node:events';
  import { getHeapSpaceStatistics } from 'node:v8';
  import { Worker } from 'node:worker_threads';
  import { keepHeapsSmall } from ${JSON.stringify(SMALL_HEAPS)};

  keepHeapsSmall();
  await once(new Worker('', { eval: true, execArgv: [] }), 'exit');
  const spots = [];
  for (let count = 0; count < 1e6; count++) spots[count % 50_000] = { call: 'K' + count };
  console.log(getHeapSpaceStatistics().find((space) => space.space_name === 'new_space').space_size);
`;

test('the room for new objects stays small on a busy band, also once a decoder has started', () => {
  const args = ['--input-type=module', '--eval', BUSY_AFTER_A_THREAD_STARTS];
  const megabytes = Number(execFileSync(process.execPath, args, { encoding: 'utf8' })) / 2 ** 20;
  expect(megabytes).toBeGreaterThan(0);
  expect(megabytes).toBeLessThanOrEqual(8);
});
