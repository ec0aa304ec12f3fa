import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { deleteQsos } from '../../../src/hub/logbook/qso-writes.ts';
import { operatorAt } from '../../support/operator.ts';

const START_MS = Date.UTC(2027, 2, 14, 0, 0);
const HZ = 14_085_000;

beforeEach(() => void vi.useFakeTimers({ now: START_MS }));
afterEach(() => void vi.useRealTimers());

function sprinter({ isControlled = true, ...options } = {}) {
  const op = operatorAt({ contest: 'NA-SPRINT-RTTY', sent: 'ANN IL', ...options });
  vi.spyOn(op.radio, 'isControlled', 'get').mockReturnValue(isControlled);
  const tune = (byHz: number) => op.radio.qsy({ hz: HZ + byHz });
  const copy = (call: string) => op.type(call, '5', 'JOE', 'OR');
  const run = async (call: string) => {
    tune(0);
    const said = [await op.press('{F1}')];
    copy(call);
    return [...said, await op.press(), await op.press()];
  };
  return { ...op, tune, copy, run };
}

test('after a QSO in Run we are in S&P and must move; after one in S&P the frequency is ours for one more', async () => {
  const op = sprinter();
  expect(await op.run('K7ABC')).toEqual([
    'CQ NA W9XYZ W9XYZ CQ',
    'K7ABC W9XYZ 001 ANN IL 001 ANN IL',
    'TU',
  ]);
  expect(op.entry.state.running).toBe(false);
  for (const key of [{ kind: 'enter' } as const, '{F1}', '{F6}', 'QRZ? *', '{F1}'])
    await expect(op.press(key)).rejects.toThrow(
      'Not sent: this frequency is K7ABC’s now. Move 1 kHz from 14085.00',
    );
  expect(await op.press('{F9}'), 'he may ask for a repeat').toContain('001 ANN IL');
  op.copy('N6RO');
  await expect(op.press('{F2}')).rejects.toThrow('Move 1 kHz');
  expect([op.entry.state.running, op.entry.state.nextSerial]).toEqual([false, 2]);

  op.tune(-1000);
  await expect(op.press('{F1}')).rejects.toThrow('move 5 kHz from 14085.00 to call CQ');
  expect(await op.press('{F4}')).toBe('W9XYZ W9XYZ');
  expect(await op.press()).toBe('N6RO 002 ANN IL 002 ANN IL W9XYZ');
  expect(op.entry.state.running).toBe(true);
  op.copy('K1ABC');
  expect([await op.press(), await op.press()]).toEqual(['K1ABC W9XYZ 003 ANN IL 003 ANN IL', 'TU']);
  op.tune(3999);
  await expect(op.press('{F1}')).rejects.toThrow('5 kHz from 14084.00');
  op.tune(4000);
  expect(await op.press('{F1}')).toContain('CQ NA');
  expect(op.logbook.log.qsos.map(({ hz, running }) => [hz - HZ, running])).toEqual([
    [0, true],
    [-1000, false],
    [-1000, true],
  ]);
});

test('coming back to the frequency that we left does not make it ours, nor does repeat CQ call there', async () => {
  const op = sprinter();
  op.act({ kind: 'toggleRepeat' });
  await op.run('K7ABC');
  op.tune(8000);
  op.tune(0);
  await op.press({ kind: 'backToRun' });
  await expect(op.press()).rejects.toThrow('Move 1 kHz');
  await vi.advanceTimersByTimeAsync(60_000);
  expect(op.keyer.overs).toEqual([]);
});

test('a second caller gets no “TU, NOW”, even from the operator’s own F11', async () => {
  const op = sprinter();
  op.settings.change({
    contestMessages: {
      'NA-SPRINT-RTTY': {
        rtty: { run: { F11: { label: '', text: 'TU{LOGTHENPOP} NOW {F5}{F2}' } } },
      },
    },
  });
  op.act({ kind: 'stack', call: 'N6RO' });
  op.copy('K7ABC');
  await op.press();
  expect([await op.press('{F11}'), op.entry.draft.call]).toEqual(['TU', '']);
});

test('N1MM’s sprint messages, which go to Run and S&P themselves, do no harm', async () => {
  const op = sprinter();
  const keys = {
    run: { F3: { label: '', text: '{S&P}{LOG}TU *{END}{FREQUP}' } },
    search: { F2: { label: '', text: '! {EXCH} *{RUN}' } },
  };
  op.settings.change({ contestMessages: { 'NA-SPRINT-RTTY': { rtty: keys } } });
  expect((await op.run('K7ABC')).at(-1)).toBe('TU W9XYZ');
  op.copy('N6RO');
  expect([await op.press(), op.entry.state.running]).toEqual(['N6RO 002 ANN IL W9XYZ', true]);
  expect(op.logbook.log.qsos.map(({ running }) => running)).toEqual([true, false]);
});

test('the rule outlasts a restart, and ends when that QSO is deleted', async () => {
  const before = sprinter();
  await before.run('K7ABC');
  const op = sprinter({ data: before.data });
  op.tune(0);
  await expect(op.press('{F1}')).rejects.toThrow('Move 1 kHz');
  deleteQsos(op.logbook, [op.logbook.log.qsos[0].id]);
  expect(await op.press('{F1}')).toContain('CQ NA');
});

test('a test before the start closes no frequency, and other contests have no such rule', async () => {
  vi.setSystemTime(START_MS - 60_000);
  const op = sprinter();
  await op.run('K7ABC');
  vi.setSystemTime(START_MS);
  expect(await op.press('{F1}')).toContain('CQ NA');
  const other = sprinter({ contest: 'NAQP-RTTY' });
  other.type('K7ABC', 'JOE', 'OR');
  await other.press('{LOG}');
  expect(await other.press()).toContain('CQ NA');
});

test('with no radio control we cannot see the dial, so the key is refused once', async () => {
  const op = sprinter({ isControlled: false });
  await op.run('K7ABC');
  await expect(op.press('{F1}')).rejects.toThrow('When you have, press the key again.');
  op.tune(2000);
  await expect(op.press('{F1}')).rejects.toThrow('move 5 kHz');
  expect(await op.press('{F1}')).toContain('CQ NA');
});

test('a script’s QSO in Run is one too', async () => {
  const op = sprinter();
  await op.keys.logForScript({ call: 'K7ABC', exchange: '5 JOE OR' });
  expect(op.entry.state.running).toBe(false);
  await expect(op.keys.sendForScript('CQ NA *')).rejects.toThrow('Move 1 kHz');
});
