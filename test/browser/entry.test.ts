import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { startHub, startRoundup } from '../support/hub.ts';
import { lengthenCq } from '../support/long-cq.ts';

async function operating(options?: Parameters<typeof startRoundup>[0]) {
  const hub = await startRoundup(options);
  const screen = await openPage(hub);
  await screen.audioIsUp();
  const logged = async () =>
    (await hub.api('GET', 'qsos')).map((qso) =>
      [qso.call, ...Object.values(qso.received)].join(' '),
    );
  return { hub, logged, keyboard: screen.page.keyboard, ...screen };
}

test('a newcomer gives a call and a state, and is ready to type', async () => {
  const hub = await startHub();
  const { page, labelled, button, call, textOf } = await openPage(hub);
  await page.locator('input:focus').waitFor();
  await page.keyboard.type('w9xyz');
  await labelled('Contest').selectOption('ARRL-RTTY');
  await button('Start the log').click();
  await soon(() => page.getByRole('alert').innerText()).toMatch(/state or province/i);
  await labelled('State or province').fill('il');
  await page.keyboard.press('Enter');
  await call.waitFor();
  await page.keyboard.type('dl1abc');
  await soon(() => call.inputValue()).toBe('DL1ABC');
  await soon(() => textOf('Call status')).toMatch(
    /NEW MULT DL\s*Fed. Rep. of Germany\s*· EU\s*\d+°/,
  );
  await soon(() => textOf('Enter will')).toBe('Enter sends DL1ABC 599 IL IL DL1ABC');
});

test('typing the next QSO at once, without waiting for the hub, loses and misplaces nothing', async () => {
  const { keyboard, logged, textOf } = await operating();
  await keyboard.press('Control+m');
  await soon(() => textOf('Enter will')).toContain('Type a call');
  await keyboard.type('k1abc ma\nn6ro 599 ca\ndl1abc 12\nk1abc');
  await soon(logged).toEqual(['K1ABC 599 MA', 'N6RO 599 CA', 'DL1ABC 599 12']);
  await soon(() => textOf('Call status')).toMatch(/DUPE[^]*on 20m: 599 MA/);
  await soon(() => textOf('Total score')).toBe('9');
});

/** Keys pressed on K1ABC, and what they leave, with the caret shown. */
const CORRECTIONS = [
  ['Home w Delete', 'W|1ABC'],
  ['ArrowLeft ArrowLeft Backspace x y', 'K1XY|BC'],
  ['Shift+Home n 6 r o', 'N6RO|'],
  ['x ControlOrMeta+a n 6', 'N6|'],
  ['Shift+ArrowLeft Shift+ArrowLeft ArrowLeft x', 'K1AX|BC'],
  ['Home ArrowRight Shift+ArrowRight 2 End x', 'K2ABCX|'],
  ['Home Backspace ArrowLeft # w', 'W|K1ABC'],
  ['x Control+Backspace n', 'N|'],
];

test.skipIf(process.platform === 'win32')(
  'a call is corrected the same way while the hub is still answering the key before',
  async () => {
    const { hub, keyboard, call, labelled, logged } = await operating();
    const withCaret = () =>
      call.evaluate(({ value, selectionStart, selectionEnd }) =>
        [value.slice(0, selectionStart), value.slice(selectionEnd)].join('|'),
      );
    const atOnce = (type) => type();
    const beforeTheAnswer = async (type) => {
      hub.signal('SIGSTOP');
      await keyboard.press('Alt+u');
      await type();
      hub.signal('SIGCONT');
    };

    for (const [keys, left] of CORRECTIONS) {
      for (const when of [atOnce, beforeTheAnswer]) {
        await call.fill('K1ABC');
        await when(async () => {
          for (const key of keys.split(' ')) await keyboard.press(key);
        });
        await expect.poll(withCaret, { message: `${keys}, ${when.name}` }).toBe(left);
      }
    }
    await beforeTheAnswer(() => call.fill('IT9ABC'));
    await soon(withCaret).toBe('IT9ABC|');

    // A selection in one QSO says nothing about the next.
    await labelled('QTH or Nr').fill('12');
    await call.selectText();
    hub.signal('SIGSTOP');
    await keyboard.press('Alt+Enter');
    await keyboard.type('n6ro');
    hub.signal('SIGCONT');
    await soon(logged).toEqual(['IT9ABC 599 12']);
    await soon(withCaret).toBe('N6RO|');

    await hub.api('PATCH', 'settings', { entry: { oneLineExchange: true } });
    await labelled('Exchange').fill('CA');
    await beforeTheAnswer(async () => {
      await keyboard.press('Home');
      await keyboard.type('579 ');
    });
    await soon(() => labelled('Exchange').inputValue()).toBe('579 CA');
  },
);

test.skipIf(process.platform === 'win32')(
  'whole QSOs that are typed while the hub stands still are logged in order, also after Esc',
  async () => {
    const { hub, keyboard, call, logged } = await operating();
    hub.signal('SIGSTOP');
    for (const qso of ['k1abc ma', 'n6ro ca', 'w1aw ct']) {
      await keyboard.type(qso);
      await keyboard.press('Alt+Enter');
    }
    await keyboard.type('dl1 ');
    await keyboard.press('Shift+Tab');
    await keyboard.press('Shift+Tab');
    await keyboard.type('x');
    await keyboard.press('Backspace');
    await keyboard.press('Escape');
    const typed = await call.inputValue();
    hub.signal('SIGCONT');
    await soon(logged).toEqual(['K1ABC 599 MA', 'N6RO 599 CA', 'W1AW 599 CT']);
    expect([typed, await call.inputValue()]).toEqual(['DL1', 'DL1']);
  },
);

test.skipIf(process.platform === 'win32')(
  'QSOs that were typed ahead of a hub that died come back one by one',
  async () => {
    const { hub, keyboard, call, page } = await operating();
    hub.signal('SIGSTOP');
    for (const qso of ['k1abc ma', 'n6ro ca']) {
      await keyboard.type(qso);
      await keyboard.press('Alt+Enter');
    }
    await keyboard.type('w1a');
    await hub.stop('SIGKILL');
    await page.getByText('Next: N6RO, W1A').waitFor();
    const again = await startHub({ data: hub.data, port: hub.port });
    await page.getByLabel('hub up', { exact: true }).waitFor();
    for (const shown of ['K1ABC', 'N6RO']) {
      await soon(() => call.inputValue()).toBe(shown);
      await keyboard.press('Alt+Enter');
    }
    await soon(() => call.inputValue()).toBe('W1A');
    expect(await again.api('GET', 'qsos')).toMatchObject([
      { call: 'K1ABC', received: { qth: 'MA' } },
      { call: 'N6RO', received: { qth: 'CA' } },
    ]);
  },
);

test('Space skips the report, Tab visits it, and a wipe can be taken back', async () => {
  const { keyboard, logged, call } = await operating();
  for (const text of ['k1abc', '579']) {
    await keyboard.type(text);
    await keyboard.press('Tab');
  }
  await keyboard.type('ma d');
  await soon(() => call.inputValue()).toBe('K1ABCD');
  await keyboard.press('Alt+w');
  await soon(() => call.inputValue()).toBe('');
  await keyboard.press('Alt+w');
  await keyboard.press('Alt+Enter');
  await soon(logged).toEqual(['K1ABCD 579 MA']);
});

test('Esc during a CQ stops it and keeps what was typed; Esc again wipes', async () => {
  const { hub, keyboard, call, onAir, offAir, sentText } = await operating();
  await lengthenCq(hub);
  await keyboard.press('F1');
  await onAir();
  await keyboard.type('k1a');
  await keyboard.press('Escape');
  await offAir();
  await soon(() => call.inputValue()).toBe('K1A');
  expect((await sentText()).join()).not.toContain('ENDS');
  await keyboard.press('Escape');
  await soon(() => call.inputValue()).toBe('');
});

test('a frequency typed in the call field, or a band clicked, sets where we are', async () => {
  const { keyboard, labelled, button, hub, textOf } = await operating();
  await keyboard.type('7044.5');
  await soon(() => textOf('Enter will')).toBe('Enter goes to 7044.50 kHz');
  await keyboard.press('Enter');
  await soon(() => labelled('Frequency').inputValue()).toBe('7044.50');
  await button('15m').click();
  await soon(() => labelled('Frequency').inputValue()).toBe('21080.00');
  await keyboard.type('k1abc ma');
  await keyboard.press('Alt+Enter');
  await soon(() => hub.api('GET', 'qsos')).toMatchObject([{ band: '15m', hz: 21_080_000 }]);
});

test('a message edited on the page is sent at once, and a wrong one is kept to be fixed', async () => {
  const { keyboard, labelled, button, page, sentText } = await operating();
  await button('Settings').click();
  await labelled('F4 message').fill('DE {MYCAL}');
  await page.getByText('Not saved: {MYCAL} is not a macro').waitFor();
  await labelled('F3 message').fill('TU 73');
  await button('Close').click();
  await page.getByText('Run F4 is not in force').waitFor();
  await button('Settings').click();
  expect(await labelled('F3 message').inputValue()).toBe('TU 73');
  expect(await labelled('F4 message').inputValue()).toBe('DE {MYCAL}');
  await labelled('F4 message').fill('de {MYCALL}');
  await button('Reset F4: yours, here').waitFor();
  await keyboard.press('F4');
  await soon(sentText).toEqual(['DE W9XYZ']);
});

test('keyboard sending goes out as it is typed, and Enter returns to receive and to the entry', async () => {
  const { keyboard, labelled, sentText, offAir, call } = await operating();
  await keyboard.press('Control+k');
  await labelled('Keyboard sending').waitFor();
  await keyboard.type('gl; 73');
  await soon(sentText).toEqual(['GL; 73']);
  await keyboard.press('Enter');
  await offAir();
  await keyboard.type('k1');
  await soon(() => call.inputValue()).toBe('K1');
});

test('a QSO is edited and deleted in the log with the score following, and the delete undone', async () => {
  const { hub, page, keyboard, labelled, button, textOf, logged } = await operating();
  await hub.api('POST', 'qsos', { call: 'K1ABC', exchange: 'MA' });
  await hub.api('POST', 'qsos', { call: 'K3MD', exchange: 'PS' });
  await soon(() => textOf('Log')).toContain('PS is not a known state');
  await soon(() => textOf('Total score')).toBe('2');
  await keyboard.press('Control+q');
  await labelled('Rcvd QTH or Nr').fill('pa');
  await keyboard.press('Enter');
  await soon(() => textOf('Total score')).toBe('4');

  await page.getByRole('row', { name: /K1ABC/ }).hover();
  await button('Delete K1ABC').click();
  await soon(() => textOf('Total score')).toBe('1');
  await button('Undo').click();
  await soon(logged).toEqual(['K1ABC 599 MA', 'K3MD 599 PA']);
});

test('neither a reload nor a killed hub loses what was typed', async () => {
  const { hub, page, keyboard, labelled, call, logged } = await operating();
  await keyboard.type('k1abc ');
  await page.reload();
  await soon(() => call.inputValue()).toBe('K1ABC');

  await hub.stop('SIGKILL');
  await labelled('hub failed').waitFor();
  await keyboard.type('ma');
  await keyboard.press('Alt+Enter');
  await soon(() => page.getByRole('alert').innerText()).toContain('The hub is not answering');
  await startHub({ data: hub.data, port: hub.port });
  await labelled('hub up').waitFor();
  await keyboard.press('Alt+Enter');
  await soon(logged).toEqual(['K1ABC 599 MA']);
});

test('in Sweepstakes the exchange is typed on one line, with later text correcting earlier', async () => {
  const { hub, keyboard, labelled, textOf, logged } = await operating();
  await hub.api('POST', 'logs', { contest: 'ARRL-SS-CW', call: 'W9XYZ', sent: 'A 70 IL' });
  await hub.api('PATCH', 'settings', { entry: { oneLineExchange: true } });
  await labelled('Exchange').waitFor();
  await keyboard.type('n6tr 1a 67lax 23a');
  await soon(() => textOf('Exchange as read')).toBe('23 A 67 LAX');
  await keyboard.press('Enter'); // our exchange
  await keyboard.press('Enter');
  await soon(logged).toEqual(['N6TR 23 A 67 LAX']);
});
