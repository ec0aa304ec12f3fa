import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { startWithThreeStations } from '../support/three-stations.ts';

test('a click on a channel tunes there and takes the call, until the entry is unassisted', async () => {
  const hub = await startWithThreeStations();
  const { page, labelled, call, button } = await openPage(hub);
  const modem = async () => (await hub.api('GET', 'settings')).radios[0].modem;
  const [list, labels] = [labelled('Channel list'), labelled('Calls on the waterfall')];
  await soon(() => labels.locator('.call').allInnerTexts()).toEqual(['K1ABC', 'W1AW', 'DL1XYZ']);

  await list.getByRole('button', { name: /DL1XYZ/ }).click();
  await soon(() => call.inputValue()).toBe('DL1XYZ');
  await soon(modem).toMatchObject({ markHz: expect.closeTo(2600, -1), reverse: true, baud: 75 });
  await labels.getByRole('button', { name: 'K1ABC' }).click();
  await soon(() => call.inputValue()).toBe('K1ABC');
  await soon(modem).toMatchObject({ markHz: expect.closeTo(900, -1), reverse: false, baud: 45.45 });

  await hub.api('PATCH', 'settings', { radios: { 0: { modem: { markHz: 2430 } } } });
  await page.getByText('Upside down', { exact: true }).waitFor();
  await button('Rev').click();
  await page.getByText('Upside down', { exact: true }).waitFor({ state: 'hidden' });

  await hub.api('POST', 'qsos', { call: 'K1ABC', exchange: '599 MA' });
  await soon(() => labels.locator('.call.dupe').allInnerTexts()).toEqual(['K1ABC']);

  const header = { 'CATEGORY-ASSISTED': 'NON-ASSISTED' };
  await hub.api('PUT', 'station', { call: 'W9XYZ', sent: 'IL', header });
  await page.getByText('counts decoding many signals at once as assistance').waitFor();
  expect(await hub.api('GET', 'channels')).toEqual([]);
  expect(await button('Skim').count()).toBe(0);
});
