import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { Rig, Vfo } from '../../../src/core/radio/rig.ts';
import { Radio } from '../../../src/hub/radio/radio.ts';
import { Follower } from '../../../src/hub/rig/follower.ts';
import { LiveSettings } from '../../../src/hub/settings/live-settings.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { KEYERS } from '../../../src/hardware/keyers.ts';
import { firstRadioState } from '../../../src/core/radio/state.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function following(start: Partial<Vfo> = {}) {
  const settings = new LiveSettings(scratchFolder(), KEYERS, () => {});
  settings.change({ radios: { 0: { rig: { kind: 'rigctld' } } } });
  const radio = new Radio(0, settings, firstRadioState(0));
  const state = { onAir: false, up: true, refuses: false, changes: 0, reports: [] as string[] };
  const written: unknown[] = [];
  const write = async (value: unknown) => {
    if (state.refuses) throw new Error('it refused.');
    written.push(value);
  };
  const rig = { setHz: write, setMode: write, setSplit: write, setRit: write } as unknown as Rig;
  const follower = new Follower(radio, {
    rig: () => (state.up ? rig : undefined),
    isOnAir: () => state.onAir,
    contestModes: () => [],
    report: (text) => state.reports.push(text),
    changed: () => {},
  });
  radio.on('change', () => {
    state.changes++;
    follower.radioChanged();
  });
  radio.on('qsy', (to) => follower.qsyMade(to));
  let vfo: Vfo = { hz: 14_025_000, mode: 'CW', splitHz: null, ritHz: 0 };
  /** The next poll finds this much changed. */
  const poll = async (change: Partial<Vfo> = {}, times = 1) => {
    for (let count = 0; count < times; count++) {
      await vi.advanceTimersByTimeAsync(200);
      if (state.up) follower.hear((vfo = { ...vfo, ...change }), performance.now());
      else follower.miss();
      await vi.advanceTimersByTimeAsync(0);
    }
  };
  await poll(start);
  return { settings, radio, follower, state, written, poll };
}

test('a spinning dial is followed at every reading, and nothing is written back', async () => {
  const { radio, state, written, poll } = await following();
  state.changes = 0;
  for (let step = 1; step <= 25; step++) await poll({ hz: 14_025_000 + step * 100 });
  expect([radio.current.hz, state.changes]).toEqual([14_027_500, 25]);
  await poll({ mode: 'USB' });
  await poll({ hz: 7_200_000 });
  expect([radio.current.hz, radio.current.mode, written]).toEqual([7_200_000, 'SSB', []]);
});

test('a QSY ends with the frequency, and a radio that is slow to show it does not undo it', async () => {
  const { radio, written, poll } = await following();
  radio.qsy({ hz: 7_150_000, mode: 'SSB' });
  await poll({}, 5);
  expect(written).toEqual([7_150_000, 'LSB', 7_150_000]);
  expect(radio.current).toMatchObject({ hz: 7_150_000, mode: 'SSB' });
});

test('a poll begun before a QSY is not believed, however late it comes', async () => {
  const { radio, follower } = await following();
  const [old, askedAtMs] = [follower.vfo!, performance.now()];
  await vi.advanceTimersByTimeAsync(1);
  radio.qsy({ hz: 7_010_000 });
  await vi.advanceTimersByTimeAsync(5000);
  follower.hear(old, askedAtMs);
  expect(radio.current.hz).toBe(7_010_000);
});

test('going back to where the dial has only just left goes there, and clears RIT', async () => {
  const { radio, written, poll } = await following();
  await poll({ hz: 14_026_000, ritHz: 200 });
  radio.qsy({ hz: 14_025_000 });
  await poll();
  expect(written).toEqual([14_025_000, 0]);
});

test('a refused QSY is told, and the radio is shown where it is', async () => {
  const { radio, state, poll } = await following();
  state.refuses = true;
  radio.qsy({ band: '2m' });
  await poll();
  expect([radio.current.hz, state.reports]).toEqual([14_025_000, ['Not tuned: it refused.']]);
});

test('a keyed radio is retuned only once it is off the air', async () => {
  const { radio, follower, state, written, poll } = await following();
  state.onAir = true;
  radio.qsy({ hz: 14_040_000 });
  await poll({}, 30);
  expect([written, radio.current.hz]).toEqual([[], 14_040_000]);
  state.onAir = false;
  follower.writeIfFree();
  expect(written).toEqual([14_040_000]);
});

test('what WSJT-X does to the radio as it keys is neither a QSY nor SSB', async () => {
  const { radio, state, written, poll } = await following({ hz: 14_074_000, mode: 'PKTUSB' });
  state.onAir = true;
  await poll({ hz: 14_073_500, mode: 'USB' }, 10);
  expect(radio.current).toMatchObject({ hz: 14_074_000, mode: 'FT8' });
  state.onAir = false;
  await poll({ hz: 14_074_000 }, 10);
  expect([radio.current.mode, written]).toEqual(['FT8', []]);
});

test('a radio that is switched on again stays where it is', async () => {
  const { radio, state, written, poll } = await following();
  state.up = false;
  radio.qsy({ band: '80m' });
  await poll({}, 20);
  state.up = true;
  await poll({ hz: 21_010_000 });
  expect([radio.current.hz, written]).toEqual([21_010_000, []]);
});

test('a radio with no data modes works RTTY in LSB', async () => {
  const { radio, poll } = await following();
  radio.qsy({ hz: 14_085_000, mode: 'RTTY' });
  await poll({ hz: 14_085_000, mode: 'LSB' }, 20);
  expect([radio.current.mode, radio.sendHz]).toEqual(['RTTY', 14_082_875]);
});

test('choosing an FSK keyer takes the radio from data to FSK', async () => {
  const { settings, written, poll } = await following({ hz: 14_085_000, mode: 'PKTLSB' });
  settings.change({ radios: { 0: { rttySender: 'tinyfsk' } } });
  await poll();
  expect(written).toEqual(['RTTY', 14_085_000]);
});
