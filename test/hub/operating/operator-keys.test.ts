import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { USUAL_MESSAGES } from '../../../src/core/entry/messages.ts';
import { previewOf } from '../../../src/core/entry/preview.ts';
import { changeStation } from '../../../src/hub/logbook/entrant.ts';
import { LogFile } from '../../../src/store/log-file.ts';
import { written } from '../../support/log-files.ts';
import { station } from '../../support/station.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const ENTER = { kind: 'enter' } as const;

function operator(options?: Parameters<typeof station>[0]) {
  const shack = station(options);
  /** What went out since the last look, played to its end. */
  const onAir = async () => {
    await vi.advanceTimersByTimeAsync(1);
    shack.keyer.finish();
    await vi.advanceTimersByTimeAsync(1);
    return shack.keyer.overs.splice(0).join('|');
  };
  const press = (action: Parameters<typeof shack.act>[0] = ENTER, grabCall?: string) => {
    shack.act(action, grabCall);
    return onAir();
  };
  const work = async (call: string, exchange: string) => {
    shack.type(call, exchange);
    const said = await press();
    await press();
    return said;
  };
  const logged = () =>
    shack.logbook.log.qsos.map((qso) => [qso.call, ...Object.values(qso.received)].join(' '));
  return { ...shack, onAir, press, work, logged };
}

describe('running', () => {
  test('Enter calls CQ, gives the exchange, asks again, then says TU and logs', async () => {
    const op = operator();
    expect(await op.press()).toBe('\nCQ TEST W9XYZ W9XYZ CQ ');
    op.type('K1ABC');
    expect(await op.press()).toBe('\nK1ABC 599 IL IL K1ABC ');
    expect(op.entry.draft.caret).toBe(1);
    expect(await op.press()).toBe('\nAGN AGN ');
    op.type('K1ABC', 'MA');
    expect(await op.press()).toBe('\nTU W9XYZ CQ ');
    expect(op.logged()).toEqual(['K1ABC 599 MA']);
    expect(op.entry.draft).toMatchObject({ call: '', caret: -1 });
  });

  test('a corrected call goes out again before TU, on the same line', async () => {
    const op = operator();
    op.type('K1ABD');
    await op.press();
    op.type('K1ABC', 'MA');
    expect(await op.press()).toBe('\nK1ABC TU W9XYZ CQ ');
  });

  test('another station taken in mid-QSO gets the exchange, and is not logged without it', async () => {
    const op = operator();
    op.type('K1ABC');
    await op.press();
    op.type('N6RO', 'CA');
    expect(await op.press()).toBe('\nN6RO 599 IL IL N6RO ');
    expect(op.logged()).toEqual([]);
  });

  test('a partial call is asked for again and cannot be logged', async () => {
    const op = operator();
    op.type('K1A?', 'MA');
    expect(await op.press()).toBe('\nK1A? AGN AGN ');
    expect(() => op.act('{LOG}')).toThrow('K1A? is not a whole callsign');
  });

  test('a dupe is worked, unless the operator would rather say so', async () => {
    const op = operator();
    await op.work('K1ABC', 'MA');
    expect(await op.work('K1ABC', 'MA')).toContain('599 IL');
    op.settings.change({ entry: { workDupes: false } });
    op.type('K1ABC');
    expect(await op.press()).toBe('\nK1ABC QSO B4 W9XYZ CQ ');
  });

  test('Insert grabs a caller, and repeats the exchange without ever logging', async () => {
    const op = operator();
    expect(await op.press({ kind: 'insert' }, 'K1ABC')).toBe('\nK1ABC 599 IL IL K1ABC ');
    op.type('K1ABC', 'MA');
    expect(await op.press({ kind: 'insert' }, 'N6RO')).toBe('\nK1ABC 599 IL IL K1ABC ');
    expect(op.logged()).toEqual([]);
  });

  test('a tail-ender on the stack is answered in the same over as the TU, with the next serial', async () => {
    const op = operator({ call: 'DL1XYZ', sent: '' });
    op.type('K1ABC', 'MA');
    await op.press();
    op.act({ kind: 'stack', call: 'N6RO' });
    const expected = 'K1ABC TU NOW N6RO 599 002 002 N6RO';
    expect(previewOf('{F11}', op.entry.now())).toEqual({ text: expected, logs: true });
    expect(await op.press()).toBe(`\n${expected} `);
    expect(op.entry.state.stack).toEqual([]);
    op.type('N6RO', 'CA');
    expect(await op.press()).toBe('\nTU DL1XYZ CQ ');
    expect(op.logbook.log.qsos.map(({ sent }) => sent.serial)).toEqual(['001', '002']);
  });

  test('the next-call key with nobody waiting logs and sends the plain TU', async () => {
    const op = operator();
    op.type('K1ABC', 'MA');
    expect(await op.press('{F11}')).toBe('\nTU W9XYZ CQ ');
    expect(op.logged()).toEqual(['K1ABC 599 MA']);
  });
});

describe('searching and pouncing', () => {
  test('Enter gives my call until his exchange is in, then mine, and logs', async () => {
    const op = operator();
    op.act('{S&P}');
    op.type('K1ABC');
    expect(await op.press()).toBe('\nW9XYZ W9XYZ ');
    op.type('K1ABC', 'MA');
    expect(await op.press()).toBe('\nTU 599 IL IL W9XYZ ');
    expect(op.logged()).toEqual(['K1ABC 599 MA']);
    op.type('K1ABC');
    expect(await op.press()).toBe('');
  });

  test('a guessed zone does not make the first Enter log a station that has not answered', async () => {
    const op = operator({ contest: 'CQ-WW-RTTY', sent: '4 IL' });
    op.act('{S&P}');
    op.type('DL1ABC');
    expect(await op.press()).toBe('\nW9XYZ W9XYZ ');
    expect(op.logged()).toEqual([]);
  });

  test('F1 returns to Run', async () => {
    const op = operator();
    op.act('{S&P}');
    await op.press('{F1}');
    expect(op.entry.state.running).toBe(true);
  });
});

describe('serials', () => {
  const dx = () => operator({ call: 'DL1XYZ', sent: '' });

  test.each([1, 2])(
    'deleting QSO %i of three does not free a number, even after a restart',
    async (index) => {
      const op = dx();
      for (const call of ['K1AA', 'K2BB', 'K3CC']) await op.work(call, 'MA');
      op.logbook.apply([{ kind: 'qso', id: op.logbook.log.qsos[index]!.id, deleted: true }]);
      op.logbook.close();
      expect(await operator({ data: op.data }).work('K4DD', 'GA')).toContain('599 004 004');
    },
  );

  test('an X-QSO keeps its number', async () => {
    const op = dx();
    for (const call of ['K1AA', 'K2BB', 'K3CC']) await op.work(call, 'MA');
    op.logbook.apply([
      { kind: 'qso', id: op.logbook.log.qsos[1]!.id, fields: { unclaimed: true } },
    ]);
    await op.work('K4DD', 'GA');
    expect(op.logbook.log.qsos.map(({ sent }) => sent.serial)).toEqual([
      '001',
      '002',
      '003',
      '004',
    ]);
  });

  test('a multi-two entry in WPX numbers each band by itself', async () => {
    const op = operator({ contest: 'CQ-WPX-RTTY', sent: '' });
    changeStation(op.logbook, {
      call: 'W9XYZ',
      sent: '',
      header: { 'CATEGORY-OPERATOR': 'MULTI-OP', 'CATEGORY-TRANSMITTER': 'TWO' },
    });
    for (const band of ['20m', '20m', '40m', '20m']) {
      op.radio.qsy({ band });
      await op.work('K1ABC', '7');
    }
    expect(op.logbook.log.qsos.map(({ sent }) => sent.serial)).toEqual([
      '001',
      '002',
      '001',
      '003',
    ]);
  });

  test('a # in the fixed exchange, as N1MM users write it, never goes on the air', async () => {
    const op = operator({ contest: 'NA-SPRINT-RTTY', sent: '# JOE IL' });
    op.type('K1ABC');
    expect(await op.press('{EXCH}')).toBe('001 JOE IL');
  });

  test('NR? heard after logging gets the number that was sent, and the next QSO the next', async () => {
    const op = dx();
    await op.work('K1ABC', 'MA');
    expect(await op.press('{F9}')).toBe('\n001 001 001 ');
    expect(await op.press('{F2}')).toBe(' 599 001 001 K1ABC ');
    expect(await op.work('N6RO', 'CA')).toContain('599 002 002');
  });

  test('NR? is answered with our own last number, not that of another station on the log', () => {
    const op = operator({ call: 'DL1XYZ', sent: '' });
    op.settings.change({ sharing: { enabled: true, name: 'Run' } });
    op.type('K1ABC', 'MA');
    op.act('{LOG}');
    const [ours] = op.logbook.log.qsos;
    const theirs = {
      ...ours,
      id: 'theirs',
      call: 'K2ABC',
      station: 'Mult',
      sent: { rst: '599', serial: '002' },
    };
    op.logbook.apply([{ kind: 'qso', id: 'theirs', fields: theirs }]);
    expect(op.keys.sendMessage('! #')).toBe('K1ABC 001');
  });

  test('a number on the air is kept for its QSO while another program logs one', async () => {
    const op = dx();
    op.type('K1ABC');
    await op.press();
    expect(op.serials.next({}, 14_085_000)).toBe(2);
  });
});

describe('logging', () => {
  test('a missing exchange is refused with the way round it, and sends no TU', async () => {
    const op = operator();
    op.type('K1ABC');
    expect(() => op.act({ kind: 'signOff' })).toThrow('QTH or Nr is missing. Ctrl+Alt+Enter');
    expect(await op.onAir()).toBe('');
    op.act('{FORCELOG}');
    expect(op.logged()).toEqual(['K1ABC 599']);
  });

  test('when the disk fails the entry stays, no TU goes out, and the next Enter logs', async () => {
    const op = operator();
    op.type('K1ABC', 'MA');
    await op.press();
    vi.spyOn(LogFile.prototype, 'apply').mockImplementationOnce(() => {
      throw new Error('database or disk is full');
    });
    expect(() => op.act(ENTER)).toThrow('The log was not written: database or disk is full');
    expect([op.entry.draft.call, await op.onAir(), op.logged()]).toEqual(['K1ABC', '', []]);
    expect(await op.press()).toBe('\nTU W9XYZ CQ ');
    expect(op.logged()).toEqual(['K1ABC 599 MA']);
  });

  test('a dead sound card does not keep a QSO out of the log', () => {
    const op = operator();
    op.keyer.problem = 'the output is not plugged in.';
    op.type('K1ABC', 'MA');
    expect(() => op.act(ENTER)).toThrow('Not sent: the output is not plugged in.');
    expect(() => op.act(ENTER)).toThrow('Not sent');
    expect(op.logged()).toEqual(['K1ABC 599 MA']);
  });

  test('a page that missed the answer and asks again does not double the QSO', () => {
    const op = operator();
    op.type('K1ABC', 'MA');
    const { draft } = op.entry;
    op.act('{LOG}');
    op.keys.mirror(draft);
    op.act('{LOG}');
    op.keys.mirror({ ...draft, call: 'N6RO' });
    op.act('{LOG}');
    expect(op.logged()).toEqual(['K1ABC 599 MA', 'N6RO 599 MA']);
  });

  test('in a mode that we cannot send, Enter logs', async () => {
    const op = operator({ contest: 'CQ-WPX-SSB', sent: '' });
    op.type('DL1ABC', '12');
    expect(await op.press()).toBe('');
    expect(op.logbook.log.qsos).toMatchObject([
      { mode: 'SSB', sent: { rst: '59', serial: '001' } },
    ]);
  });

  test('a restart resumes in mid-QSO', async () => {
    const op = operator();
    op.type('K1ABC');
    await op.press();
    op.act({ kind: 'stack', call: 'N6RO' });
    op.type('K1ABC', 'MA');
    await vi.advanceTimersByTimeAsync(300);
    op.logbook.close();
    expect(await operator({ data: op.data }).press()).toBe('\nK1ABC TU NOW N6RO 599 IL IL N6RO ');
  });
});

describe('the call field as a dial', () => {
  test.each([
    ['14085.5', 14_085_500, 'RTTY'],
    ['092', 14_092_000, 'RTTY'],
    ['40M', 7_040_000, 'RTTY'],
    ['CW', 14_030_000, 'CW'],
  ])('%s goes there and sends nothing', async (typed, hz, mode) => {
    const op = operator();
    op.type(typed);
    expect(await op.press()).toBe('');
    expect([op.radio.current.hz, op.radio.current.mode, op.entry.draft.call]).toEqual([
      hz,
      mode,
      '',
    ]);
  });

  test('each band remembers its frequency, and a frequency in no band is refused', () => {
    const { radio } = operator();
    for (const to of [{ hz: 14_091_000 }, { band: '40m' }, { band: '20m' }]) radio.qsy(to);
    expect(radio.current.hz).toBe(14_091_000);
    expect(() => radio.qsy({ hz: 1_408_500 })).toThrow('1408.50 kHz is in no amateur band');
  });

  test('the signal is logged and not the LSB dial, but in CW the dial', () => {
    const op = operator();
    op.settings.change({ radios: { 0: { rig: { rttyMode: 'LSB' } } } });
    op.radio.change({ hz: 14_085_000 });
    op.type('K1ABC', 'MA');
    op.act('{LOG}');
    expect(op.logbook.log.qsos[0]!.hz).toBe(14_082_875);
    op.radio.qsy({ hz: 14_085_000, mode: 'CW' });
    expect(op.radio.sendHz).toBe(14_085_000);
  });
});

describe('repeat CQ', () => {
  async function calling() {
    const op = operator();
    op.act({ kind: 'toggleRepeat' });
    expect(await op.onAir()).toBe('');
    await op.press('{F1}');
    return op;
  }

  test('waits from the end of each CQ', async () => {
    const op = await calling();
    await vi.advanceTimersByTimeAsync(4900);
    expect(await op.onAir()).toBe('');
    await vi.advanceTimersByTimeAsync(100);
    expect(await op.onAir()).toContain('CQ TEST');
  });

  test.each<[string, (op: Awaited<ReturnType<typeof calling>>) => unknown]>([
    ['typing', (op) => [op.type('K'), op.type('')]],
    ['Esc', (op) => op.keys.cancelPending()],
    ['S&P', (op) => op.act('{S&P}')],
    ['another message', (op) => op.press('{F8}')],
    ['switching it off', (op) => op.act({ kind: 'toggleRepeat' })],
  ])('is ended by %s', async (_, interrupt) => {
    const op = await calling();
    await interrupt(op);
    await vi.advanceTimersByTimeAsync(60_000);
    expect(await op.onAir()).toBe('');
  });
});

test('the zone that was copied is scored and exported, not the country file’s, and so is a correction', async () => {
  const op = operator({ contest: 'CQ-WW-CW', sent: '4' });
  op.radio.qsy({ mode: 'CW' });
  op.type('W4ABC');
  expect(op.entry.draft.boxes.at(-1)).toEqual({ text: '05', guessed: true });
  await op.work('W4ABC', '3');
  const outcome = () => {
    const { contents, rules, sheet, qsos } = op.logbook.log;
    const [cabrillo, adif] = (['cabrillo', 'adif'] as const).map(
      (format) => written(format, { log: contents, rules }).text,
    );
    return [
      sheet.scoreOf(qsos[0]!.id)?.mults.join(),
      /W4ABC +599 +(\d+)/.exec(cabrillo!)?.[1],
      /<CQZ:\d>(\d+)/.exec(adif!)?.[1],
    ];
  };
  expect(outcome()).toEqual([
    expect.stringMatching(/\b0?3\b/),
    '03',
    expect.stringMatching(/^0?3$/),
  ]);
  const { id } = op.logbook.log.qsos[0]!;
  op.logbook.apply([{ kind: 'qso', id, fields: { received: { rst: '599', zone: '04' } } }]);
  expect(outcome()).toEqual([
    expect.stringMatching(/\b0?4\b/),
    '04',
    expect.stringMatching(/^0?4$/),
  ]);
});

describe('messages', () => {
  test.each([
    ['TU {MYCAL}', '{MYCAL} is not a macro'],
    ['TU {MYCALL', 'A brace has no partner'],
    ['{F3}', 'would include itself'],
    ['TU [73]', 'RTTY cannot send "["'],
  ])('%s is refused when it is saved', (text, why) => {
    const run = USUAL_MESSAGES.rtty.run.with(2, { label: 'TU', text });
    expect(() => operator().settings.change({ messages: { rtty: { run } } })).toThrow(why);
  });

  test.each([
    ['RTTY', 'rtty'],
    ['PSK31', 'rtty'],
    ['CW', 'cw'],
    ['SSB', 'phone'],
  ] as const)('in %s an edit is sent by the very next key', async (mode, family) => {
    const op = operator();
    op.settings.change({ radios: { 0: { phoneSender: 'voice' } } });
    op.radio.qsy({ mode });
    await op.press('{F1}');
    const run = USUAL_MESSAGES[family].run.with(0, { label: 'CQ', text: 'QRV *' });
    op.settings.change({ messages: { [family]: { run } } });
    expect(await op.press('{F1}')).toBe('QRV W9XYZ');
  });

  test('what follows {END} waits for the end of sending, and Esc cancels it', async () => {
    const op = operator();
    op.type('K1ABC', 'MA');
    op.act('TU {END}{LOG}');
    op.transmitter.abort();
    await op.onAir();
    op.act('TU {END}{LOG}');
    expect(op.logged()).toEqual([]);
    await op.onAir();
    expect(op.logged()).toEqual(['K1ABC 599 MA']);
  });

  test('typed text is never read as macros, and the transmitter idles until it is released', async () => {
    const op = operator();
    op.keys.typed('not yet');
    op.keys.keyboard(true);
    op.keys.typed('gl! {f1}');
    await vi.advanceTimersByTimeAsync(1);
    expect(op.keyer.holding).toBe(true);
    op.keys.keyboard(false);
    expect(op.keyer.holding).toBe(false);
    expect(await op.onAir()).toBe('GL! F1');
  });
});
