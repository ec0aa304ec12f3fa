import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { CW, PROSIGNS } from '../../../src/core/codes/morse.ts';
import { station } from '../../support/station.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function operator(options: Parameters<typeof station>[0] = { contest: 'CQ-WPX-CW', sent: '' }) {
  const it = station(options);
  const over = async () => {
    it.keyer.finish();
    await vi.advanceTimersByTimeAsync(1);
    return it.keyer.overs.at(-1);
  };
  const enter = () => (it.act({ kind: 'enter' }), over());
  return { ...it, over, enter };
}

test('a run in CW sends cut numbers, repeats a corrected call before TU and logs digits', async () => {
  const { enter, type, logbook } = operator();
  expect(await enter()).toBe('CQ TEST W9XYZ W9XYZ');
  type('K1AB');
  expect(await enter()).toBe('K1AB 5NN TT1');
  type('K1ABC', '12');
  expect(await enter()).toBe('K1ABC TU W9XYZ');
  expect(logbook.log.qsos).toMatchObject([
    { call: 'K1ABC', mode: 'CW', sent: { rst: '599', serial: '001' } },
  ]);
});

test.each([
  ['none', '091 109'],
  ['leading', 'T91 109'],
  ['TN', 'TN1 1TN'],
  ['TAN', 'TNA ATN'],
] as const)(
  'serials 091 and 109 with %s cut numbers go as %s, and never in RTTY',
  (cutNumbers, expected) => {
    const { keys, entry, type, settings, radio, transmitter } = operator();
    settings.change({ entry: { cutNumbers } });
    type('K1ABC');
    const sent = (serial: string) => {
      transmitter.abort();
      entry.change({ progress: { sent: { rst: '599', serial } } });
      return keys.sendMessage('{EXCH}');
    };
    expect(`${sent('091')} ${sent('109')}`).toBe(expected);
    radio.qsy({ mode: 'RTTY' });
    expect(sent('091')).toBe('091');
  },
);

test('a change of speed ends with its message, and the next key follows after a space', async () => {
  const { act, over } = operator();
  act('<<5nn~{SK}');
  act('TU');
  expect(await over()).toBe(
    `${CW.faster.repeat(2)}5NN${CW.halfSpace}${PROSIGNS.SK}${CW.slower.repeat(2)} TU`,
  );
});

test('what was copied or typed is text, and no command', async () => {
  const { act, keys, type, over } = operator();
  type(`K1<[A]\\~^\u001b${CW.carrier}BC`);
  act('!');
  expect(await over()).toBe('K1ABC');
  keys.keyboard(true);
  keys.typed(`<a>]\n${CW.carrier}b`);
  expect(await over()).toBe('A B');
  expect(() => act('TU [73]')).toThrow('CW cannot send "["');
});

test('tuning ends by itself after ten seconds, or at the next key', async () => {
  const { act, keyer, transmitter } = operator();
  act({ kind: 'tune' });
  await vi.advanceTimersByTimeAsync(9999);
  expect([keyer.overs, transmitter.state.transmitting]).toEqual([[CW.carrier], true]);
  await vi.advanceTimersByTimeAsync(1);
  expect(transmitter.state.transmitting).toBe(false);
  act({ kind: 'tune' });
  act('{F4}');
  await vi.advanceTimersByTimeAsync(11_000);
  expect([keyer.overs.at(-1), transmitter.state.transmitting]).toEqual(['W9XYZ', true]);
});

test('the paddle ends a CQ and its repeats', async () => {
  const { act, keyer } = operator();
  act({ kind: 'toggleRepeat' });
  act('{F1}');
  keyer.listener!.interrupted();
  await vi.advanceTimersByTimeAsync(60_000);
  expect(keyer.overs).toHaveLength(1);
});

describe('sending while the call is typed', () => {
  function typist() {
    const it = operator();
    it.settings.change({ entry: { startCallAtLetter: 1 } });
    const typeKeys = (text: string) =>
      Array.from(text, (key) => it.type(it.entry.draft.call + key));
    return { ...it, typeKeys };
  }

  test('starts at the first letter of the suffix, and Enter goes on without a break or a repeat', () => {
    const { typeKeys, keyer, act } = typist();
    typeKeys('DL1');
    expect(keyer.overs).toEqual([]);
    typeKeys('ABC');
    expect(keyer.overs).toEqual(['DL']);
    keyer.listener!.progress('D');
    act({ kind: 'enter' });
    expect([keyer.overs, keyer.holding]).toEqual([['DL1ABC 5NN TT1'], false]);
  });

  test('a letter that has not gone out can be corrected', () => {
    const { typeKeys, type, keyer, act } = typist();
    typeKeys('DL1ABC');
    type('DL1AXC');
    for (const letter of 'DL1A') keyer.listener!.progress(letter);
    act({ kind: 'enter' });
    expect(keyer.overs).toEqual(['DL1AXC 5NN TT1']);
  });

  test('after a correction to what has gone out, the whole call is sent again', () => {
    const { typeKeys, type, keyer, act } = typist();
    typeKeys('DL1A');
    type('DK1ABC');
    act({ kind: 'enter' });
    expect(keyer.overs).toEqual(['DL DK1ABC 5NN TT1']);
  });

  test('a typist who stops is not left on the air', () => {
    const { typeKeys, keyer } = typist();
    typeKeys('K1A');
    for (const letter of 'K1A') keyer.listener!.progress(letter);
    expect(keyer.holding).toBe(true);
    vi.advanceTimersByTime(1500);
    expect(keyer.holding).toBe(false);
  });

  test('after Esc, typing sends nothing more', () => {
    const { typeKeys, type, keyer, transmitter } = typist();
    typeKeys('K1A');
    transmitter.abort();
    type('K1');
    typeKeys('ABC');
    expect([keyer.overs, transmitter.state.transmitting]).toEqual([['K1'], false]);
  });

  test.each(['40M', '14025', 'PSK31', 'RTTY'])('%s is no call, and sends nothing', (text) => {
    const { typeKeys, keyer } = typist();
    typeKeys(text);
    expect(keyer.overs).toEqual([]);
  });
});

test.each([
  ['CW', 'leading', '001', '1 1 1'],
  ['CW', 'TN', '090', 'NT NT NT'],
  ['RTTY', 'leading', '010', '10 10 10'],
  ['RTTY', 'leading', '000', '0 0 0'],
] as const)(
  'without leading zeros, in %s with %s cut numbers, serial %s goes as %s',
  (mode, cutNumbers, serial, expected) => {
    const { keys, entry, type, settings, radio } = operator();
    settings.change({ entry: { leadingZeros: false, cutNumbers } });
    radio.qsy({ mode });
    type('K1ABC');
    entry.change({ progress: { sent: { rst: '599', serial } } });
    expect(keys.sendMessage('# {NR} {EXCH}')).toBe(expected);
  },
);
