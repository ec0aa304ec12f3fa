import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { startRoundup } from '../support/hub.ts';
import { lengthenCq } from '../support/long-cq.ts';

test('a key is rebound with its conflict named, and the palette reaches what has no key', async () => {
  const hub = await startRoundup();
  await lengthenCq(hub);
  const { page, call, button, labelled, onAir, offAir, audioIsUp } = await openPage(hub);
  const { keyboard } = page;
  const settings = () => hub.api('GET', 'settings');
  await audioIsUp();
  await call.fill('K1ABC');

  await keyboard.press('Control+h');
  await button('All commands').click();
  await soon(() => page.getByText('is also the key for').allInnerTexts()).toEqual([]);
  await page.getByRole('button', { name: /^Add a key for: Wipe/ }).click();
  await keyboard.press('k');
  await page.getByText('K is needed for typing.').waitFor();
  await keyboard.press('F1');
  await page.getByText('F1 is in use: Send message 1.').waitFor();
  expect(await labelled('Sending').count()).toBe(0);
  await button('Use it here instead').click();
  await page.getByRole('button', { name: 'Add a key for: Send message 1', exact: true }).click();
  await keyboard.press('Shift+F2');
  await button('Remove Shift+F2').waitFor();
  await keyboard.press('Escape');
  await keyboard.press('F1');
  await soon(() => call.inputValue()).toBe('');

  // Esc stops the transmitter before it closes anything.
  await keyboard.press('Shift+F2');
  await onAir();
  await keyboard.press('Control+p');
  await keyboard.type('multipliers hide');
  await keyboard.press('Shift+Escape');
  await offAir();
  await keyboard.type('\nn6ro');
  await soon(() => call.inputValue()).toBe('N6RO');
  expect(await page.locator('[data-panel=multipliers]').count()).toBe(0);

  const fontPx = () => call.evaluate((input) => input.clientHeight);
  const before = await fontPx();
  for (const words of ['larger text', 'light theme', 'key sheet']) {
    await keyboard.press('Control+p');
    await keyboard.type(`${words}\n`);
  }
  await soon(fontPx).toBeGreaterThan(before);
  await soon(async () => (await settings()).theme).toBe('light');
  await button('Default keys').click();
  await button('Remove Shift+F2').waitFor({ state: 'hidden' });

  await labelled('audio up').click();
  await labelled('Input channel').waitFor();
  await soon(() => page.locator('.lamp-reason').innerText()).toMatch(/^audio: ./);
});
