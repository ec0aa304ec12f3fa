import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { startHub } from '../support/hub.ts';

test('a newcomer finds a contest, gives a category, logs during the set-up and reopens the log', async () => {
  const hub = await startHub();
  const { page, call, button, labelled } = await openPage(hub, { untouched: true });
  await labelled('Find a contest').fill('wpx rtty');
  await page.keyboard.press('Enter');
  await page.keyboard.type('dl1');
  await page.keyboard.press('Enter');
  await page.getByText('DL1 is not a callsign.').waitFor();
  await page.keyboard.type('abc');
  await labelled('Category').selectOption('Single operator, single band');
  await button('Low').click();
  await page.getByText('no assisted category in this contest').waitFor();
  await button('Unassisted').click();
  await button('20m').click();
  await button('Start the log').click();

  await page.getByText('Which radio do you have?').waitFor();
  await call.waitFor();
  await page.keyboard.type('k1abc 12');
  await page.keyboard.press('Alt+Enter');
  await soon(() => hub.api('GET', 'qsos')).toHaveLength(1);
  await button('Close').click();
  const cabrillo = await (await fetch(`${hub.url}api/export?to=cabrillo`)).text();
  for (const line of [
    'CONTEST: CQ-WPX-RTTY',
    'CATEGORY-OPERATOR: SINGLE-OP',
    'CATEGORY-POWER: LOW',
    'CATEGORY-ASSISTED: NON-ASSISTED',
    'CATEGORY-BAND: 20M',
  ])
    expect(cabrillo).toContain(line);

  await button('Files').click();
  await button('Logs').click();
  await labelled('Contest').selectOption('ARRL-RTTY');
  await button('Start the log').click();
  await soon(() => hub.api('GET', 'qsos')).toHaveLength(0);
  await page.getByRole('complementary').waitFor({ state: 'hidden' });
  await button('Files').click();
  await button('Logs').click();
  await page.getByRole('button', { name: /^Open .*CQ-WPX-RTTY/ }).click();
  await page.getByRole('row', { name: /K1ABC/ }).waitFor();
});

test('an FT8 contester is not asked for his radio, and two quick answers about his entry are both kept', async () => {
  const hub = await startHub();
  const { page, button, labelled } = await openPage(hub, { untouched: true });
  await labelled('Find a contest').fill('world wide digi');
  await page.keyboard.press('Enter');
  await labelled('Your callsign').fill('w9xyz');
  await labelled('Grid square').fill('en52');
  await button('Start the log').click();
  await button('Address, forwarding and catching up').waitFor();
  expect(await page.getByText('Which radio do you have?').count()).toBe(0);

  await button('Files').click();
  let release = (): void => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/api/station*', (route) => released.then(() => route.continue()));
  await labelled('Still to give').getByLabel('Section').fill('il');
  await button('Low').click();
  release();
  await soon(() => labelled('Start of the file').inputValue()).toMatch(
    /LOCATION: IL[^]*POWER: LOW/,
  );
});
