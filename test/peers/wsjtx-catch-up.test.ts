import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';
import { eventually, GENERAL, startListening } from '../support/wsjtx.ts';
import { runWsjtx, sendUntil, SLOW_MS } from './wsjtx.ts';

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
