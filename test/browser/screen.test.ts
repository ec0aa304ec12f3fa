import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { startRoundup } from '../support/hub.ts';

/** Those that are cut by their own box, or reach outside the one around them. */
const cutOf = (all: Locator, around: string) =>
  all.evaluateAll(
    (elements, selector) =>
      elements
        .filter((element) => {
          const [box, room] = [element, element.closest(selector)!].map((each) =>
            each.getBoundingClientRect(),
          );
          const isOutside =
            box!.right > room!.right + 1 || box!.bottom > Math.min(room!.bottom, innerHeight) + 1;
          return isOutside || element.scrollWidth > element.clientWidth + 1;
        })
        .map((element) => element.textContent),
    around,
  );

test('on a laptop the log, the keys and the spot hint stay readable, with large text and two radios', async () => {
  const hub = await startRoundup();
  await hub.api('POST', 'qsos', { call: 'F6ABC', exchange: '599 1' });
  await hub.api('POST', 'spots', { call: 'DL1ABC', hz: 14_085_000 });
  await hub.api('POST', 'spots/tune', { hz: 14_085_000, mode: 'RTTY' });
  const { page } = await openPage(hub);
  const receivePx = async () => (await page.locator('[data-panel=receive]').boundingBox())?.height;
  for (const setup of ['off', 'so2r']) {
    for (const fontPercent of [100, 125, 150]) {
      await hub.api('PATCH', 'settings', { desk: { fontPercent }, twoRadios: { setup } });
      await soon(() => page.evaluate('getComputedStyle(document.body).fontSize')).toMatch(
        new RegExp(`^${Math.floor(0.13 * fontPercent)}`),
      );
      await soon(() => page.locator('.message-keys').count()).toBe(setup === 'off' ? 1 : 2);
      await page.locator('.log tbody').getByText('F6ABC').waitFor();
      await page.locator('.spot-offer').getByText('Space').waitFor();
      await soon(() =>
        cutOf(page.locator('.log tbody td', { hasText: 'F6ABC' }), '.panel'),
      ).toEqual([]);
      await soon(() => cutOf(page.locator('.entry button, .panel h2.grow'), '.panel')).toEqual([]);
      await soon(() => cutOf(page.locator('.spot-offer'), '.call-status')).toEqual([]);
      await soon(receivePx).toBeGreaterThan(120);
    }
  }
});

test('Replay opens wide enough to read, also where a stored layout has it in a narrow column', async () => {
  const hub = await startRoundup();
  const { page } = await openPage(hub);
  const boxOf = (id: string) => page.locator(`[data-panel=${id}]`).boundingBox();
  const entry = await boxOf('entry');
  await page.keyboard.press('Alt+y');
  await soon(async () => (await boxOf('replay'))?.width).toBeGreaterThan(400);
  expect((await boxOf('entry'))?.width).toBe(entry?.width);

  const columns = [
    { share: 85, panels: ['entry'] },
    { share: 15, panels: ['replay'] },
  ];
  await hub.api('PATCH', 'settings', { desk: { layouts: { rtty: { columns, closed: [] } } } });
  await page.locator('[data-panel=log]').waitFor({ state: 'hidden' });
  await soon(async () => (await boxOf('replay'))?.width).toBeGreaterThan(350);
});

test('a refusal is in plain words, a key removed by a slip comes back, and practice takes its notices along', async () => {
  const hub = await startRoundup();
  const { page, button, labelled } = await openPage(hub);
  const notice = page.locator('.notice');
  await labelled('Mark').fill('99999');
  await page.keyboard.press('Enter');
  await soon(() => notice.innerText()).toMatch(/^A tone lies between/);

  await page.keyboard.press('Control+h');
  await button('Remove F1').click();
  await button('Remove F1').waitFor({ state: 'hidden' });
  await notice.getByRole('button', { name: 'Undo' }).click();
  await button('Remove F1').waitFor();
  expect(await button('Remove Enter').count()).toBe(0);
  await button('Close').click();

  await button('Practice').click();
  await button('End practice').waitFor();
  await page.keyboard.press('Alt+l');
  await notice.getByText('End practice first').waitFor();
  await button('End practice').click();
  await notice.waitFor({ state: 'hidden' });
});
