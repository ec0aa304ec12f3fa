import { execFileSync, spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { firstRadioState } from '../../src/core/radio/state.ts';
import { settingsSchemaFor } from '../../src/core/settings/settings.ts';
import { greetingAt } from '../../src/hardware/rtl-tcp/client.ts';
import { SYSTEM_CLOCK } from '../../src/hub/base/clock.ts';
import { startIqSources } from '../../src/hub/iq/iq-sources.ts';
import { Radio } from '../../src/hub/radio/radio.ts';
import { Lamps } from '../../src/hub/server/lamps.ts';
import { Screen } from '../../src/hub/server/pages.ts';
import { scratchFolder } from '../support/scratch.ts';
import { freePort } from '../support/free-port.ts';
import { startBuiltThread } from '../support/hub.ts';

/** The real program, on a simulated dongle. Returns what ends it. */
function startRtlTcp(port: number, carrierHz: number, crystalPpm = 0) {
  const library = join(scratchFolder(), 'dongle.so');
  const source = join(import.meta.dirname, 'stand-ins', 'dongle.c');
  execFileSync('cc', ['-shared', '-fPIC', '-O2', '-o', library, source, '-lm']);
  const dongle = { LD_PRELOAD: library, CARRIER_HZ: `${carrierHz}`, CRYSTAL_PPM: `${crystalPpm}` };
  const env = { ...process.env, ...dongle };
  const child = spawn('rtl_tcp', ['-a', '127.0.0.1', '-p', `${port}`], { env, stdio: 'ignore' });
  const exited = once(child, 'exit');
  const stop = async () => {
    child.kill('SIGKILL');
    await exited;
  };
  onTestFinished(stop);
  return stop;
}

function listen(port: number, rtltcp: object = {}, rateHz = 96_000) {
  const iq = { source: 'rtltcp', rateHz, rtltcp: { address: `127.0.0.1:${port}`, ...rtltcp } };
  const current = settingsSchemaFor([]).parse({ radios: [{ iq }] });
  const settings = Object.assign(new EventEmitter<{ change: [] }>(), { current, change() {} });
  const [radio, lamps] = [new Radio(0, settings, firstRadioState(0)), new Lamps(new Screen())];
  const parts = { soundCards: [], startThread: startBuiltThread, clock: SYSTEM_CLOCK, lamps };
  const sources = startIqSources({ ...parts, radios: [radio] });
  onTestFinished(async () => {
    await sources.close();
  });
  /** Each radio frequency at which a carrier has shown, by how fast it turns. */
  const carriers: { hz: number; peak: number }[] = [];
  radio.iq.on('samples', (block, format) => {
    let [re, im] = [0, 0];
    for (let at = 2; at < block.length; at += 2) {
      re += block[at]! * block[at - 2]! + block[at + 1]! * block[at - 1]!;
      im += block[at + 1]! * block[at - 2]! - block[at]! * block[at - 1]!;
    }
    const hz = format.centreHz + (Math.atan2(im, re) * format.rateHz) / (2 * Math.PI);
    const peak = 128 * Math.sqrt(Math.hypot(re, im) / (block.length / 2));
    if (block.length > 1000 && peak > 3) carriers.push({ hz, peak });
  });
  const heard = async () => {
    const before = carriers.length;
    await expect.poll(() => carriers.length).toBeGreaterThan(before + 2);
    return carriers.at(-1)!;
  };
  return { radio, carriers, heard, lamp: () => lamps.all['I/Q'] };
}

test.each<[string, number, number, object, number]>([
  ['on an antenna', 14_095_000, 0, {}, 48_000],
  ['with a fast crystal', 14_095_000, 62.4, { ppm: 62.4 }, 96_000],
  [
    'with a slow one, behind an upconverter',
    139_095_000,
    -20.5,
    { ppm: -20.5, converterHz: 125e6 },
    192_000,
  ],
  ['on a mirrored IF', 8_215_000 - 16_500, 0, { on: 'if', invert: true, offsetHz: -1500 }, 96_000],
])('a dongle %s shows a carrier on its true frequency', async (_, hz, ppm, settings, rateHz) => {
  const port = await freePort();
  startRtlTcp(port, hz, ppm);
  const { radio, heard } = listen(port, settings, rateHz);
  expect(Math.abs((await heard()).hz - 14_095_000)).toBeLessThan(5);
  expect(radio.iq.format?.rateHz).toBe(rateHz);
});

test('it goes with us to 10 m and back, and the old band never shows on the new', async () => {
  const port = await freePort();
  startRtlTcp(port, 28_090_000);
  const { radio, carriers, heard } = listen(port, { gainDb: 20 });
  await expect.poll(() => radio.iq.format?.centreHz).toBe(14_080_000);
  radio.change({ hz: 28_080_000 });
  expect((await heard()).peak).toBeCloseTo(10, 0);
  radio.change({ hz: 28_110_000 });
  await heard();
  expect(radio.iq.format?.centreHz).toBe(28_080_000);
  radio.change({ hz: 14_080_000 });
  await expect.poll(() => radio.iq.format?.centreHz).toBe(14_080_000);
  expect(carriers.filter(({ hz }) => Math.abs(hz - 28_090_000) > 50)).toEqual([]);
});

test('the lamp says when rtl_tcp is missing, and the band comes back with it', async () => {
  const port = await freePort();
  const { radio, heard, lamp } = listen(port);
  await expect.poll(() => lamp()?.why).toContain('Is rtl_tcp running');
  const stop = startRtlTcp(port, 14_095_000);
  await heard();
  expect(lamp()).toEqual({
    state: 'up',
    why: `an R820T tuner through rtl_tcp on 127.0.0.1:${port}.`,
  });
  await stop();
  await expect.poll(() => [lamp()?.state, radio.iq.format]).toEqual(['failed', undefined]);
  startRtlTcp(port, 14_095_000);
  await heard();
});

test('another program on that port is named as such', async () => {
  const port = await freePort();
  const server = createServer((socket) =>
    socket.on('error', () => {}).end('Please enter your call: '),
  );
  await once(server.listen(port, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  await expect(greetingAt({ host: '127.0.0.1', port })).rejects.toThrow('is not rtl_tcp');
});
