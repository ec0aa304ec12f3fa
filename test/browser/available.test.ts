import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { clusterNode, spotLine } from '../support/cluster.ts';
import { startRoundup } from '../support/hub.ts';
import { fakeWsjtx, startListening, WW_DIGI } from '../support/wsjtx.ts';

test('the operator finds Available in his own layout, and one key takes him from station to station', async () => {
  const [hub, node] = await Promise.all([startRoundup(), clusterNode()]);
  await hub.api('POST', 'qsos', { call: 'F6ABC', exchange: '599 1' });
  const own = {
    columns: ['entry', 'band-map'].map((id) => ({ share: 1, panels: [id] })),
    closed: [],
  };
  const nodes = [{ on: true, address: node.place }];
  await hub.api('PATCH', 'settings', { spots: { nodes }, desk: { layouts: { rtty: own } } });
  const { page, call, button, labelled, textOf } = await openPage(hub);
  const listed = () => labelled('Available').locator('.call').allInnerTexts();
  await node.say(
    spotLine(14084, 'F6ABC'),
    spotLine(14086, 'F5XYZ'),
    spotLine(14090, 'G4ABC'),
    spotLine(7040, 'JA1ABC'),
    spotLine(7045, 'F5XYZ'),
  );
  await soon(() => page.locator('.spot').count()).toBe(3);

  // Twice in a hurry, with the panel out of sight. With no radio control it keeps to the band.
  await page.keyboard.press('Alt+b');
  await page.keyboard.press('Alt+b');
  await soon(() => call.inputValue()).toBe('F5XYZ');
  await page.keyboard.press('Alt+b');
  await page.getByText('JA1ABC is passed over. Change to 40m RTTY by hand.').waitFor();

  await page.getByRole('tab', { name: 'Available panel' }).click();
  await soon(listed).toEqual(['JA1ABC', 'F5XYZ', 'G4ABC', 'F5XYZ']);
  await soon(() => textOf('F5XYZ elsewhere')).toMatch(/also on 7045.*RTTY(\s+Q){5}/s);
  await page.keyboard.type(' 12');
  await page.keyboard.press('Alt+Enter');
  await button('20m: multipliers 1, QSOs 1').click();
  await soon(listed).toEqual(['G4ABC']);
  await labelled('Available').getByText('G4ABC').click();
  await soon(() => call.inputValue()).toBe('G4ABC');

  // More than the panel shows, with the last in reach of the scroll bar.
  await node.say(...Array.from({ length: 50 }, (_, n) => spotLine(14_100 + n, `K${n}AA`)));
  const scroller = page.locator('.prospects');
  const rowsIn = ({ scrollHeight, firstElementChild: row }) =>
    Math.round(scrollHeight / row.getBoundingClientRect().height);
  await soon(() => scroller.evaluate(rowsIn)).toBe(51);
  expect((await listed()).length).toBeLessThan(51);
  await scroller.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await soon(listed).toHaveLength(51);
});

test('in FT8 the key and a click answer the stations that WSJT-X is decoding', async () => {
  const hub = await startListening(WW_DIGI);
  const { page, labelled } = await openPage(hub);
  const wsjtx = await fakeWsjtx(hub);
  const answered = () => wsjtx.requests('Reply').map(({ message }) => message);
  await wsjtx.status();
  for (const line of ['CQ WW K1ABC FN42', 'CQ WW JA1XYZ PM95', 'W9XYZ K4AAA EM73'])
    await wsjtx.decode(line);
  const list = labelled('Available');
  await soon(() => list.locator('.call').allInnerTexts()).toEqual(['K4AAA', 'JA1XYZ', 'K1ABC']);

  await page.keyboard.press('Alt+b');
  await soon(answered).toEqual(['W9XYZ K4AAA EM73']);
  await page.keyboard.press('Alt+b');
  await soon(answered).toHaveLength(2);
  await list.locator('[data-call=K1ABC]').click();
  await soon(answered).toHaveLength(3);
  expect(answered().slice(1)).toEqual(['CQ WW JA1XYZ PM95', 'CQ WW K1ABC FN42']);
  await wsjtx.status({ txEnabled: true, dxCall: 'K1ABC' });
  await labelled('K1ABC elsewhere').getByLabel('Worked and needed').waitFor();
});
