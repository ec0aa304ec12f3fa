import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { scratchFolder } from '../support/scratch.ts';
import { type RunningHub, startHub, startRoundup } from '../support/hub.ts';
import { adif } from '../support/records.ts';
import { eventually, fakeWsjtx, GENERAL, startListening } from '../support/wsjtx.ts';

/** At 0 the kernel refuses the hub every write to a file. */
function limitFiles({ pid }: Pick<RunningHub, 'pid'>, bytes: string) {
  execFileSync('prlimit', [`--pid=${pid}`, `--fsize=${bytes}:`]);
}

test('on a full disk the QSO stays in the entry, and is logged once there is room', async () => {
  const hub = await startRoundup();
  const { page, call, labelled } = await openPage(hub);
  await hub.api('POST', 'qsos', { call: 'N0ABC', exchange: '599 MN' });
  await call.focus();

  limitFiles(hub, '0');
  await page.keyboard.type('k1abc ma');
  await page.keyboard.press('Alt+Enter');
  await soon(() => page.getByRole('alert').innerText()).toContain('the disk is full');
  await labelled('disk failed').waitFor();
  expect(await call.inputValue()).toBe('K1ABC');
  expect(await hub.api('GET', 'qsos')).toHaveLength(1);

  limitFiles(hub, 'unlimited');
  await page.keyboard.press('Alt+Enter');
  await soon(() => call.inputValue()).toBe('');
  await labelled('disk failed').waitFor({ state: 'hidden' });

  await hub.stop('SIGKILL');
  const again = await startHub({ data: hub.data });
  expect(await again.api('GET', 'qsos')).toMatchObject([{ call: 'N0ABC' }, { call: 'K1ABC' }]);
  const copies = readdirSync(join(hub.data, 'logs')).find((name) => name.endsWith('.backups'))!;
  expect(readFileSync(join(hub.data, 'logs', copies, 'journal.txt'), 'utf8')).toContain('K1ABC');
});

test('a QSO that WSJT-X logs on a full disk is caught up at the next start', async () => {
  const hub = await startListening(GENERAL);
  const logPath = join(scratchFolder(), 'wsjtx_log.adi');
  writeFileSync(logPath, adif());
  await hub.api('PATCH', 'settings', { wsjtx: { logPath } });
  const wsjtx = await fakeWsjtx(hub);
  limitFiles(hub, '0');
  const time = new Date().toISOString();
  const [day, clock] = [
    time.slice(0, 10).replaceAll('-', ''),
    time.slice(11, 19).replaceAll(':', ''),
  ];
  const times = { QSO_DATE: day, TIME_ON: clock, QSO_DATE_OFF: day, TIME_OFF: clock };
  writeFileSync(logPath, adif({ CALL: 'K1AAA', ...times, FREQ: '14.075', MODE: 'FT8' }));
  await wsjtx.log('K1AAA', { timeOn: time, timeOff: time });
  await wsjtx.heartbeat();
  expect(await hub.calls()).toEqual([]);
  await hub.stop();
  await eventually((await startListening(undefined, hub)).calls).toEqual(['K1AAA']);
});
