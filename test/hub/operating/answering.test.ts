import { describe, expect, test } from 'vitest';
import { onTheBand } from '../../support/on-the-band.ts';

async function operator({
  mode = 'RTTY',
  ...options
}: { mode?: string; contest?: string; sent?: string } = {}) {
  const op = await onTheBand({ keying: 'fsk', isControlled: false, ...options });
  await op.api('PUT', 'radio', { mode });
  const enter = async (cues?: object) => {
    const count = op.overs.length;
    await op.press({ kind: 'enter', cues });
    return op.overs.slice(count).join('|').trim();
  };
  const calls = async () => (await op.logged()).map(({ call }) => call);
  return { ...op, enter, calls };
}

const WPX = { contest: 'CQ-WPX-RTTY', sent: '' };
const WPX_CW = { contest: 'CQ-WPX-CW', sent: '', mode: 'CW' };

describe('fills', () => {
  test('he gets what he asked for, and the QSO is logged only afterwards', async () => {
    const op = await operator({ contest: 'CQ-WW-RTTY', sent: '4 IL' });
    op.type('K1ABC');
    const exchange = await op.enter();
    op.type('K1ABC', '5 MA');
    expect(await op.enter({ asked: ['QTH'] })).toBe('IL IL IL');
    expect(await op.enter({ asked: ['CALL'] })).toBe('W9XYZ W9XYZ W9XYZ');
    expect(await op.enter({ asked: ['AGN'] })).toBe(exchange);
    expect(await op.calls()).toEqual([]);
    expect(await op.enter({})).toBe('TU W9XYZ CQ');
  });

  test('after logging, in Run or S&P, he gets his own serial and not the next', async () => {
    const op = await operator(WPX_CW);
    op.type('K1ABC', '17');
    await op.enter();
    await op.enter();
    expect(op.entry().justWorked).toBe('K1ABC');
    expect(await op.enter({ asked: ['NR'] })).toBe('TT1 TT1');
    await op.click({ hz: 14_040_000, call: 'N6RO' });
    expect(op.entry().justWorked).toBeUndefined();
    op.type('N6RO', '45');
    await op.enter();
    expect(await op.enter({ asked: ['AGN'] })).toBe('TT2 TT2');
    expect([op.entry().nextSerial, await op.calls()]).toEqual([3, ['K1ABC', 'N6RO']]);
  });

  test('a call that he corrects after our TU is corrected in the log, and can be taken back', async () => {
    const op = await operator(WPX);
    op.type('K1ABD', '17');
    await op.enter();
    await op.enter();
    expect([await op.enter({ corrected: 'K1ABC' }), await op.calls()]).toEqual([
      'K1ABC TU W9XYZ',
      ['K1ABC'],
    ]);
    await op.api('POST', 'log/undo');
    expect([await op.enter({ corrected: 'K1ABE' }), await op.calls()]).toEqual(['', ['K1ABD']]);
  });

  test('one doubtful field is asked for alone', async () => {
    const op = await operator(WPX);
    op.type('K1ABC');
    await op.enter();
    expect(await op.enter({ lacking: 'NR' })).toBe('NR? NR?');
  });

  test('a cue that is no plain word is refused, and nothing is sent', async () => {
    const op = await operator();
    op.type('K1ABC');
    await op.enter();
    expect(await op.enter({ lacking: '{CAT1ASC TX;}' })).toBe('');
  });
});

describe('the next caller', () => {
  test('TU NOW goes to one who is waiting, and the stack comes before him', async () => {
    const op = await operator(WPX);
    op.type('K1ABC', '17');
    await op.enter();
    expect(await op.enter({ next: 'N6RO' })).toBe('K1ABC TU NOW N6RO 599 002 002 N6RO');
    await op.press({ kind: 'stack', call: 'W1AW' });
    op.type('N6RO', '45');
    expect(await op.enter({ next: 'DL1ABC' })).toMatch(/^N6RO TU NOW W1AW/);
    expect([op.entry().stack, await op.calls()]).toEqual([[], ['K1ABC', 'N6RO']]);
  });

  test('in CW a corrected call goes out before it', async () => {
    const op = await operator(WPX_CW);
    op.type('K1ABD');
    await op.enter();
    await op.press({ kind: 'stack', call: 'N6RO' });
    op.type('K1ABC', '17');
    expect(await op.enter()).toBe('K1ABC TU NW N6RO 5NN TT2');
  });

  test('with F11 emptied, the plain TU goes out and the stack is kept', async () => {
    const op = await operator();
    const { run } = (await op.api('GET', 'settings')).messages.rtty;
    await op.api('PATCH', 'settings', {
      messages: { rtty: { run: run.with(10, { label: '', text: '' }) } },
    });
    await op.press({ kind: 'stack', call: 'N6RO' });
    op.type('K1ABC', 'MA');
    await op.enter();
    expect([await op.enter(), op.entry().stack]).toEqual(['TU W9XYZ CQ', ['N6RO']]);
  });

  test('a stacked call that is clicked and worked leaves the stack, and is not worked again', async () => {
    const op = await operator(WPX);
    await op.press({ kind: 'stack', call: 'N6RO' });
    op.type('N6RO', '45');
    await op.enter();
    expect([await op.enter(), op.entry().stack]).toEqual(['TU W9XYZ CQ', []]);
    expect([op.draft().call, await op.calls()]).toEqual(['', ['N6RO']]);
  });

  test('the stack is emptied by a change of band or mode', async () => {
    const op = await operator();
    for (const to of [{ band: '40m' }, { mode: 'CW' }]) {
      await op.press({ kind: 'stack', call: 'N6RO' });
      await op.api('PUT', 'radio', to);
      expect(op.entry().stack).toEqual([]);
    }
  });

  test('a dupe who is told so leaves the entry free for the next', async () => {
    const op = await operator();
    await op.api('PATCH', 'settings', { entry: { workDupes: false } });
    await op.api('POST', 'qsos', { call: 'K1ABC', exchange: 'MA' });
    op.type('K1ABC');
    expect([await op.enter(), op.draft().call]).toEqual(['K1ABC QSO B4 W9XYZ CQ', '']);
  });
});

test('an exchange that was refused has not been sent', async () => {
  const op = await operator();
  const ptt = (method: string) =>
    op.api('PATCH', 'settings', { radios: { 0: { ptt: { rtty: { method } } } } });
  await ptt('cat');
  op.type('K1ABC', 'MA');
  expect(await op.enter()).toBe('');
  await ptt('vox');
  expect([await op.enter(), await op.calls()]).toEqual(['K1ABC 599 IL IL K1ABC', []]);
});

describe('Esc during our exchange', () => {
  async function stopped(freeText: string) {
    const op = await operator();
    op.type('K1ABC', freeText);
    await op.press(undefined, 1000);
    op.page.say({ type: 'stop' });
    await op.wait(1000);
    return op;
  }

  test.each(['', 'MA'])('Enter sends it again, with "%s" typed before', async (freeText) => {
    const op = await stopped(freeText);
    expect(await op.enter()).toBe('K1ABC 599 IL IL K1ABC');
    expect(await op.enter()).toBe(freeText ? 'TU W9XYZ CQ' : 'AGN AGN');
  });

  test('if he answers it all the same, Enter says TU', async () => {
    const op = await stopped('');
    op.type('K1ABC', 'MA');
    expect(await op.enter()).toBe('TU W9XYZ CQ');
  });
});
