import { test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { startHub } from '../support/hub.ts';
import { fakeRigctld } from '../support/rigctld.ts';

test('a radio is set up on the page, worked from the keyboard, and shown stale when it is lost', async () => {
  const [daemon, hub] = [await fakeRigctld(), await startHub()];
  await hub.api('POST', 'logs', { contest: 'CQ-WPX-CW', call: 'W9XYZ' });
  const address = `127.0.0.1:${daemon.port}`;
  await hub.api('PATCH', 'settings', { radios: { 0: { rig: { rigctld: address } } } });
  const { page, button, labelled, call } = await openPage(hub);
  await button('Shack').click();
  await labelled('Radio control').selectOption('rigctld');
  await button('Connect').click();
  await soon(() => labelled('Frequency').inputValue()).toBe('14025.00');
  await button('Test radio').click();
  await page.getByText('The radio is on 14025.00 kHz in CW').waitFor();
  await soon(() => page.getByRole('definition').allInnerTexts()).toContain(address);
  await button('Close').click();

  await call.press('ArrowUp');
  await button('RIT +0.02').waitFor();
  await call.press('Alt+C');
  await button('RIT +0.02').waitFor({ state: 'hidden' });
  await call.fill('030/2');
  await call.press('Enter');
  await button('TX +2.00').waitFor();
  await soon(() => daemon.radio).toMatchObject({ hz: 14_030_000, split: 1, txHz: 14_032_000 });
  await call.press('Alt+PageUp');
  await soon(() => daemon.radio).toMatchObject({ hz: 21_030_000, split: 0, ritHz: 0 });

  daemon.cut();
  await page.getByText('stale', { exact: true }).waitFor();
  await soon(() => labelled('Frequency').inputValue()).toBe('21030.00');
});
