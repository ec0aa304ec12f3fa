import { cpSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';
import { onTheBand } from '../../support/on-the-band.ts';

const RUN_HZ = 14_085_000;
const HIS_HZ = RUN_HZ + 1185;
const ALT_Q = { kind: 'backToRun' };
const WPX = { contest: 'CQ-WPX-RTTY', sent: '' };

async function running(options: Parameters<typeof onTheBand>[0] = {}) {
  const op = await onTheBand(options);
  await op.press('{F1}');
  return { ...op, sentOn: () => op.onAir.slice(1).map(({ hz }) => hz) };
}

describe.each(['afsk', 'fsk'])('keying by %s', (keying) => {
  test('a click that tunes a split station in better keeps the split', async () => {
    const op = await running({ keying });
    await op.click({ hz: 14_090_000, qsxHz: 14_092_000, call: 'K1ABC' });
    await op.click({ hz: 14_090_020 });
    await op.press();
    expect([op.sentOn(), op.draft().call]).toEqual([[14_092_000], 'K1ABC']);
  });

  test('one station’s Rev and speed do not follow us to the next, or to another band', async () => {
    const op = await running({ keying });
    const odd = { hz: HIS_HZ, call: 'K1ABC', tones: { shiftHz: 170, reverse: true, baud: 75 } };
    await op.click(odd);
    await op.click({ hz: HIS_HZ + 10 });
    expect(op.modem()).toMatchObject(odd.tones);
    await op.click({ hz: 14_095_000, call: 'N6RO' });
    await op.press();
    expect([op.sentOn(), op.modem()]).toMatchObject([
      [14_095_000],
      { reverse: false, baud: 45.45 },
    ]);
    await op.click(odd);
    await op.api('PUT', 'radio', { band: '40m' });
    expect(op.modem()).toMatchObject({ reverse: false, baud: 45.45 });
  });
});

test('a caller’s tones are undone by a change of band, by the knob and after a restart', async () => {
  const op = await running();
  const usual = { markHz: 2125, net: true };
  await op.click({ hz: RUN_HZ + 90 });
  await op.api('PUT', 'radio', { band: '40m' });
  await op.api('PUT', 'radio', { band: '20m' });
  await op.press();
  expect([op.sentOn(), op.modem()]).toMatchObject([[RUN_HZ], usual]);

  await op.click({ hz: RUN_HZ + 90 });
  op.vfo.hz += 2000;
  await expect.poll(op.modem).toMatchObject(usual);
  await op.press(ALT_Q, 0);
  await op.click({ hz: RUN_HZ + 90 });
  await op.close();
  const again = await onTheBand({ data: op.data, clock: op.clock });
  await again.press('{F1}');
  expect([again.onAir[0]!.hz, again.modem()]).toMatchObject([RUN_HZ, usual]);
});

test('with RIT on, a click on the caller that we are hearing keeps Run', async () => {
  const op = await running();
  await op.api('PUT', 'rig/rit', { hz: 150 });
  op.type('K1ABC');
  await op.click({ hz: RUN_HZ + 155 });
  await op.press(ALT_Q, 0);
  await op.press();
  expect([op.sentOn(), op.entry().running, op.draft().call]).toEqual([[RUN_HZ], true, 'K1ABC']);
});

test('nothing is sent while the radio has refused the frequency', async () => {
  const op = await running({ keying: 'fsk' });
  await op.click({ hz: HIS_HZ, call: 'K1ABC' });
  op.rig.setHz = () => Promise.reject(new Error('the dial is locked.'));
  await op.press('{QSYCQ}{F1}');
  expect([op.sentOn(), op.problems().at(-1)]).toEqual([[], expect.stringContaining('locked')]);
});

test('F1 is refused once on a station whose call we typed, or came back to', async () => {
  const op = await running();
  await op.click({ hz: HIS_HZ });
  op.type('K1ABC');
  await op.press();
  await op.press('{F1}');
  await op.click({ hz: RUN_HZ + 500, call: 'N6RO' });
  await op.press({ kind: 'bringBack' }, 0);
  await op.press('{F1}');
  expect([op.sentOn(), op.problems().length]).toEqual([[HIS_HZ], 2]);
});

test('a frequency on which we never called CQ is not taken for the run frequency', async () => {
  const op = await running();
  await op.api('PUT', 'radio', { signalHz: 7_050_000 });
  await op.click({ hz: 7_060_000, call: 'N6RO' });
  await op.press(ALT_Q, 0);
  await op.press();
  expect(op.sentOn()).toEqual([RUN_HZ]);
});

test('the same call on another band is another QSO', async () => {
  const op = await running(WPX);
  await op.click({ hz: HIS_HZ, call: 'K1ABC' });
  op.type('K1ABC', '123');
  await op.click({ hz: 7_045_000, call: 'K1ABC' });
  await op.press();
  expect([op.onAir.at(-1)!.text, await op.logged()]).toEqual(['W9XYZ W9XYZ', []]);
});

test('a click on a tail-ender puts the QSO in hand aside', async () => {
  const op = await running(WPX);
  op.type('K1ABC', '123');
  await op.press();
  await op.click({ hz: RUN_HZ + 60, call: 'N6RO', isCaller: true });
  expect([op.draft().call, op.entry().running]).toEqual(['N6RO', true]);
  await op.press({ kind: 'bringBack' }, 0);
  await op.press();
  expect(await op.logged()).toMatchObject([{ call: 'K1ABC', hz: RUN_HZ }]);
});

test('a hub that is killed in practice comes back as the real station was', async () => {
  const op = await running({ isControlled: false });
  const before = (await op.api('GET', 'settings')).radios;
  await op.api('POST', 'practice', {});
  await op.api('POST', 'tune', { hz: RUN_HZ + 600 });
  await op.api('PUT', 'radio', { band: '40m' });
  await op.api('PATCH', 'settings', { radios: { 0: { cw: { wpm: 35 } } } });
  await op.wait(3000);
  const data = scratchFolder();
  cpSync(op.data, data, { recursive: true });
  const again = await onTheBand({ isControlled: false, data });
  expect((await again.api('GET', 'settings')).radios).toEqual(before);
});

test('QTCs for one station are not sent on another’s frequency', async () => {
  const op = await running({ keying: 'fsk', contest: 'DARC-WAEDC-RTTY', sent: '' });
  await op.api('POST', 'qsos', { call: 'JA1ABC', exchange: '5' });
  const { id } = await op.api('POST', 'qtc', { kind: 'open', direction: 'sent', call: 'DL1ABC' });
  await op.click({ hz: 7_045_000, call: 'ZS6XX' });
  await expect(op.api('POST', 'qtc', { kind: 'next', id })).rejects.toThrow('ZS6XX’s frequency');
  expect(op.sentOn()).toEqual([]);
});

test('a QSO typed over an abandoned one is logged on its own frequency', async () => {
  const op = await running();
  op.type('K1ABC');
  await op.press();
  await op.api('PUT', 'radio', { signalHz: 14_094_000 });
  op.type('N6RO', 'CA');
  await op.press('{LOG}');
  expect(await op.logged()).toMatchObject([{ hz: 14_094_000, running: false }]);
});

test('a frequency and then its mode are one move, which leaves the old mode its place', async () => {
  const op = await onTheBand({ contest: 'GENERAL', sent: '' });
  const dialAfter = async (...typed: string[]) => {
    for (const text of typed) {
      op.type(text);
      await op.press({ kind: 'enter' }, 2000);
    }
    return (await op.api('GET', 'radio')).hz;
  };
  await dialAfter('RTTY', 'CW', '14025');
  expect(await dialAfter('14090', 'RTTY')).toBe(14_090_000);
  expect(await dialAfter('CW')).toBe(14_025_000);
  expect(await dialAfter('14026', 'RTTY')).toBe(14_090_000);
});
