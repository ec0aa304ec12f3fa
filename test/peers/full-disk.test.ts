import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { startHub, startRoundup } from '../support/hub.ts';

test('on a full disk the QSO stays in the entry, and is logged once there is room', async () => {
  const hub = await startRoundup();
  // The kernel then refuses the hub every write to a file.
  const limitFiles = (bytes: string) =>
    execFileSync('prlimit', [`--pid=${hub.pid}`, `--fsize=${bytes}:`]);
  const { page, call, labelled } = await openPage(hub);
  await hub.api('POST', 'qsos', { call: 'N0ABC', exchange: '599 MN' });
  await call.focus();

  limitFiles('0');
  await page.keyboard.type('k1abc ma');
  await page.keyboard.press('Alt+Enter');
  await soon(() => page.getByRole('alert').innerText()).toContain('the disk is full');
  await labelled('disk failed').waitFor();
  expect(await call.inputValue()).toBe('K1ABC');
  expect(await hub.api('GET', 'qsos')).toHaveLength(1);

  limitFiles('unlimited');
  await page.keyboard.press('Alt+Enter');
  await soon(() => call.inputValue()).toBe('');
  await labelled('disk failed').waitFor({ state: 'hidden' });

  await hub.stop('SIGKILL');
  const again = await startHub({ data: hub.data });
  expect(await again.api('GET', 'qsos')).toMatchObject([{ call: 'N0ABC' }, { call: 'K1ABC' }]);
  const copies = readdirSync(join(hub.data, 'logs')).find((name) => name.endsWith('.backups'))!;
  expect(readFileSync(join(hub.data, 'logs', copies, 'journal.txt'), 'utf8')).toContain('K1ABC');
});
