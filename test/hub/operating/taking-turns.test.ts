import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Refusal } from '../../../src/hub/base/refusal.ts';
import { Transmitter } from '../../../src/hub/radio/transmit/transmitter.ts';
import { RecordingKeyer } from '../../support/station.ts';
import { SYSTEM_CLOCK } from '../../../src/hub/base/clock.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Two radios whose PTT lines take a while to obey, behind a switch that takes a while too. */
function twoRadios({ pttMs = 10, switchMs = 25 } = {}) {
  const after = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
  const transmitter = new Transmitter(() => 180, SYSTEM_CLOCK);
  const keyed = [false, false];
  const faults: string[] = [];
  const failures: string[] = [];
  const keyers = [new RecordingKeyer(), new RecordingKeyer()];
  const senders = keyers.map((keyer, radio) => {
    const set = async (on: boolean) => {
      await after(pttMs);
      keyed[radio] = on;
      if (keyed.every(Boolean)) faults.push('both radios were keyed');
    };
    return { radio, keyer, ptt: { line: { problem: undefined, set }, leadMs: 20, tailMs: 20 } };
  });
  transmitter.switches.add((radio) => {
    if (keyed[1 - radio]) faults.push('the switch moved under a signal');
    return after(switchMs);
  });
  transmitter.on('failed', (why) => failures.push(why));
  const finish = async (radio: number) => {
    await vi.advanceTimersByTimeAsync(200);
    keyers[radio].finish();
    await vi.advanceTimersByTimeAsync(200);
  };
  const overs = () => keyers.map((keyer) => keyer.overs);
  return { transmitter, senders, keyers, keyed, faults, failures, finish, overs };
}

test('a message for the other radio waits its turn, with whatever is added to it', async () => {
  const { transmitter, senders, keyed, faults, finish, overs } = twoRadios();
  transmitter.send(senders[0], 'CQ');
  transmitter.send(senders[1], 'K1ABC ');
  transmitter.send(senders[1], '599 2');
  await vi.advanceTimersByTimeAsync(1000);
  expect(transmitter.state).toMatchObject({ radio: 0, waiting: { radio: 1, text: 'K1ABC 599 2' } });
  await finish(0);
  expect([overs(), keyed]).toEqual([
    [['CQ'], ['K1ABC 599 2']],
    [false, true],
  ]);
  await finish(1);
  expect([keyed, faults]).toEqual([[false, false], []]);
});

test('Esc stops both radios, and stopping one lets the other go', async () => {
  const { transmitter, senders, keyed, overs } = twoRadios();
  for (const stopped of [undefined, 0]) {
    transmitter.send(senders[0], 'CQ');
    transmitter.send(senders[1], `after stopping ${stopped ?? 'both'}`);
    await vi.advanceTimersByTimeAsync(200);
    transmitter.abort(stopped);
    await vi.advanceTimersByTimeAsync(200);
  }
  expect([overs()[1], keyed]).toEqual([['after stopping 0'], [false, true]]);
});

test('a radio that cannot be unkeyed keeps the other off the air', async () => {
  const { transmitter, senders, failures, finish, overs } = twoRadios();
  transmitter.send(senders[0], 'CQ');
  transmitter.send(senders[1], 'TU');
  await vi.advanceTimersByTimeAsync(200);
  senders[0].ptt.line.set = () => Promise.reject(new Error('the cable is out'));
  await finish(0);
  expect(failures.join()).toContain('MAY STILL BE TRANSMITTING');
  expect(() => transmitter.send(senders[1], 'TU')).toThrow('may still be keyed');
  expect(overs()[1]).toEqual([]);
});

test('nothing is keyed when the switch does not move', async () => {
  const { transmitter, senders, keyed, failures } = twoRadios();
  transmitter.switches.add(() => Promise.reject(new Error('the switch is unplugged')));
  transmitter.send(senders[1], 'CQ');
  await vi.advanceTimersByTimeAsync(200);
  expect([keyed, failures]).toEqual([[false, false], ['Sending stopped: the switch is unplugged']]);
});

test('whatever the operator presses, and when, there is one signal at most and it ends', async () => {
  const step = fc.record({
    does: fc.constantFrom('send', 'send', 'hold', 'finish', 'stop', 'esc', 'release', 'focus'),
    radio: fc.constantFrom(0, 1),
    thenMs: fc.constantFrom(0, 0, 3, 15, 40, 120),
  });
  const delays = fc.record({ pttMs: fc.nat(60), switchMs: fc.nat(60) });
  const run = fc.asyncProperty(fc.array(step, { maxLength: 25 }), delays, async (steps, ms) => {
    const { transmitter, senders, keyers, keyed, faults, finish } = twoRadios(ms);
    for (const { does, radio, thenMs } of steps) {
      try {
        if (does === 'send') transmitter.send(senders[radio], 'A');
        if (does === 'hold') transmitter.send(senders[radio], 'B', { hold: 'keyboard' });
        if (does === 'finish') keyers[radio].finish();
        if (does === 'stop') transmitter.abort(radio);
        if (does === 'esc') transmitter.abort();
        if (does === 'release') transmitter.release();
        if (does === 'focus' && transmitter.isIdle) void transmitter.switchTo(radio);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
      if (thenMs > 0) await vi.advanceTimersByTimeAsync(thenMs);
      expect(keyers.filter(({ listener }) => listener).length).toBeLessThan(2);
    }
    for (const radio of [0, 1, 0, 1]) await finish(radio);
    expect([faults, keyed, transmitter.isIdle]).toEqual([[], [false, false], true]);
  });
  await fc.assert(run, { seed: 73, numRuns: 400 });
});
