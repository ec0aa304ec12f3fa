import { expect, test } from 'vitest';
import { seriousFaultsIn } from '../support/axe.ts';
import { openPage, soon } from '../support/browser.ts';
import { type RunningHub, startHub } from '../support/hub.ts';

/** Each line is `HH:MM kHz CALL EXCHANGE`, on the first day of a contest that is long over. */
async function startLog(hub: RunningHub, contest: string, day: string, lines: string[]) {
  await hub.api('POST', 'logs', {
    contest,
    call: 'W9XYZ',
    sent: contest.includes('WW') ? 'IL' : '',
  });
  for (const line of lines) {
    const [clock, khz, call, ...exchange] = line.split(' ');
    const qso = { time: `${day}T${clock}:00Z`, hz: Number(khz) * 1000, call };
    await hub.api('POST', 'qsos', { ...qso, exchange: exchange.join(' ') });
  }
}

async function atTheDesk(hub: RunningHub, height?: number) {
  const screen = await openPage(hub, { height });
  const { page, call } = screen;
  await call.waitFor();
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  return {
    ...screen,
    press,
    type: (text: string) => page.keyboard.type(text),
    focused: (name: string) => screen.labelled(name).and(page.locator(':focus')).waitFor(),
    command: async (words: string) => {
      await press('Control+p');
      await page.keyboard.type(`${words}\n`);
    },
    logged: async (say: (qso) => string) => (await hub.api('GET', 'qsos')).map(say),
    seriousFaults: () => seriousFaultsIn(page, '.log, .score, .rate, .multipliers'),
  };
}

function isWhollySeen(element): boolean {
  const { left, top, bottom } = element.getBoundingClientRect();
  return [top + 1, bottom - 1].every(
    (y) => element.ownerDocument.elementFromPoint(left + 8, y) === element,
  );
}

const WEEKEND = [
  '00:01 14085 DL1ABC 14',
  '00:02 14085 K1ABC 5 MA',
  '00:03 14085 JA1XYZ 25',
  '01:10 7045 K1ABC 5 ME',
  '01:11 7045 G4AAA 14',
  '01:20 3580 K1ABC 5 MA',
];

test('without a mouse, QSOs are found, changed together, set aside, deleted and brought back', async () => {
  const hub = await startHub();
  await startLog(hub, 'CQ-WW-RTTY', '2024-09-28', WEEKEND);
  const { call, press, type, focused, logged, textOf, seriousFaults } = await atTheDesk(hub);
  const summary = () =>
    logged((qso) =>
      [qso.time.slice(11, 16), qso.band, qso.operator, qso.unclaimed && 'X', qso.note]
        .filter(Boolean)
        .join(' '),
    );
  const before = await summary();
  await type('n6r');

  await press('Control+f');
  await type('20m\n');
  await press('Control+a', 'Enter');
  await soon(() => textOf('QSOs shown')).toBe('3 of 6, 3 selected');
  await type('+0:30');
  await press('Tab', 'Tab', 'Tab');
  await type('n9op');
  expect(await seriousFaults()).toEqual([]);
  await press('Enter');
  await soon(summary).toEqual([
    '00:31 20m N9OP',
    '00:32 20m N9OP',
    '00:33 20m N9OP',
    ...before.slice(3),
  ]);
  await focused('Log');
  await press('Escape');

  await press('Control+l', 'ArrowDown', 'Shift+ArrowDown', 'Control+x');
  await soon(async () => (await summary()).slice(3)).toEqual([
    '01:10 40m X',
    '01:11 40m X',
    '01:20 80m',
  ]);
  await press('Delete');
  await soon(summary).toHaveLength(4);
  for (const said of ['deleting 2', 'changing 2', 'changing 3']) {
    await press('Control+z');
    await call.page().getByText(`Undid ${said} QSOs.`).waitFor();
  }
  expect(await summary()).toEqual(before);

  await type('ja1');
  await soon(() => textOf('QSOs shown')).toBe('1 of 6');
  await press('Escape', 'Control+i');
  await type('Asked for 10m\n');
  await soon(async () => (await summary()).at(-1)).toBe('01:20 80m Asked for 10m');
  await focused('Call');
  await type('o');
  await soon(() => call.inputValue()).toBe('N6RO');
});

test('a suspect is a click from its edit, which warns that the contest is over; score, multipliers and rate follow', async () => {
  const hub = await startHub();
  await startLog(hub, 'CQ-WW-RTTY', '2023-09-23', WEEKEND.slice(0, 2));
  const [earlier] = await hub.api('GET', 'logs');
  await startLog(hub, 'CQ-WW-RTTY', '2024-09-28', WEEKEND);
  const { page, labelled, button, press, type, textOf, seriousFaults } = await atTheDesk(hub);
  const states = labelled('States and provinces');
  const worked = () => states.locator('.worked').allTextContents();

  await soon(() => textOf('Score by band and mode')).toMatch(
    /40m\s+2\s+0\s+4\s+5[^]*All\s+6\s+0\s+12\s+15/,
  );
  await soon(() => textOf('Timers')).toMatch(/On\s+0:14\s+Off\s+1:06, 1 break/);
  await soon(worked).toEqual(['MA']);
  await states.getByRole('button', { name: /^40m/ }).click();
  await soon(worked).toEqual(['ME']);

  await button('Suspects').click();
  await page.getByText('ME here, but MA on 20m, 80m').click();
  await labelled('Rcvd QTH').fill('ma');
  await soon(() => textOf('Edit QSO')).toContain('its sponsor forbids correcting');
  expect(await seriousFaults()).toEqual([]);
  await labelled('UTC').fill('25:00');
  await press('Enter');
  await soon(() => textOf('Edit QSO')).toContain('Give the time like');
  await labelled('UTC').fill('0205');
  await press('Enter');
  await page.getByText('No QSO looks wrong.').waitFor();
  await soon(worked).toEqual(['MA']);
  await button('Needed').click();
  await soon(() => states.getByRole('listitem').count()).toBe(62);

  const chart = () => page.getByRole('figure').getAttribute('aria-label');
  await soon(chart).toBe('QSOs by hour. 0000Z: 3, 0100Z: 2, 0200Z: 1');
  await button('Goal').click();
  await type('5 1 0\n');
  await soon(chart).toContain('0000Z: 3 of 5, 0100Z: 2 of 1');
  await button('Goal').click();
  await labelled('Or an earlier log').selectOption(earlier.name);
  await button('Set the goal').click();
  await soon(() => textOf('Against the goal')).toBe('4 ahead');

  await hub.api('PATCH', 'settings', { theme: 'light' });
  await page.locator('[data-theme=light]').waitFor();
  await button('Needed').click();
  await button('Paper').click();
  await page.getByRole('row', { name: /G4AAA/ }).click();
  expect(await seriousFaults()).toEqual([]);
});

test('a paper log is typed in at speed, over midnight and a change of band, also in a window of its own', async () => {
  const hub = await startHub();
  await startLog(hub, 'CQ-WPX-CW', '2024-05-25', ['23:50 14025 DL1ABC 1']);
  const { page, labelled, type, press, command, logged, focused } = await atTheDesk(hub);
  const summary = () =>
    logged(
      (qso) =>
        `${qso.time.slice(8, 16)} ${qso.band} ${qso.call} ${qso.sent.serial} ${qso.received.serial}`,
    );
  await command('paper log');
  await focused('Time');
  await type('2358 k1abc 12\n k2abc 13\n 40m\nk3abc 14\n02 k4abc 15\n');
  await press('Shift+Tab');
  await type('20 +3 k5a?c 16\n');
  await page.getByText('K5A?C is not a callsign.').waitFor();
  await type('k5abc\n k6abc 17\n');
  await soon(async () => (await summary()).slice(1)).toEqual([
    '25T23:58 20m K1ABC 002 12',
    '25T23:58 20m K2ABC 003 13',
    '25T23:58 40m K3ABC 004 14',
    '26T00:02 40m K4ABC 005 15',
    '26T00:05 40m K5ABC 020 16',
    '26T00:05 40m K6ABC 021 17',
  ]);

  await press('Escape');
  const opening = page.waitForEvent('popup');
  await command('Log: pop out');
  const popout = await opening;
  await popout.getByRole('row', { name: /K4ABC/ }).dblclick({ position: { x: 20, y: 8 } });
  await popout.keyboard.type('d\n');
  await soon(summary).toContain('26T00:02 40m K4ABCD 005 15');

  await labelled('Call').focus();
  const charting = page.waitForEvent('popup');
  await command('Rate: pop out');
  await (await charting).locator('figure canvas').waitFor();
});

test('a sorted log edits the row that is seen, and is newest first again when a QSO is logged', async () => {
  const hub = await startHub();
  await startLog(hub, 'CQ-WW-RTTY', '2024-09-28', WEEKEND.slice(0, 5));
  const { page, button, press, type, command, focused, logged, seriousFaults } = await atTheDesk(
    hub,
    700,
  );
  const calls = async () => (await page.locator('.log td b').allInnerTexts()).join(' ');
  await page.getByTitle('Sort by call').click();
  await soon(calls).toBe('DL1ABC G4AAA JA1XYZ K1ABC K1ABC');
  await page.getByText('Sorted by call. Last QSO: G4AAA').waitFor();
  expect(await seriousFaults()).toEqual([]);

  // The window is low, and the entry has grown to say that the contest is over.
  await page.getByRole('row', { name: /DL1ABC/ }).dblclick({ position: { x: 20, y: 8 } });
  for (const control of [page.getByLabel('Station', { exact: true }), button('Save')])
    await soon(() => control.evaluate(isWhollySeen)).toBe(true);
  await button('Cancel').click();
  await focused('Call');

  await press('Control+l', 'Control+ArrowDown', 'End', 'Shift+ArrowUp', 'Delete');
  await soon(() => logged(({ call }) => call)).toEqual(['K1ABC', 'JA1XYZ', 'K1ABC']);
  await press('Escape');
  await soon(calls).toBe('K1ABC JA1XYZ K1ABC');

  await command('sort the log by call');
  await soon(calls).toBe('JA1XYZ K1ABC K1ABC');
  await focused('Call');
  await type('zl1aa 32');
  await press('Alt+Enter');
  await soon(calls).toBe('ZL1AA K1ABC JA1XYZ K1ABC');
  expect(await button('Newest first').count()).toBe(0);
});
