import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { CW, PROSIGNS } from '../../../src/core/codes/morse.ts';
import { Unsupported } from '../../../src/core/radio/rig.ts';
import { RadioCwKeying } from '../../../src/hub/rig/cw-keyer.ts';
import { VoiceMemoryKeying } from '../../../src/hub/rig/voice-memories.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function bench({ canStop = true } = {}) {
  const told: string[] = [];
  const tell = async (what: string) => void told.push(what);
  const seen = { text: '', drained: false, failed: '', onAir: false };
  const radio = {
    canStop,
    wpm: () => 20,
    settle: async () => {},
    unkey: () => tell('unkey'),
    keyers: {
      setWpm: (wpm: number) => tell(`${wpm} wpm`),
      sendMorse: tell,
      stopMorse: () => (canStop ? tell('stop') : Promise.reject(new Unsupported())),
      playMemory: (memory: number) => tell(`memory ${memory}`),
      stopMemory: () => tell('stop'),
      isOnAir: async () => seen.onAir,
    },
  };
  const listener = {
    progress: (text: string) => (seen.text += text),
    drained: () => (seen.drained = true),
    failed: (why: string) => (seen.failed = why),
    interrupted: () => {},
  };
  const [cw, voice] = [new RadioCwKeying(radio, listener), new VoiceMemoryKeying(radio, listener)];
  return { told, seen, cw, voice };
}

test('PARIS takes three seconds at 20 WPM, and each letter is told as it ends', async () => {
  const { told, seen, cw } = bench();
  cw.send('PARIS ');
  await vi.advanceTimersByTimeAsync(1400);
  expect([told, seen.text]).toEqual([['20 wpm', 'PARIS '], 'PA']);
  await vi.advanceTimersByTimeAsync(1590);
  expect(seen.drained).toBe(false);
  await vi.advanceTimersByTimeAsync(20);
  expect(seen).toMatchObject({ text: 'PARIS ', drained: true });
});

test('a long message arrives whole, in pieces that fit a radio', async () => {
  const { told, seen, cw } = bench();
  const text = `${'CQ TEST W9XYZ '.repeat(40)}${'E'.repeat(40)}`;
  cw.send(text);
  await vi.runAllTimersAsync();
  expect([told.slice(1).join(''), seen.text]).toEqual([text, text]);
  expect(Math.max(...told.map(({ length }) => length))).toBe(24);
});

test('a change of speed waits for what is before it, and only Morse reaches the radio', async () => {
  const { told, seen, cw } = bench();
  const text = `TU ${CW.faster}${CW.faster}5NN${CW.slower}${CW.slower} [;~\\]${PROSIGNS.SK}`;
  cw.send(text);
  await vi.advanceTimersByTimeAsync(1150);
  expect(told).toEqual(['20 wpm', 'TU ']);
  await vi.runAllTimersAsync();
  expect(told).toEqual(['20 wpm', 'TU ', '24 wpm', '5NN', '20 wpm', ' SK']);
  expect(seen).toMatchObject({ text, drained: true });
});

test.each([
  [true, ['20 wpm', 'CQ TEST W9XYZ W9XYZ ', 'stop']],
  [false, ['20 wpm', 'CQ ', 'unkey']],
])('Esc leaves at most a word in the radio (it can be stopped: %s)', async (canStop, orders) => {
  const { told, cw } = bench({ canStop });
  cw.send('CQ TEST W9XYZ W9XYZ TESTING');
  await vi.advanceTimersByTimeAsync(500);
  await cw.abort();
  await vi.runAllTimersAsync();
  expect(told).toEqual(orders);
});

test('keyboard sending stays open until it is released', async () => {
  const { seen, cw } = bench();
  cw.hold(true);
  cw.send('E');
  await vi.runAllTimersAsync();
  expect(seen).toMatchObject({ text: 'E', drained: false });
  cw.hold(false);
  await vi.runAllTimersAsync();
  expect(seen.drained).toBe(true);
});

test('tuning is refused in words', async () => {
  const { told, seen, cw } = bench();
  cw.send(CW.carrier);
  await vi.runAllTimersAsync();
  expect([told, seen.failed]).toEqual([[], expect.stringMatching(/its own tune button/)]);
});

test('a second voice memory waits until the radio has unkeyed, and Esc ends it', async () => {
  const { told, seen, voice } = bench();
  voice.send('123');
  seen.onAir = true;
  await vi.advanceTimersByTimeAsync(5000);
  expect(told).toEqual(['memory 1']);
  seen.onAir = false;
  await vi.advanceTimersByTimeAsync(200);
  await voice.abort();
  await vi.runAllTimersAsync();
  expect([told, seen.text]).toEqual([['memory 1', 'memory 2', 'stop', 'unkey'], '1']);
});
