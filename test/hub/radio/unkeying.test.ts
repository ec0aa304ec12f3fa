import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { KeyerListener } from '../../../src/core/transmit/keyer.ts';
import { Transmitter } from '../../../src/hub/radio/transmit/transmitter.ts';
import { SYSTEM_CLOCK } from '../../../src/hub/base/clock.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const ANSWER_MS = 15;

/** A PTT line, or a keyer that keys by itself. Orders take time, and are lost while it is unplugged. */
class Device {
  onAir = false;
  plugged = true;
  silent = false;
  listener: KeyerListener | undefined;
  readonly name: string;
  readonly record: string[];

  constructor(name: string, record: string[] = []) {
    this.name = name;
    this.record = record;
  }

  get problem() {
    return this.plugged ? undefined : `${this.name} is unplugged.`;
  }

  set(on: boolean) {
    return new Promise<void>((resolve, reject) => {
      setTimeout(() => {
        if (this.silent) return;
        if (!this.plugged) return reject(new Error(this.problem));
        this.onAir = on;
        this.record.push(`${Date.now()} ${this.name} ${on ? 'on' : 'off'}`);
        resolve();
      }, ANSWER_MS);
    });
  }

  begin(listener: KeyerListener) {
    if (!this.plugged) throw new Error(this.problem);
    this.listener = listener;
    this.onAir = true;
    return {
      send: (text: string) => void this.record.push(`${Date.now()} ${this.name} ${text}`),
      hold: () => {},
      abort: () => {
        this.listener = undefined;
        return this.set(false);
      },
    };
  }

  finish() {
    const { listener } = this;
    if (!listener) return;
    this.listener = undefined;
    this.onAir = false;
    listener.drained(0);
  }

  unplug() {
    this.plugged = false;
    this.listener?.failed(this.problem!);
  }
}

function shack() {
  vi.setSystemTime(0);
  const record: string[] = [];
  const device = (name: string) => new Device(name, record);
  const [fsk, cw, rts, cat] = [device('fsk'), device('cw'), device('rts'), device('cat')];
  const transmitter = new Transmitter(() => 5, SYSTEM_CLOCK);
  const failures: string[] = [];
  transmitter.on('failed', (why) => failures.push(why));
  const rtty = { keyer: fsk, ptt: { line: rts, leadMs: 100, tailMs: 30 } };
  const morse = { keyer: cw, ptt: { line: cat, leadMs: 0, tailMs: 0 } };
  return { record, fsk, cw, rts, cat, transmitter, failures, rtty, morse };
}

const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);

test('the lead counts from when the radio is keyed, and the tail from the last character', async () => {
  const { transmitter, rtty, fsk, record } = shack();
  transmitter.send(rtty, 'CQ');
  await pass(1000);
  fsk.finish();
  await pass(1000);
  expect(record).toEqual(['15 rts on', '115 fsk CQ', '1045 rts off']);
});

test('with no PTT of ours to wait for, the keyer has the text before the key returns', () => {
  const { transmitter, cw, record } = shack();
  transmitter.send({ keyer: cw }, 'TU');
  expect(record).toEqual(['0 cw TU']);
});

test('Esc in the lead unkeys, and no text goes out', async () => {
  const { transmitter, rtty, record } = shack();
  transmitter.send(rtty, 'CQ');
  await pass(5);
  transmitter.abort();
  await pass(1000);
  expect(record).toEqual(['15 rts on', '20 rts off']);
});

test('F1 straight after a change of mode waits until the old keyer and PTT have let go', async () => {
  const { transmitter, rtty, morse, record } = shack();
  transmitter.send(rtty, 'CQ');
  await pass(200);
  transmitter.abort();
  transmitter.send(morse, 'TEST');
  await pass(100);
  expect(record.slice(2).map((line) => line.replace(/^\d+ /, ''))).toEqual([
    'fsk off',
    'rts off',
    'cat on',
    'cw TEST',
  ]);
});

test('a PTT that cannot be dropped raises the alarm, bars other keyers and is dropped when it is back', async () => {
  const { transmitter, rtty, morse, rts, failures } = shack();
  transmitter.send(rtty, 'CQ');
  await pass(200);
  rts.unplug();
  transmitter.abort();
  await pass(10_000);
  expect(failures).toEqual(['THE RADIO MAY STILL BE TRANSMITTING: rts is unplugged.']);
  expect(transmitter.state.stuck).toBe('rts is unplugged.');
  expect(() => transmitter.send(morse, 'TEST')).toThrow('may still be keyed');
  rts.plugged = true;
  await pass(300);
  expect([rts.onAir, transmitter.state.stuck]).toEqual([false, undefined]);
});

test('a radio that never answers raises the alarm, which the operator can dismiss', async () => {
  const { transmitter, rtty, morse, cat, fsk, failures } = shack();
  cat.silent = true;
  transmitter.send(morse, 'TEST');
  await pass(6100);
  expect(failures[0]).toBe('Sending stopped: PTT failed: there was no answer in 3 s.');
  expect(transmitter.state.stuck).toBe('there was no answer in 3 s.');
  transmitter.dismissAlarm();
  transmitter.send(rtty, 'CQ');
  await pass(4000);
  expect([fsk.onAir, transmitter.state.stuck]).toEqual([true, undefined]);
});

test('F1 and Esc on a keyer that has hung do not silence the alarm', async () => {
  const { transmitter, rtty, fsk } = shack();
  transmitter.send(rtty, 'CQ');
  await pass(200);
  fsk.silent = true;
  transmitter.abort();
  await pass(3100);
  transmitter.send(rtty, 'CQ');
  transmitter.abort();
  await pass(3100);
  expect([fsk.onAir, transmitter.state.stuck]).toEqual([true, 'there was no answer in 3 s.']);
});

test('closing waits for the radio to unkey, and nothing is sent afterwards', async () => {
  const { transmitter, rtty, rts } = shack();
  transmitter.send(rtty, 'CQ');
  await pass(200);
  const closed = transmitter.close().then(() => rts.onAir);
  await pass(100);
  expect(await closed).toBe(false);
  expect(() => transmitter.send(rtty, 'CQ')).toThrow('closing');
});

test('after any mix of keys, changes of mode and faults it ends unkeyed, with never two keyers on at once', async () => {
  const move = fc.oneof(
    {
      arbitrary: fc.constantFrom(
        'send',
        'send',
        'hold',
        'release',
        'abort',
        'changeMode',
        'finish',
        'paddle',
        'wsjtx',
      ),
      weight: 3,
    },
    fc.tuple(fc.constantFrom('unplug', 'plug', 'hang'), fc.nat(3)),
    { arbitrary: fc.constantFrom(1, 10, 20, 120, 400, 3100), weight: 2 },
  );
  let keyedRuns = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(move, { maxLength: 40, size: 'max' }), async (script) => {
      const { transmitter, rtty, morse, fsk, cw, rts, cat, record } = shack();
      const devices = [fsk, cw, rts, cat];
      const senders = [rtty, morse, { keyer: fsk }, { ...morse, ptt: rtty.ptt }];
      let [mode, wsjtxChanges] = [0, 0];
      const send = (hold?: 'keyboard') => {
        try {
          transmitter.send(senders[mode % senders.length]!, 'CQ', { hold });
        } catch (error) {
          expect(String(error)).toContain('Not sent: ');
        }
      };
      const keys = {
        send,
        hold: () => send('keyboard'),
        release: () => transmitter.release(),
        abort: () => transmitter.abort(),
        changeMode: () => (mode++, transmitter.abort()),
        finish: () => [fsk, cw].forEach((keyer) => keyer.finish()),
        paddle: () => cw.listener?.interrupted(),
        wsjtx: () => transmitter.yieldTo(wsjtxChanges++ % 2 ? undefined : 'WSJT-X'),
      };
      const faults = {
        unplug: (device: Device) => device.unplug(),
        hang: (device: Device) => (device.silent = true),
        plug: (device: Device) => Object.assign(device, { plugged: true, silent: false }),
      };
      for (const next of script) {
        if (typeof next === 'number') await pass(next);
        else if (typeof next === 'string') keys[next]();
        else faults[next[0]](devices[next[1]]!);
        expect([fsk.onAir && cw.onAir, rts.onAir && cat.onAir]).toEqual([false, false]);
      }
      await pass(15_000);
      if (devices.some(({ onAir }) => onAir)) expect(transmitter.state.stuck).toBeDefined();
      devices.forEach(faults.plug);
      await pass(4000);
      expect(devices.filter(({ onAir }) => onAir)).toEqual([]);
      expect(transmitter.state.stuck).toBeUndefined();
      expect(vi.getTimerCount()).toBe(0);
      if (record.length > 0) keyedRuns++;
    }),
    { seed: 73, numRuns: 500 },
  );
  expect(keyedRuns).toBeGreaterThan(200);
});
