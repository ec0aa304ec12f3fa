import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openPage } from '../support/browser.ts';
import { scratchFolder } from '../support/command.ts';
import { eventually, GENERAL, startListening, WW_DIGI } from '../support/wsjtx.ts';
import { runWsjtx, sendUntil, SLOW_MS } from './wsjtx.ts';

test('a click works a CQ, WSJT-X is killed and restarted, and a click works a caller', async () => {
  const hub = await startListening(WW_DIGI);
  const { page, labelled, textOf } = await openPage(hub);
  const row = (call: string) => labelled('Even period').locator(`[data-call="${call}"]`);
  const doing = () => textOf('What WSJT-X is doing');
  const hasLogged = (call: string) => async () => (await hub.calls()).includes(call);
  const dir = scratchFolder();
  const first = await runWsjtx(hub.udp, dir);

  await sendUntil(dir, ['CQ WW K1ABC FN42', 'CQ WW JA1XYZ PM95'], () => row('K1ABC').isVisible());
  await row('K1ABC').click();
  await eventually(doing, SLOW_MS).toBe('Sending K1ABC W9XYZ EN52');
  await sendUntil(dir, ['W9XYZ K1ABC R FN42'], hasLogged('K1ABC'));
  expect(await hub.api('GET', 'radio')).toMatchObject({ hz: 14_074_000, mode: 'FT8' });

  await first.crash();
  await runWsjtx(hub.udp, dir);
  await labelled('Sending').waitFor({ state: 'hidden' });

  await sendUntil(dir, ['CQ WW K1ABC FN42', 'W9XYZ S52AAA JN76'], () => row('S52AAA').isVisible());
  await row('S52AAA').click();
  await eventually(doing, SLOW_MS).toBe('Sending S52AAA W9XYZ R EN52');
  await page.keyboard.press('Escape');
  await eventually(doing).toMatch(/^Listening/);
  await row('S52AAA').click();
  await eventually(doing, SLOW_MS).toBe('Sending S52AAA W9XYZ R EN52');
  await sendUntil(dir, ['W9XYZ S52AAA RR73'], hasLogged('S52AAA'));

  const sent = { grid: 'EN52' };
  expect(await hub.qsos()).toMatchObject([
    { call: 'K1ABC', mode: 'FT8', sent, received: { grid: 'FN42' }, points: 1, mults: ['FN'] },
    { call: 'S52AAA', mode: 'FT8', sent, received: { grid: 'JN76' }, points: 3, mults: ['JN'] },
  ]);
  expect(await hub.api('GET', 'score')).toMatchObject({ score: 8 });
  expect(await hub.warnings()).not.toMatch(/tick/i);
}, 900_000);

test('factory settings are named, and a QSO finished while the hub was dead is caught up', async () => {
  const dir = scratchFolder();
  vi.stubEnv('XDG_DATA_HOME', join(dir, 'data'));
  onTestFinished(() => void vi.unstubAllEnvs());
  const hub = await startListening(GENERAL);
  const deaf = await runWsjtx(hub.udp, scratchFolder(), '--name', 'deaf', '--accept', 'false');
  await runWsjtx(hub.udp, dir, '--quick', 'false');
  await hub.api('POST', 'wsjtx/choose', { key: 'WSJT-X at 127.0.0.1' });

  const cq = async () => (await hub.view()).periods[0].rows[0];
  await sendUntil(dir, ['CQ WW K1ABC FN42'], async () => (await cq()) !== undefined);
  await eventually(hub.warnings, SLOW_MS).toMatch(/WSJT-X - deaf ignores .*“Accept UDP requests”/);
  await deaf.crash();
  await hub.api('POST', 'wsjtx/answer', { id: (await cq()).id });
  await eventually(hub.warnings).toMatch(/ready for K1ABC .*“Double-click on call sets Tx enable”/);

  const display = `:${readFileSync(join(dir, 'display'), 'utf8').trim()}`;
  const enableTx = ['mousemove', '576', '415', 'click', '1'];
  await promisify(execFile)('xdotool', enableTx, { env: { ...process.env, DISPLAY: display } });
  await eventually(hub.warnings).not.toMatch(/ready for K1ABC/);
  await hub.stop('SIGKILL');
  const itsLog = join(dir, 'data', 'WSJT-X', 'wsjtx_log.adi');
  const hasLogged = () => existsSync(itsLog) && readFileSync(itsLog, 'utf8').includes('K1ABC');
  await sendUntil(dir, ['W9XYZ K1ABC R FN42'], hasLogged);

  const again = await startListening(undefined, hub);
  await eventually(again.qsos, SLOW_MS).toMatchObject([
    { call: 'K1ABC', band: '20m', mode: 'FT8', received: { exchange: 'FN42' } },
  ]);
}, 900_000);
