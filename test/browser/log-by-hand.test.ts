import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { startHub } from '../support/hub.ts';

/** Each line is `TIME CALL EXCHANGE`. */
async function smallScreenWith(contest: string, sent: string, lines: string[]) {
  const hub = await startHub();
  await hub.api('POST', 'logs', { contest, call: 'W9XYZ', sent });
  for (const line of lines) {
    const [time, call, ...exchange] = line.split(' ');
    await hub.api('POST', 'qsos', {
      time: `${time}:00Z`,
      hz: 14_085_000,
      call,
      exchange: exchange.join(' '),
    });
  }
  const screen = await openPage(hub, { width: 1280, height: 720 });
  await screen.call.waitFor();
  return { ...screen, hub, keyboard: screen.page.keyboard, logged: () => hub.api('GET', 'qsos') };
}

const isCut = (element: Locator) => element.evaluate((each) => each.scrollWidth > each.clientWidth);

test('paper takes the date that is typed, guesses the zone, and keeps a line that is left half typed', async () => {
  const { keyboard, button, labelled, textOf, logged } = await smallScreenWith('CQ-WW-RTTY', 'IL', [
    '2020-09-26T11:02 K1ABC 05 MA',
  ]);
  await button('Paper').click();
  await labelled('Date').fill('2999-09-26');
  await soon(() => textOf('Will be logged at')).toBe('09-26 11:02Z, in the future');
  await labelled('Date').fill('09-26');
  await keyboard.type(' 08.00 dl1abc');
  await soon(() => textOf('Guessed')).toBe('Guessed: 14');

  await keyboard.press('Escape');
  await labelled('Paper log').waitFor({ state: 'hidden' });
  await button('Paper').click();
  await labelled('Copied').press('Enter');
  await keyboard.type('5 k1abc\n\n');
  await soon(logged).toMatchObject([
    { time: '2020-09-26T08:00:00.000Z', call: 'DL1ABC', received: { zone: '14' } },
    { time: '2020-09-26T08:05:00.000Z', call: 'K1ABC', received: { zone: '05', qth: 'MA' } },
    { time: '2020-09-26T11:02:00.000Z' },
  ]);
});

test('a time that is corrected across midnight goes to the next day', async () => {
  const { page, keyboard, labelled, logged } = await smallScreenWith('CQ-WPX-CW', '', [
    '2020-05-30T23:58 K1ABC 1',
  ]);
  await page.getByRole('row', { name: /K1ABC/ }).dblclick({ position: { x: 20, y: 8 } });
  await labelled('UTC').fill('0001');
  await keyboard.press('Enter');
  await soon(logged).toMatchObject([{ time: '2020-05-31T00:01:00.000Z' }]);
});

test('three new multipliers are shown whole, and a notice covers and moves no panel', async () => {
  const { page, keyboard, call, button } = await smallScreenWith('CQ-WW-RTTY', 'IL', [
    '2020-09-26T11:02 VE8ABC 01 NWT',
    ...['A', 'B', 'C', 'D', 'E', 'F', 'G'].map(
      (letter, minute) => `2020-09-26T10:0${minute} DL1AB${letter} 14`,
    ),
    '2020-09-26T11:03 VY2ABC 05 PEI',
    '2020-09-26T11:04 K1ABC 05 MA',
  ]);
  const mults = page.getByRole('row', { name: /VE8ABC/ }).locator('.mults');
  expect((await mults.innerText()).split(' ').length).toBeGreaterThanOrEqual(3);
  expect(await isCut(mults)).toBe(false);

  const panels = (await page.locator('.dock').boundingBox())!;
  const expectClear = async () => {
    expect((await page.locator('.notice').boundingBox())!.y).toBeGreaterThanOrEqual(
      panels.y + panels.height,
    );
    expect(await page.locator('.dock').boundingBox()).toEqual(panels);
  };
  await call.focus();
  await keyboard.press('Control+d');
  await page.getByText(/^Deleted .*K1ABC/).waitFor();
  await expectClear();

  await page.route('**/api/log/undo*', (route) =>
    route.fulfill({ status: 409, json: { error: 'A problem that takes many words. '.repeat(8) } }),
  );
  await button('Undo').click();
  await page.getByText('many words').waitFor();
  await expectClear();
});

test('leading zeros are switched off under Settings, Operating', async () => {
  const { page, button, hub } = await smallScreenWith('CQ-WPX-CW', '', []);
  await button('Settings').click();
  await button('Operating').click();
  await page.getByLabel('Send serials with leading zeros').click();
  await soon(() => hub.api('GET', 'settings')).toMatchObject({ entry: { leadingZeros: false } });
});
