import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { startRoundup } from '../../support/hub.ts';

test('the example in the API page logs a QSO and prints the score', async () => {
  const root = new URL('../../../', import.meta.url);
  const example = /```js\n([^]*?)```/.exec(readFileSync(new URL('docs/api.md', root), 'utf8'))![1]!;
  const options = {
    cwd: fileURLToPath(root),
    env: { ...process.env, HUB: (await startRoundup()).url, NO_COLOR: '1' },
  };
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--input-type=module', '-e', example],
    options,
  );
  expect(stdout).toBe('K1ABC 1\n');
});
