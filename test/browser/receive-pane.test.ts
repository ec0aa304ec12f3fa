import { expect, test } from 'vitest';
import { seededRandom } from '../../src/core/random.ts';
import { openPage, soon } from '../support/browser.ts';
import { startRoundup } from '../support/hub.ts';
import { textFeed } from '../support/text-feed.ts';

async function receiving(pane = {}) {
  const [hub, feed] = [await startRoundup(), await textFeed()];
  await hub.api('PATCH', 'settings', { radios: { 0: { panes: [feed.pane] } }, pane });
  return { hub, print: feed.print, ...(await openPage(hub)) };
}

const lines = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, at) => `\nLINE ${from + at} `).join('');

test('calls are coloured by worth, and clicks fill the fields and hand the caret back', async () => {
  const { hub, print, printedCall, printedWord, receive, call, labelled, page } = await receiving();
  await hub.api('POST', 'known-calls', Buffer.from('N6RO\n'));
  await hub.api('POST', 'qsos', { call: 'K1ABC', exchange: 'MA' });
  await hub.api('POST', 'qsos', { call: 'G4ABC', exchange: '1' });
  await print('W9XYZ RYRY FN42 5NN K1ABC G3XYZ DL1ABC QZN6ROVX \n599-012-012 TOO PQE WI ');
  const worth = () =>
    receive
      .locator('[data-call]')
      .evaluateAll((calls) => calls.map((one) => `${one.textContent} ${one.classList[1]}`));
  await soon(worth).toEqual(['K1ABC dupe', 'G3XYZ new', 'DL1ABC mult', 'N6RO maybeMult']);

  const exchange = labelled('QTH or Nr');
  await printedWord('599-012-012').click();
  await soon(() => exchange.inputValue()).toBe('');
  await printedCall('DL1ABC').click();
  await printedWord('599-012-012').click();
  expect([await call.inputValue(), await exchange.inputValue()]).toEqual(['DL1ABC', '012']);
  await printedWord('PQE').click({ modifiers: ['Shift'] });
  await soon(() => exchange.inputValue()).toBe('013');
  await page.keyboard.press('Alt+Enter');
  await soon(worth).toContain('DL1ABC dupe');

  await printedWord('FN42').click({ modifiers: ['ControlOrMeta'] });
  await soon(() => call.inputValue()).toBe('FN42');
});

test.each([{ scrolling: false }, { scrolling: true }])(
  'text does not move under the pointer with %o',
  async (view) => {
    const { print, printedCall, printedWord, page, call } = await receiving(view);
    await print(`${lines(1, 30)}\nDE K1ABC `);
    await printedCall('K1ABC').hover();
    const before = (await printedCall('K1ABC').boundingBox())!;
    await print(`TU ${lines(31, 34)}`);
    await printedWord('34').waitFor();
    expect(await printedCall('K1ABC').boundingBox()).toEqual(before);
    await page.mouse.down();
    await page.mouse.up();
    await soon(() => call.inputValue()).toBe('K1ABC');

    await page.mouse.move(0, 0);
    const movedUp = async () => (await printedCall('K1ABC').boundingBox())!.y < before.y;
    await soon(movedUp).toBe(view.scrolling);
  },
);

test('the pane pauses, scrolls back and copies, and what arrived meanwhile is there afterwards', async () => {
  const { print, printedWord, page, button, receive, textOf, hub } = await receiving();
  await print(lines(1, 60));
  await printedWord('60').waitFor();
  await button('Pause').click();
  await print(lines(61, 61));
  await soon(async () => (await hub.api('GET', 'text'))[0].text).toContain('LINE 61');
  await receive.hover();
  await page.mouse.wheel(0, -5000);
  await printedWord('1').waitFor();
  expect(await textOf('Receive')).not.toContain('LINE 61');

  const from = (await receive.locator('[data-word]').first().boundingBox())!;
  const to = (await printedWord('2').boundingBox())!;
  await page.mouse.move(from.x + 1, from.y + 8);
  await page.mouse.down();
  await page.mouse.move(to.x + to.width, to.y + 8, { steps: 3 });
  await page.mouse.up();
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await soon(clipboard).toMatch(/^LINE 1\s+LINE 2\s*$/);
  await button('Pause').click();
  await printedWord('61').waitFor();
  await button('Copy').click();
  await soon(async () => (await clipboard()).split('\n')).toHaveLength(61);
});

test('hover takes a call until the QSO is under way; Insert grabs; Alt+click stacks a tail-ender', async () => {
  const { print, printedCall, printedWord, page, call, textOf, audioIsUp } = await receiving({
    hoverTakesCall: true,
  });
  await audioIsUp();
  await print('N6RO \nK1ABC K1ABC MA ');
  await printedCall('N6RO').hover();
  await soon(() => call.inputValue()).toBe('N6RO');
  await page.keyboard.press('Alt+W');
  await page.keyboard.press('Insert');
  await soon(() => textOf('Enter will')).toBe('Enter sends AGN AGN');
  await printedCall('N6RO').click({ modifiers: ['Alt'] });
  await printedCall('N6RO').hover({ position: { x: 3, y: 3 } });
  await printedWord('MA').click();
  await soon(() => textOf('Enter will')).toBe(
    'Enter sends K1ABC TU NOW N6RO 599 IL IL N6RO, and logs',
  );
  await printedWord('MA').click({ button: 'right' });
  await soon(() => call.inputValue()).toBe('N6RO');
});

test('the grab list keeps its order under the pointer', async () => {
  const { print, labelled, page } = await receiving();
  const calls = () => labelled('Grab list').locator('.call').allInnerTexts();
  await print('K1ABC ');
  await labelled('Grab list').getByText('K1ABC').hover();
  await print('N6RO N6RO ');
  await soon(calls).toEqual(['K1ABC', 'N6RO']);
  await page.mouse.move(0, 0);
  await soon(calls).toEqual(['N6RO', 'K1ABC']);
});

test('ten hours of noise leave a few hundred elements, and the next call still clicks', async () => {
  const { print, printedCall, receive, call } = await receiving();
  const random = seededRandom(1);
  const noise = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-?/<&  \n';
  await print(
    Array.from({ length: 10 * 3600 * 6 }, () => noise[Math.floor(random() * noise.length)]).join(
      '',
    ),
  );
  await print('\nDE K1ABC ');
  await printedCall('K1ABC').click();
  await soon(() => call.inputValue()).toBe('K1ABC');
  expect(await receive.locator('*').count()).toBeLessThan(400);
});

test('a second decoder is added on the page, is clickable and feeds the same grab list', async () => {
  const { print, page, button, call, labelled, textOf, hub } = await receiving();
  const second = await textFeed();
  await print('K1ABC K1A8C ');
  await button('Programs').click();
  await button('Add a pane').click();
  const pane = page.getByRole('group', { name: 'Pane 2' });
  await pane.getByLabel('Decoder').selectOption('text');
  await pane.getByLabel('Address').fill(second.pane.address);
  await button('Save').click();
  await labelled('text 2 up').waitFor();
  await button('Close').click();

  await second.print('K1ABC N6RO ');
  await soon(() => textOf('Grab list')).toMatch(/^K1ABC[^×]*×3[^]*N6RO/);
  await labelled('text 2 copy').locator('[data-call="N6RO"]').click();
  await soon(() => call.inputValue()).toBe('N6RO');
  expect(await hub.api('GET', 'text')).toEqual([
    { source: 'text', text: 'K1ABC K1A8C' },
    { source: 'text 2', text: 'K1ABC N6RO' },
  ]);
});
