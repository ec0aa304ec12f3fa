import { describe, expect, test } from 'vitest';
import { RttyModulator } from '../../../src/decoders/rtty/modulator.ts';
import { modulate } from '../../../src/decoders/modem.ts';
import { onTheBand } from '../../support/on-the-band.ts';

const RUN_HZ = 14_085_000;
const HIS_HZ = RUN_HZ + 1185;
const ALT_Q = { kind: 'backToRun' };
const BRING_BACK = { kind: 'bringBack' };

type Operator = Awaited<ReturnType<typeof onTheBand>>;

async function pounce(op: Operator, call: string, hz: number) {
  await op.click({ hz, call });
  await op.press();
  op.type(call, 'MA');
  await op.press();
}

describe.each(['afsk', 'fsk'])('keying by %s', (keying) => {
  test('a click, a QSO, Alt+Q and F1: he is called on his frequency, and the CQ is on ours', async () => {
    const op = await onTheBand({ keying });
    const dialHz = op.vfo.hz;
    await op.press('{F1}');
    await pounce(op, 'K1ABC', HIS_HZ);
    expect(op.vfo.hz - dialHz).toBe(keying === 'afsk' ? 0 : 1185);
    await op.press(ALT_Q, 0);
    await op.press('{F1}');
    op.type('N6RO', 'CA');
    await op.press();
    await op.press();
    expect(op.onAir.map(({ hz }) => hz)).toEqual([RUN_HZ, HIS_HZ, HIS_HZ, RUN_HZ, RUN_HZ, RUN_HZ]);
    expect(await op.logged()).toMatchObject([
      { call: 'K1ABC', hz: HIS_HZ, running: false },
      { call: 'N6RO', hz: RUN_HZ, running: true },
    ]);
  });

  test('POST tune goes to S&P, stops repeat CQ, and brings the call that is spotted there', async () => {
    const op = await onTheBand({ keying });
    await op.api('POST', 'spots', { call: 'ZS6XX', hz: HIS_HZ });
    await op.press({ kind: 'toggleRepeat' }, 0);
    await op.press('{F1}', 1000);
    expect(await op.api('POST', 'tune', { hz: HIS_HZ })).toMatchObject({ signalHz: HIS_HZ });
    await op.wait(60_000);
    expect([op.onAir.length, op.entry().running, op.draft().call]).toEqual([1, false, 'ZS6XX']);
  });

  test('a station beyond the filter, or in split, is reached by the dial', async () => {
    const op = await onTheBand({ keying });
    await op.click({ hz: RUN_HZ - 900 });
    await op.press();
    await op.click({ hz: 14_090_000, qsxHz: 14_092_000, call: 'K1ABC' });
    expect(op.modem().markHz).toBe(2125);
    op.type('K1ABC', 'MA');
    await op.press();
    expect(op.onAir.map(({ hz }) => hz)).toEqual([RUN_HZ - 900, 14_092_000]);
    expect(await op.logged()).toMatchObject([{ hz: 14_092_000, rxHz: 14_090_000 }]);
    await op.press(ALT_Q, 0);
    expect(op.vfo.splitHz).toBeNull();
  });

  test('a click on a caller who is off frequency keeps Run, and our frequency', async () => {
    const op = await onTheBand({ keying });
    await op.press('{F1}');
    await op.click({ hz: RUN_HZ + 70, call: 'K1ABC', isCaller: true });
    expect(op.modem().markHz).toBe(2055);
    op.type('K1ABC', 'MA');
    await op.press();
    await op.press();
    expect(op.onAir).toMatchObject([0, 1, 2].map(() => ({ hz: RUN_HZ })));
    expect(op.entry().running).toBe(true);
    expect(op.modem()).toMatchObject({ markHz: 2125, net: true });
    expect(await op.logged()).toEqual([expect.not.objectContaining({ rxHz: expect.anything() })]);
  });

  test('AFC takes our call to a runner who is off tune, and never moves a run frequency', async () => {
    const op = await onTheBand({ keying });
    const hearOffTune = async () => {
      const tones = {
        markHz: op.modem().markHz + 25,
        spaceHz: op.modem().markHz + 195,
        baud: 45.45,
      };
      const from = op.page.heard.length;
      op.hear(modulate(' CQ TEST K1ABC K1ABC K1ABC CQ CQ', new RttyModulator(tones)));
      await expect.poll(() => JSON.stringify(op.page.heard.slice(from))).toMatch(/"copy".*CQ/);
      await expect.poll(() => op.last('receiver').receiver.offsetHz).toBeGreaterThan(20);
    };
    await hearOffTune();
    await op.press('{F1}');
    await op.click({ hz: HIS_HZ });
    await hearOffTune();
    op.type('K1ABC', 'MA');
    await op.press();
    const [cq, reply] = op.onAir;
    expect(cq!.hz).toBe(RUN_HZ);
    expect(Math.abs(reply!.hz - (HIS_HZ - 25))).toBeLessThan(5);
    expect(await op.logged()).toMatchObject([{ hz: reply!.hz }]);
  });
});

test('with no radio, AFSK logs the signal’s frequency, and FSK is told how far to turn', async () => {
  const afsk = await onTheBand({ isControlled: false });
  await pounce(afsk, 'K1ABC', HIS_HZ);
  expect([afsk.modem().markHz, afsk.entry().turn]).toEqual([940, undefined]);
  expect(await afsk.logged()).toMatchObject([{ hz: HIS_HZ }]);
  await afsk.press(ALT_Q, 0);
  expect([afsk.modem().markHz, afsk.entry().turn]).toEqual([2125, undefined]);

  const fsk = await onTheBand({ keying: 'fsk', isControlled: false });
  await fsk.click({ hz: HIS_HZ });
  expect([fsk.modem().markHz, fsk.entry().turn.byHz]).toEqual([2125, 1185]);
  await fsk.press();
  expect(fsk.entry().turn).toBeUndefined();
  await fsk.press(ALT_Q, 0);
  expect(fsk.entry().turn.byHz).toBe(-1185);
  await fsk.click({ hz: 7_045_000 });
  expect(fsk.entry().turn).toEqual({ toHz: 7_045_000 });
});

test('the second click’s call is the one that is logged, whatever was typed', async () => {
  const op = await onTheBand();
  op.type('G4AB');
  await op.click({ hz: RUN_HZ + 500, call: 'K1ABC' });
  await op.click({ hz: HIS_HZ, call: 'ZS6XX' });
  expect(op.draft().call).toBe('ZS6XX');
  await op.click({ hz: HIS_HZ + 10 });
  expect(op.draft().call).toBe('ZS6XX');
  await op.click({ hz: RUN_HZ + 500 });
  expect([op.draft().call, op.entry().aside.call]).toEqual(['', 'G4AB']);
});

test('a QSO left by a stray click comes back whole, with its frequency and its serial', async () => {
  const op = await onTheBand({ contest: 'CQ-WPX-RTTY', sent: '' });
  op.type('K1ABC');
  await op.press();
  op.type('K1ABC', '123');
  await op.click({ hz: 7_045_000, call: 'ZS6XX' });
  await op.press(BRING_BACK, 0);
  await op.press();
  expect(op.onAir.at(-1)).toEqual({ hz: RUN_HZ, text: 'TU W9XYZ CQ' });

  op.type('N6RO');
  await op.press();
  await op.click({ hz: HIS_HZ, call: 'ZS6XX' });
  op.type('ZS6XX', '45');
  await op.press();
  await op.press(BRING_BACK, 0);
  await op.press();
  expect(op.onAir.at(-1)).toMatchObject({ hz: RUN_HZ, text: 'N6RO 599 003 003 N6RO' });
});

test('each band has its run frequency, also after a restart and after practice', async () => {
  let op = await onTheBand({ isControlled: false });
  await op.press('{F1}');
  await op.click({ hz: RUN_HZ + 600 });
  await op.api('PUT', 'radio', { hz: 7_045_000 });
  await op.press('{F1}');
  await op.api('PUT', 'radio', { band: '20m' });
  expect(op.entry().running).toBe(false);
  await op.api('POST', 'practice', {});
  await op.api('POST', 'tune', { hz: RUN_HZ + 300 });
  await op.api('DELETE', 'practice');
  await op.close();

  op = await onTheBand({ isControlled: false, data: op.data, clock: op.clock });
  await op.press(ALT_Q, 0);
  expect(op.last('radio').state).toMatchObject({ hz: RUN_HZ, modem: { markHz: 2125 } });
  await op.click({ hz: 7_050_000 });
  await op.press(ALT_Q, 0);
  expect(op.last('radio').state).toMatchObject({ hz: 7_045_000, modem: { markHz: 1525 } });
  await op.click({ hz: 21_090_000 });
  await op.press('{QSYCQ}', 0);
  expect([op.last('radio').state.hz, op.entry().running]).toEqual([7_045_000, true]);
});

test('the band keys come back to the signal that we left, whatever the tones have been since', async () => {
  const op = await onTheBand();
  await op.press('{F1}');
  await op.api('PUT', 'radio', { signalHz: 7_045_000 });
  await op.click({ hz: 7_045_700 });
  await op.api('PUT', 'radio', { band: '20m' });
  await op.press();
  await op.api('PUT', 'radio', { band: '40m' });
  await op.press();
  expect(op.onAir.slice(1)).toMatchObject([
    { hz: RUN_HZ, text: 'CQ TEST W9XYZ W9XYZ CQ' },
    { hz: 7_045_700, text: 'W9XYZ W9XYZ' },
  ]);
});

test('F1 on the frequency of a station that we went to calls CQ only when pressed again', async () => {
  const op = await onTheBand();
  await op.press('{F1}');
  await pounce(op, 'K1ABC', HIS_HZ);
  await op.press('{F1}', 1000);
  expect([op.onAir.length, op.problems()]).toEqual([
    3,
    [expect.stringContaining('K1ABC’s frequency')],
  ]);
  await op.press('{F1}');
  expect(op.onAir.at(-1)).toEqual({ hz: HIS_HZ, text: 'CQ TEST W9XYZ W9XYZ CQ' });
});

test('the next station waits for the exchange that ends this QSO, but not for a CQ', async () => {
  const op = await onTheBand({ keying: 'fsk' });
  await op.press('{F1}', 500);
  await op.click({ hz: HIS_HZ, call: 'K1ABC' });
  op.type('K1ABC', 'MA');
  await op.press(undefined, 500);
  await op.click({ hz: RUN_HZ + 3000, call: 'N6RO' }, 500);
  expect(op.vfo.hz).toBe(HIS_HZ);
  await op.wait(10_000);
  await op.wait(0);
  expect([op.overs, op.vfo.hz, op.draft().call]).toEqual([
    ['', expect.stringContaining('IL IL W9XYZ')],
    RUN_HZ + 3000,
    'N6RO',
  ]);
});

test('a QSO is logged where our exchange went out, though the dial has moved since', async () => {
  const op = await onTheBand({ keying: 'fsk' });
  op.type('K1ABC');
  await op.press();
  op.vfo.hz += 5000;
  await expect.poll(async () => (await op.api('GET', 'radio')).hz).toBe(RUN_HZ + 5000);
  op.type('K1ABC', 'MA');
  await op.press('{LOG}');
  expect(await op.logged()).toMatchObject([{ hz: RUN_HZ, running: true }]);
});

test('Align turns the dial until he is on the usual tones, and we still send on him', async () => {
  const op = await onTheBand();
  await op.click({ hz: HIS_HZ });
  await op.press('{ALIGN}{F4}');
  expect([op.modem().markHz, op.vfo.hz, op.onAir[0]!.hz]).toEqual([2125, HIS_HZ + 2125, HIS_HZ]);
});
