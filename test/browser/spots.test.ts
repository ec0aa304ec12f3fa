import { expect, onTestFinished, test } from 'vitest';
import { seriousFaultsIn } from '../support/axe.ts';
import { openPage, soon } from '../support/browser.ts';
import { clusterNode, spotLine } from '../support/cluster.ts';
import { startRoundup } from '../support/hub.ts';
import { textFeed } from '../support/text-feed.ts';

const KNOWN = new TextEncoder().encode('K1ABC\nK1ABV\nK2ABC\nWK1ABC\nN6XYZ\n');

test('the operator connects to a cluster, hunts its spots and returns to the run', async () => {
  const [hub, node] = await Promise.all([startRoundup(), clusterNode()]);
  await hub.api('POST', 'qsos', { call: 'F6ABC', exchange: '599 1' });
  const { page, labelled, button, call, textOf } = await openPage(hub);
  const map = page.getByRole('region', { name: 'Band map' });
  const spotted = () => map.locator('.call').allInnerTexts();
  const dialHz = async () => (await hub.api('GET', 'radio')).hz;
  const press = (key: string) => page.keyboard.press(key);

  await button('Connect to a cluster').click();
  await labelled('Node address').fill(node.place);
  await press('Enter');
  await labelled('cluster up').waitFor();
  await labelled('Command').fill('sh/wwv <b>');
  await press('Enter');
  await soon(() => textOf('Console')).toContain('You said sh/wwv <b>');
  await node.say(
    spotLine(14084, 'F6ABC'),
    spotLine(14086, 'F5XYZ'),
    spotLine(14090, 'G4ABC'),
    spotLine(7040, 'JA1ABC'),
  );
  await soon(spotted).toEqual(['G4ABC', 'F5XYZ', 'F6ABC']);
  expect(await seriousFaultsIn(page, '.band-map, .cluster')).toEqual([]);
  await button('Close').click();

  // Past the dupe to the next station, and on to the multiplier, which is worked and recoloured.
  await press('Control+ArrowUp');
  await soon(() => call.inputValue()).toBe('F5XYZ');
  await press('Control+Alt+ArrowUp');
  await soon(() => call.inputValue()).toBe('G4ABC');
  await map.locator('[aria-current] .call.mult').waitFor();
  await press('Alt+p');
  await soon(() => node.heard.at(-1)).toBe('DX 14090.0 G4ABC RTTY');
  await page.keyboard.type(' 12');
  await press('Alt+Enter');
  await map.locator('[aria-current] .call.dupe').waitFor();
  await soon(() => call.inputValue()).toBe('');

  // Tuning onto a spot offers it. A call that is tuned away from moves to the map.
  await hub.api('PUT', 'radio', { hz: 14_086_050 });
  await soon(() => textOf('Call status')).toContain('F5XYZ is spotted here');
  await press('Space');
  await soon(() => call.inputValue()).toBe('F5XYZ');
  await press('Alt+w');
  await hub.api('PUT', 'radio', { hz: 14_095_000 });
  await map.locator('.our-frequency.between').waitFor();
  await page.keyboard.type('DL1ABC', { delay: 150 });
  await hub.api('PUT', 'radio', { hz: 14_096_000 });
  await soon(() => call.inputValue()).toBe('');
  await soon(spotted).toEqual(['DL1ABC', 'G4ABC', 'F5XYZ', 'F6ABC']);

  await press('Alt+q');
  await soon(dialHz).toBe(14_080_000);
  await soon(() => button('Run').getAttribute('aria-pressed')).toBe('true');

  // The list holds still under the pointer, and what a click replaces can be brought back.
  await page.keyboard.type('N6');
  await map.getByText('F5XYZ').hover();
  await node.say(spotLine(14099, 'EA1ABC'), 'WWV de W0MU <18>: SFI=150\r\n');
  await soon(async () => (await hub.api('GET', 'spots')).length).toBe(6);
  await map.getByText('F5XYZ').click();
  await map.locator('[aria-current]').getByText('F5XYZ').waitFor();
  expect(await spotted()).not.toContain('EA1ABC');
  await soon(() => call.inputValue()).toBe('F5XYZ');
  await soon(() => textOf('After the move')).toContain('Turn the dial up 6.00 kHz');
  await call.hover();
  await soon(spotted).toContain('EA1ABC');
  await press('Alt+w');
  await press('Alt+w');
  await soon(() => call.inputValue()).toBe('N6');
  await soon(dialHz).toBe(14_080_000);
});

test('partial calls are offered and taken, and fast typing loses nothing in a flood', async () => {
  const [node, feed] = await Promise.all([clusterNode(), textFeed()]);
  const hub = await startRoundup({ args: ['--cluster', node.place] });
  await hub.api('POST', 'known-calls', KNOWN);
  await hub.api('POST', 'qsos', { call: 'K1ABV', exchange: '599 MA' });
  await hub.api('PATCH', 'settings', { radios: { 0: { panes: [feed.pane] } } });
  const { page, labelled, call, receive } = await openPage(hub);
  const callsIn = (name: string) => labelled(name).locator('.call').allInnerTexts();

  await call.pressSequentially('K?AB');
  await soon(() => callsIn('Partial calls')).toEqual(['K1ABV', 'K1ABC', 'K2ABC', 'WK1ABC']);
  await page.keyboard.press('Alt+2');
  await soon(() => callsIn('One character off')).toEqual(['K1ABV', 'K2ABC']);
  await labelled('One character off').locator('.call.dupe').click();
  await soon(() => call.inputValue()).toBe('K1ABV');
  await soon(() => labelled('Worked and needed').locator('.badge').allInnerTexts()).toEqual([
    'Q',
    'Q',
    '✓',
    'Q',
    'Q',
  ]);
  expect(await seriousFaultsIn(page, '.check')).toEqual([]);
  await page.keyboard.press('Alt+w');

  let count = 0;
  const flood = setInterval(() => {
    void node.say(spotLine(14_070 + (++count % 600) / 10, `JA${count}A`));
    // Two hundred times as fast as RTTY prints.
    void feed.print(`CQ TEST JA${count}A JA${count}A CQ\n`);
  }, 20);
  onTestFinished(() => clearInterval(flood));
  await soon(() => receive.innerText()).toContain('CQ TEST');
  await page.locator('.spot').first().waitFor();

  const typed = Array.from({ length: 8 }, (_, index) => `DL${index}ABCD ${1234 + index}`);
  for (const qso of typed) {
    await page.keyboard.type(qso);
    await page.keyboard.press('Alt+Enter');
  }
  const logged = async () =>
    (await hub.api('GET', 'qsos'))
      .slice(1)
      .map(
        (qso: { call: string; received: { serial: string } }) =>
          `${qso.call} ${qso.received.serial}`,
      );
  await soon(logged).toEqual(typed);
  clearInterval(flood);
});
