import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { scratchFolder } from '../support/scratch.ts';
import { type RunningHub, startHub } from '../support/hub.ts';
import { sine } from '../support/spectrum.ts';
import { wavBytes } from '../support/wav.ts';
import { freePort } from '../support/free-port.ts';
import { runRigctld } from './rigctld.ts';
import { StandInTinyFsk } from './stand-ins/tinyfsk.ts';
import { StandInWinKeyer } from './stand-ins/winkeyer.ts';
import { runWsjtx, sendUntil, SLOW_MS } from './wsjtx.ts';

async function operate(hub: RunningHub, log: object, lamps: string[]) {
  const states = async () => {
    const all = await hub.api('GET', 'lamps');
    return lamps.map((name) => all[name]?.state);
  };
  await soon(states).toEqual(lamps.map(() => 'up'));
  await hub.api('POST', 'logs', log);
  const screen = await openPage(hub);
  const { page, call, labelled, offAir } = screen;
  const enter = async (text: string) => {
    await call.fill(text);
    await page.keyboard.press('Enter');
  };
  const qsos = () => hub.api('GET', 'qsos');
  return {
    ...screen,
    qsos,
    modeIs: (mode: string) => soon(() => labelled('Mode').inputValue()).toBe(mode),
    goTo: async (place: string) => {
      await enter(place);
      await soon(() => call.inputValue()).toBe('');
    },
    /** In Run, by ESM. */
    work: async (his: string, exchange: string) => {
      const before = (await qsos()).length;
      await page.keyboard.press('F1');
      await enter(his);
      await page.keyboard.type(exchange);
      await page.keyboard.press('Enter');
      await soon(qsos).toHaveLength(before + 1);
      await soon(() => call.inputValue()).toBe('');
      await offAir();
    },
    /** The frequency, mode and reports or exchanges of each line. */
    cabrillo: async () => {
      const file = await (await hub.request('GET', 'export?to=cabrillo')).text();
      const lines = file.match(/^QSO: .*/gm) ?? [];
      return lines.map((line) => line.trim().split(/\s+/).slice(1).toSpliced(2, 2).join(' '));
    },
  };
}

const words = ({ onAir }: { onAir: string }) => onAir.replace(/\s+/g, ' ').trim();

test('one ARI DX log goes through RTTY, CW and SSB, each by its own keyer', async () => {
  const radio = await runRigctld();
  const [fsk, cw] = [await new StandInTinyFsk().plugIn(), await new StandInWinKeyer().plugIn()];
  const hub = await startHub({
    args: [...radio.flag, '--rtty', `tinyfsk:${fsk.path}`, '--cw', `winkeyer:${cw.path}`],
  });
  const voice = { phoneSender: 'voice', ptt: { phone: { method: 'cat' } } };
  await hub.api('PATCH', 'settings', { radios: { 0: voice } });
  const record = (name: string, seconds: number) =>
    hub.api('PUT', `voice/${name}`, wavBytes([sine(500, seconds)]));
  for (const name of ['cq', 'exchange', 'thanks', ...'k1abc03'.split('')]) await record(name, 0.2);
  const log = { contest: 'ARI-DX', call: 'DL1XYZ' };
  const op = await operate(hub, log, ['radio', 'TinyFSK', 'WinKeyer']);
  await op.audioIsUp();

  await op.goTo('RTTY');
  await op.goTo('14085');
  await soon(radio.dial).toBe('14085000 RTTY');
  await op.work('IT9ABC', 'PA');
  await soon(() => words(fsk)).toMatch(/IT9ABC 599 001 001 IT9ABC TU DL1XYZ CQ$/);
  expect(cw.onAir).toBe('');
  const inRtty = fsk.onAir;

  // This time the mode is changed at the radio, with a call half typed.
  await op.call.fill('IT9');
  await radio.ask('M CW 0');
  await op.modeIs('CW');
  await radio.ask('F 14020000');
  expect(await op.call.inputValue()).toBe('IT9');
  await soon(() => hub.api('GET', 'radio')).toMatchObject({ hz: 14_020_000 });
  await op.work('IT9ABC', 'PA');
  await soon(() => words(cw)).toMatch(/IT9ABC 5NN \w+2 ?TU DL1XYZ$/);
  const inCw = cw.onAir;

  await op.goTo('SSB');
  await soon(radio.dial).toBe('14250000 USB');
  await op.work('K1ABC', '177');
  await record('cq', 50);
  await op.page.keyboard.press('F1');
  await soon(() => radio.ask('t')).toBe('1');
  await op.goTo('RTTY');
  await soon(radio.dial).toBe('14085000 RTTY');
  expect([await radio.ask('t'), fsk.onAir, cw.onAir]).toEqual(['0', inRtty, inCw]);

  expect(await op.cabrillo()).toEqual([
    '14085 RY DL1XYZ 599 001 IT9ABC 599 PA',
    '14020 CW DL1XYZ 599 002 IT9ABC 599 PA',
    '14250 PH DL1XYZ 59 003 K1ABC 59 177',
  ]);
  // 10 + 10 + 3 points, and the multipliers PA and K.
  expect(await hub.api('GET', 'score')).toMatchObject({ qsos: 3, dupes: 0, score: 46 });
  expect(hub.stderr()).toBe('');
});

test('one Field Day log goes through CW and FT8, with WSJT-X on the same rigctld', async () => {
  const [radio, udp, dir] = [await runRigctld(), await freePort(), scratchFolder()];
  const cw = await new StandInWinKeyer().plugIn();
  const hub = await startHub({
    args: [...radio.flag, '--cw', `winkeyer:${cw.path}`, '--wsjtx', `127.0.0.1:${udp}`],
  });
  const shared = ['--contest', 'field-day', '--rigctld', String(radio.port)];
  const wsjtx = await runWsjtx(udp, dir, ...shared);
  const itsState = async () => (await hub.api('GET', 'wsjtx')).instances[0];
  const log = { contest: 'ARRL-FD', call: 'W9XYZ', sent: '2A IL' };
  const op = await operate(hub, log, ['radio', 'WinKeyer', 'WSJT-X']);
  const row = (call: string) => op.labelled('Even period').locator(`[data-call="${call}"]`).first();
  const answer = async (call: string, cq: string) => {
    await op.goTo('FT8');
    await soon(itsState).toMatchObject({ dialHz: 14_074_000 });
    await sendUntil(dir, [cq], () => row(call).isVisible());
    await row(call).click();
    await soon(itsState, SLOW_MS).toMatchObject({ dxCall: call, transmitting: true });
    await soon(() => radio.ask('t')).toBe('1');
  };

  const itsDial = async () => String((await itsState()).dialHz);
  await soon(async () => (await itsDial()) === (await radio.ask('f')), SLOW_MS).toBe(true);
  await op.goTo('CW');
  await op.goTo('14035');
  await soon(itsState).toMatchObject({ dialHz: 14_035_000 });
  await op.work('K1ABC', '1D EMA');
  await soon(() => words(cw)).toMatch(/K1ABC 2A IL ?TU W9XYZ$/);
  expect(await radio.dial()).toBe('14035000 CW');
  const inCw = cw.onAir;

  await answer('K1ABC', 'CQ FD K1ABC FN42');
  await sendUntil(dir, ['W9XYZ K1ABC R 1D EMA'], async () => (await op.qsos()).length === 2);
  await soon(itsState, SLOW_MS).toMatchObject({
    transmitting: true,
    txMessage: expect.stringMatching(/RR73/),
  });
  await soon(() => radio.ask('t')).toBe('1');
  expect(cw.onAir).toBe(inCw);

  await op.goTo('CW');
  await soon(radio.dial).toBe('14035000 CW');
  expect(await radio.ask('t')).toBe('0');
  await soon(itsState).toMatchObject({ dialHz: 14_035_000, txEnabled: false, transmitting: false });
  await op.work('N6XYZ', '3A SCV');
  await soon(() => words(cw)).toMatch(/N6XYZ 2A IL ?TU W9XYZ$/);

  expect(await op.cabrillo()).toEqual([
    '14035 CW W9XYZ 2A IL K1ABC 1D EMA',
    expect.stringMatching(/^1407[4-6] DG W9XYZ 2A IL K1ABC 1D EMA$/),
    '14035 CW W9XYZ 2A IL N6XYZ 3A SCV',
  ]);
  expect(await hub.api('GET', 'score')).toMatchObject({ qsos: 3, dupes: 0, points: 6 });

  await answer('W1AW', 'CQ FD W1AW FN31');
  await wsjtx.crash();
  await soon(() => radio.ask('t'), 15_000).toBe('0');
}, 900_000);
