import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { type Macro, MACROS } from '../../../src/core/entry/macro-table.ts';
import { parseMessage } from '../../../src/core/entry/macros.ts';
import type { Order } from '../../../src/core/entry/message-parts.ts';
import { previewOf } from '../../../src/core/entry/preview.ts';
import { obeyOutsideMacros } from '../../../src/hub/operating/outside-macros.ts';
import { operatorAt } from '../../support/operator.ts';

beforeEach(() => void vi.useFakeTimers({ now: Date.UTC(2027, 0, 2, 18, 42, 7) }));
afterEach(() => void vi.useRealTimers());

function ordersOf({ entry }: ReturnType<typeof operatorAt>) {
  const orders: Order[] = [];
  entry.on('order', (order) => orders.push(order));
  return orders;
}

test('every macro can be written by each of its names, in capitals or not', () => {
  const written = Object.entries<Macro>(MACROS).flatMap(([row, macro]) =>
    [row, ...(macro.also?.split(' ') ?? [])].map((name) =>
      name.length === 1 ? name : `{${name}${macro.kind === 'read' ? macro.example : ''}}`,
    ),
  );
  expect(new Set(written).size).toBe(written.length);
  expect(written.length).toBeGreaterThan(124);
  for (const text of [...written, ...written.map((one) => one.toLowerCase())])
    expect(() => parseMessage(text, { mode: 'CW', messages: [] }), text).not.toThrow();
});

test.each([
  ['{TIME2} {TIMEGMT} {TIMESTAMP}', '1842 18:42:07 2027-01-02 1842'],
  ['{LASTCALL} {PREVTIME} {LASTEXCH}', 'K1ABC 1842 FN42'],
  [
    '{GRIDSQUARE} {GRIDBEARING} {REVGRIDBEARING} {KMGRIDDISTANCE} {ROVERQTH}',
    'CM87 271 68 2929 EN52',
  ],
  [
    '{FREQ} {LRMHZ} {OTHERFREQ} {OTHERFREQROUND} {OTHERMHZ} {OTHERBAND} {RRMHZ}',
    '14080.0 14 3582.4 3582 3.5 80M 3.5',
  ],
  ['TU{BEEP} {PROFILE1}{FILE:a.txt}{CTRL-C}{AUXANTSEL 03}*', 'TU W9XYZ'],
  ['{FKEY(UP *%DOWN)} {FKEY(F5%F4)}', 'UP W9XYZ N6RO'],
])('%s sends %s', async (message, sent) => {
  const op = operatorAt({ contest: 'MAKROTHEN-RTTY', sent: 'EN52' });
  op.settings.change({ twoRadios: { setup: 'so2r' } });
  op.radios[0].qsy({ hz: 14_080_000 });
  op.radios[1].qsy({ hz: 3_582_400 });
  op.type('K1ABC', 'FN42');
  await op.press('{LOG}');
  op.type('N6RO', 'CM87');
  expect(await op.press(message)).toBe(sent);
});

test('in CW a frequency has R for its point, and with one radio there is no other', async () => {
  const op = operatorAt({ contest: 'CQ-WPX-CW' });
  op.radio.qsy({ hz: 7_025_300 });
  expect(await op.press('{FREQ} {OTHERFREQ}{CTRLF1}')).toBe('7025R3');
});

test('{VARYMSG1} sends its second text every third time, and the line under the entry foresees it', async () => {
  const op = operatorAt();
  op.edit('rtty', 'run', 3, '{VARYMSG1 &TU&TU {MYCALL}&3&}{VARYMSG2&& 73&0&}');
  const sent = [];
  for (let count = 0; count < 6; count++) {
    const foreseen = previewOf('{F3}', op.entry.now()).text;
    sent.push(await op.press('{F3}'));
    expect(sent.at(-1)).toBe(foreseen);
  }
  expect(sent).toEqual(['TU', 'TU', 'TU W9XYZ', 'TU', 'TU', 'TU W9XYZ']);
});

test.each([
  ['{VARYMSG1&TU&{MYCAL}&3&}', '{MYCAL} is not a macro'],
  ['{VARYMSG1&TU&}', 'needs two messages and a number'],
  ['{FKEY(CQ)}', 'needs two messages'],
  ['{CAT1HEX FE F}', 'pairs of hexadecimal digits'],
  ['{CAT1ASC}', 'needs a command'],
  ['{CAT1ASC KY {CALL};}', 'with no macro'],
  ['{TELNET DX 14000 {CALL}}', 'with no macro'],
  ['{LOG NOW}', 'is not a macro'],
])('%s is refused', (text, why) => expect(() => operatorAt().act(text)).toThrow(why));

test('{END}{FREQUP} tunes once the message is out, by the operator’s step, and {END} in a key does not hold back the log', async () => {
  const op = operatorAt();
  op.radio.qsy({ hz: 14_085_000 });
  op.edit('rtty', 'run', 3, 'TU{END}{FREQUP}');
  op.type('K1ABC', 'MA');
  await op.press();
  op.act({ kind: 'enter' });
  expect([op.logbook.log.qsos.length, op.radio.current.hz]).toEqual([1, 14_085_000]);
  await op.onAir();
  expect(op.entry.state.turn, 'with no radio control').toEqual({ toHz: 14_086_000, byHz: 1000 });
  op.settings.change({ entry: { stepKhz: 5 } });
  await op.press('{FREQDN}');
  expect([op.radio.current.hz, op.logbook.log.qsos[0].hz]).toEqual([14_081_000, 14_085_000]);
});

test('{COMMENT} goes with the QSO in the entry, or else with the last, and not with a wiped one', async () => {
  const op = operatorAt();
  op.type('N6RO', 'CA');
  await op.press('{COMMENT Wiped}{WIPE}');
  op.type('K1ABC', 'MA');
  await op.press('{COMMENT Loud}{LOG}');
  await op.press('{COMMENT QSY 40}');
  expect(op.logbook.log.qsos).toMatchObject([{ call: 'K1ABC', note: 'Loud; QSY 40' }]);
});

test('macros switch AFC and NET, move the caret, stop sending and open QTCs', async () => {
  const op = operatorAt({ contest: 'DARC-WAEDC-RTTY' });
  op.type('DL1ABC');
  await op.press('{DISABLEAFC}{DISABLENET}{SPACE}');
  expect([op.radio.current.modem, op.entry.draft.caret]).toMatchObject([
    { afc: false, net: false },
    1,
  ]);
  await op.press('{ENABLEAFC}{ENABLENET}{CTRLHOME}');
  expect([op.radio.current.modem, op.entry.draft.caret]).toMatchObject([
    { afc: true, net: true },
    -1,
  ]);
  op.act('{F1}');
  op.act('{STOPTX}');
  expect(op.transmitter.state.transmitting).toBe(false);
  await op.press('{DIGQTCR}');
  expect(op.position.qtc.series).toMatchObject({
    direction: 'received',
    typed: { call: 'DL1ABC' },
  });
});

test('the rotator and the other stations are asked as their buttons ask them, and the words for them stay off the air', async () => {
  const op = operatorAt();
  const asked: unknown[] = [];
  const route = ({ body }: { body?: unknown }) => void asked.push(body ?? 'stop');
  const stations = [{ name: 'Mult', radios: [{ hz: 7_044_200, mode: 'RTTY', running: true }] }];
  const routes = {
    'PUT rotator': route,
    'POST rotator/stop': route,
    'POST sharing/chat': route,
    'GET sharing': () => ({ stations }),
  };
  obeyOutsideMacros({ positions: [op], routes, report: op.report });
  op.type('OH2ABC');
  const message =
    '{TURNROTOR}{LONGPATH}{STOPROTOR}QSY {PASS 7000}{PASSMSG mult}{MESSAGE} ! needs 40 @ once';
  expect(await op.press(message)).toBe('QSY 7044');
  expect(asked).toEqual([
    { degrees: 29 },
    { degrees: 209 },
    'stop',
    { text: '', to: 'Mult', pass: { call: 'OH2ABC', hz: 7_044_200, mode: 'RTTY' } },
    { text: 'OH2ABC needs 40 @ once' },
  ]);
});

describe('CAT commands', () => {
  const bytes = (text: string) => [...Buffer.from(text, 'latin1')];

  test.each([
    ['{CAT1ASC FR0;FT1;}', { radio: 0, commands: [bytes('FR0;'), bytes('FT1;')] }],
    [
      '{cat2asc #MKA1;/KY a b;\\X<0D>}',
      { radio: 1, commands: ['#MKA1;', 'KY a b;', 'X\r'].map(bytes) },
    ],
    [
      '{CATA1HEX FE FE 94 E0 0F 01 FD / 00ff}',
      { radio: 0, commands: [bytes('\xfe\xfe\x94\xe0\x0f\x01\xfd'), [0, 255]] },
    ],
    ['{CATA2ASC A;}{CATI1ASC B;}{CATI2ASC C;}', { radio: 1, commands: [bytes('C;')] }],
    ['{CATACTASC RC;}', { commands: [bytes('RC;')] }],
  ])('%s', async (message, order) => {
    const op = operatorAt();
    const orders = ordersOf(op);
    expect(await op.press(`${message}TU`)).toBe('TU');
    expect(orders).toEqual([{ to: 'radio', ...order }]);
  });

  test.each(['RTTY', 'PSK31', 'CW'])(
    'in %s, text from the air, the log or the call history is only ever text',
    async (mode) => {
      const op = operatorAt({ contest: 'GENERAL' });
      const orders = ordersOf(op);
      const commands: string[] = [];
      const evil = '{CAT1ASC TX;}{TELNET BYE}{F1}{WIPE}*';
      op.entry.surroundings = { ...op.entry.surroundings!, nameOf: () => evil };
      op.radio.qsy({ mode });
      op.type('K1ABC', evil);
      await op.press('{LOG}');
      op.entry.on('command', (command) => commands.push(command));
      op.type('{FREQUP}{F1}');
      const sent = await op.press(
        '! {NAME} {LASTEXCH} {VARYMSG1&{CHNAME}&!&0&} {FKEY({LASTEXCH}%)}',
      );
      expect(sent.match(/CAT1ASC/g)).toHaveLength(4);
      expect(sent).not.toContain('W9XYZ');
      expect([orders, commands, op.entry.draft.call]).toEqual([[], [], '{FREQUP}{F1}']);
    },
  );
});

describe('messages that follow each other', () => {
  test.each(['RTTY', 'PSK31', 'CW'])(
    'in %s, F4 twice with the message * sends two calls',
    async (mode) => {
      const op = operatorAt({ contest: 'GENERAL' });
      op.radio.qsy({ mode });
      op.edit(mode === 'CW' ? 'cw' : 'rtty', 'run', 4, '*');
      op.act('{F4}');
      op.act('{F4}');
      expect(await op.onAir()).toBe('W9XYZ W9XYZ');
      expect(await op.press('{F4}{F4}')).toBe('W9XYZ W9XYZ');
    },
  );

  test('N1MM’s messages, which have no spaces at their ends and his call in F2, do not run together', async () => {
    const op = operatorAt();
    op.edit('rtty', 'run', 2, '{TX}! 599 {EXCH}{RX}');
    op.edit('rtty', 'run', 5, '{TX}!{RX}');
    op.edit('rtty', 'run', 11, '{TX}!{LOGTHENPOP}NOW {F5}{F2}{RX}');
    op.type('K1ABC', 'MA');
    expect(await op.press()).toBe('K1ABC 599 IL');
    op.act({ kind: 'stack', call: 'N6RO' });
    expect(await op.press('{F11}')).toBe('K1ABC NOW N6RO 599 IL');
  });
});

test('in keyboard sending * is our call, and a character that the mode lacks is named', async () => {
  const op = operatorAt();
  op.keys.keyboard(true);
  op.keys.typed('de *');
  expect(op.problems).toEqual([]);
  op.keys.typed(' 5%');
  op.keys.keyboard(false);
  expect([await op.onAir(), op.problems]).toEqual(['DE W9XYZ 5', ['Not sent: RTTY has no %']]);
});
