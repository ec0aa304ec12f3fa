import { expect, test } from 'vitest';
import { openPage } from '../support/browser.ts';
import { scratchFolder } from '../support/scratch.ts';
import { eventually, startListening, WW_DIGI } from '../support/wsjtx.ts';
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
