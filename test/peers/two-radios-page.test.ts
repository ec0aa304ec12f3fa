import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { textFeed } from '../support/text-feed.ts';
import { startSo2r } from '../support/two-radios.ts';

test('two RTTY QSOs are interleaved on two radios, one signal at a time, each with its own serial', async () => {
  const feeds = await Promise.all([textFeed(), textFeed()]);
  const { hub, overs, turns } = await startSo2r({ pace: 6, panes: feeds.map(({ pane }) => pane) });
  const { page, labelled, call } = await openPage(hub);
  const panes = [labelled('Receive'), labelled('Receive (2)')];
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const hasSent = (...counts: number[]) =>
    soon(async () => [
      overs(0).length,
      overs(1).length,
      (await hub.api('GET', 'transmitter')).transmitting,
    ]).toEqual([...counts, false]);

  await call.focus();
  await press('F1', 'Control+F1');
  await hasSent(1, 1);
  await feeds[0].print('\nK1ABC K1ABC ');
  await feeds[1].print('\nDL1XYZ DL1XYZ ');
  // The second radio's caller is taken first, and so is given the first serial.
  await panes[1].locator('[data-call="DL1XYZ"]').last().click();
  await press('Enter');
  await panes[0].locator('[data-call="K1ABC"]').last().click();
  await press('Enter');
  await hasSent(2, 2);

  await feeds[0].print('\n599 123 123 ');
  await feeds[1].print('\n599 456 456 ');
  await panes[0].locator('[data-word="123"]').last().click();
  await press('Enter');
  await panes[1].locator('[data-word="456"]').last().click();
  await press('Enter');
  await hasSent(3, 3);

  expect(turns).toEqual([0, 1, 1, 0, 0, 1]);
  expect([overs(0), overs(1)]).toEqual([
    ['CQ TEST W9XYZ W9XYZ CQ', 'K1ABC 599 002 002 K1ABC', 'TU W9XYZ CQ'],
    ['CQ TEST W9XYZ W9XYZ CQ', 'DL1XYZ 599 001 001 DL1XYZ', 'TU W9XYZ CQ'],
  ]);
  const cabrillo = await (await hub.request('GET', 'export?to=cabrillo')).text();
  expect(cabrillo.match(/^QSO:.*/gm)).toEqual([
    expect.stringMatching(/ 14080 RY .* 599 +0*2 +K1ABC +599 +123/),
    expect.stringMatching(/ 7080 RY .* 599 +0*1 +DL1XYZ +599 +456/),
  ]);
  expect((await hub.api('GET', 'qsos')).map(({ radio }) => radio ?? 0)).toEqual([0, 1]);

  // A repeat is of this radio's last QSO, though the other has logged one since.
  await hub.api('POST', 'send?radio=0', { text: '{TX}{CALL} {EXCH}{RX}' });
  await hasSent(4, 3);
  expect(overs(0).at(-1)).toMatch(/^K1ABC 002/);
});

test('alternating CQ calls on each radio in turn, pauses for a caller, and is refused on one band', async () => {
  const { hub, overs, turns } = await startSo2r({ twoRadios: { alternateGapSeconds: 0.1 } });
  const { page, call } = await openPage(hub);
  await call.focus();
  await page.keyboard.press('Control+b');
  await soon(() => turns.slice(0, 4)).toEqual([0, 1, 0, 1]);
  await page.keyboard.type('K');
  const isOnAir = async () => (await hub.api('GET', 'transmitter')).transmitting;
  await soon(isOnAir).toBe(false);
  await page.keyboard.type('1ABC 5');
  await page.keyboard.press('Enter');
  await soon(() => [...overs(0), ...overs(1)].join()).toContain('K1ABC 599 001');
  await page.keyboard.press('Escape');
  await soon(() => hub.api('GET', 'focus')).toMatchObject({ alternating: false });
  await page
    .getByTitle('Call CQ on each radio in turn')
    .and(page.locator('[aria-pressed=false]'))
    .first()
    .waitFor();

  await hub.api('PUT', 'radio?radio=1', { hz: 14_090_000 });
  await page.keyboard.press('Control+b');
  await page.getByText('both radios are on one band').waitFor();
  expect(await hub.api('GET', 'focus')).toMatchObject({ alternating: false });
});
