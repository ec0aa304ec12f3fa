import { expect, test } from 'vitest';
import { StandInTnc } from './stand-ins/tnc.ts';
import { StandInWinKeyer } from './stand-ins/winkeyer.ts';
import { openPage, soon } from '../support/browser.ts';
import { startRoundup } from '../support/hub.ts';

test('the operator sets up a WinKeyer and a TNC on the Keying tab, and tests each', async () => {
  const [hub, win, tnc] = await Promise.all([
    startRoundup(),
    new StandInWinKeyer().plugIn(),
    new StandInTnc('pk232').plugIn(),
  ]);
  const { page, labelled, button, textOf } = await openPage(hub);
  const givePath = async (device: string, path: string) => {
    const part = page.getByRole('region', { name: `${device} settings` });
    await part.getByLabel(`${device} port`).selectOption('Another path');
    await part.getByLabel('Path', { exact: true }).fill(path);
    await page.keyboard.press('Enter');
    await soon(() => textOf(`${device} status`)).toContain(`on ${path}.`);
  };
  await button('Shack').click();
  await button('Keying').click();

  await labelled('CW sender').selectOption('WinKeyer');
  await soon(() => textOf('WinKeyer status')).toContain('no port is chosen');
  await button('Test CW').click();
  await labelled('CW keying').getByRole('alert').getByText('no port is chosen').waitFor();
  await givePath('WinKeyer', win.path);
  await labelled('CW PTT').selectOption('PTT by keyer');
  await labelled('Swap paddles').click();
  await soon(() => [win.settings[9], win.settings[0x0e]]).toEqual([[0b111], [0b1100]]);
  await button('Test CW').click();
  await soon(() => win.onAir).toBe('TEST W9XYZ');
  await labelled('Sending').waitFor({ state: 'hidden' });

  await labelled('RTTY sender').selectOption('A serial TNC');
  await labelled('Commands of').selectOption('AEA PK-232');
  await soon(() => labelled('Transmit').inputValue()).toBe('^CX^M');
  await givePath('TNC', tnc.path);
  await button('Test RTTY').click();
  await soon(() => tnc.onAir).toBe('\nRYRYRYRY TEST W9XYZ ');
  expect(win.onAir).toBe('TEST W9XYZ');
});
