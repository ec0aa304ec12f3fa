import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { RttyModulator } from '../../../src/decoders/rtty/modulator.ts';
import type { PlaybackListener } from '../../../src/hub/radio/audio/sample-source.ts';
import { AudioKeyer } from '../../../src/hub/radio/transmit/audio-keyer.ts';
import { Transmitter } from '../../../src/hub/radio/transmit/transmitter.ts';
import { copy } from '../../support/rtty-air.ts';
import { SYSTEM_CLOCK } from '../../../src/hub/base/clock.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const TONES = { markHz: 2125, spaceHz: 2295, baud: 45.45 };

/** The real keyer on a sound card that plays 20 ms at each tick. */
function onSoundCard({ latencyMs = 0, limitSeconds = 180 } = {}) {
  const card = {
    queued: [] as number[],
    played: 0,
    stalled: false,
    listener: undefined as PlaybackListener | undefined,
  };
  const output = {
    problem: undefined,
    open(listener: PlaybackListener) {
      card.listener = listener;
      return {
        play: (samples: Float32Array) => card.queued.push(...samples),
        stop: () => {
          card.queued.length = card.played;
          card.listener = undefined;
        },
      };
    },
  };
  setInterval(() => {
    if (card.stalled) return;
    card.played = Math.min(card.queued.length, card.played + 160);
    card.listener?.played(card.played, latencyMs);
  }, 20);
  const keyer = new AudioKeyer({
    clock: SYSTEM_CLOCK,
    output: () => output,
    modulator: () => new RttyModulator(TONES),
    textAheadSeconds: Infinity,
    idleAheadSeconds: 0.3,
  });
  const transmitter = new Transmitter(() => limitSeconds, SYSTEM_CLOCK);
  const events: string[] = [];
  transmitter.on('keyed', () => events.push('keyed'));
  transmitter.on('unkeyed', (_, { text }) => events.push(`unkeyed after ${text}`));
  transmitter.on('failed', (why) => events.push(why));
  const heard = () => copy(Float32Array.from([...card.queued, ...new Float32Array(8000)])).trim();
  return { card, keyer, transmitter, events, heard };
}

test('a second key pressed during a message follows it in one unbroken transmission', () => {
  const { keyer, transmitter, events, heard, card } = onSoundCard();
  transmitter.send({ keyer }, 'K1ABC ');
  vi.advanceTimersByTime(500);
  transmitter.send({ keyer }, '599 IL ');
  vi.advanceTimersByTime(10_000);
  expect(events).toEqual(['keyed', 'unkeyed after K1ABC 599 IL ']);
  expect(heard()).toBe('K1ABC 599 IL');
  const modulator = new RttyModulator(TONES);
  const inOneGo = [
    modulator.start(),
    ...Array.from('K1ABC 599 IL ', (one) => modulator.character(one)),
    modulator.end(),
  ];
  expect(card.queued).toEqual(inOneGo.flatMap((part) => [...part]));
});

test('PTT is held until the last sample has left a slow sound card', () => {
  const { keyer, transmitter, card } = onSoundCard({ latencyMs: 200 });
  transmitter.send({ keyer }, 'TU ');
  do vi.advanceTimersToNextTimer();
  while (card.listener || card.played === 0);
  vi.advanceTimersByTime(199);
  expect(transmitter.state.transmitting).toBe(true);
  vi.advanceTimersByTime(1);
  expect(transmitter.state.transmitting).toBe(false);
});

test('Esc stops at once, and the rest does not go out with the next message', () => {
  const { keyer, transmitter, card } = onSoundCard();
  transmitter.send({ keyer }, 'CQ TEST W9XYZ W9XYZ CQ ');
  vi.advanceTimersByTime(1000);
  transmitter.abort();
  expect(transmitter.state).toEqual({ transmitting: false, keyboard: false, unsent: '' });
  expect(card.queued).toHaveLength(card.played);
  transmitter.send({ keyer }, 'AGN ');
  expect(transmitter.state.unsent).toBe('AGN ');
});

test('keyboard sending idles between words, and a forgotten one ends at the time limit', () => {
  const { keyer, transmitter, events, heard } = onSoundCard({ limitSeconds: 10 });
  transmitter.send({ keyer }, 'GL ', { hold: 'keyboard' });
  vi.advanceTimersByTime(4000);
  transmitter.send({ keyer }, '73 ');
  vi.advanceTimersByTime(6001);
  expect(events).toEqual([
    'keyed',
    'unkeyed after GL 73 ',
    'Sending stopped: the limit of 10 s on the air was reached.',
  ]);
  expect(heard()).toMatch(/^GL 73/);
});

test('a page that hangs in mid-message unkeys the transmitter', () => {
  const { keyer, transmitter, events, card } = onSoundCard();
  transmitter.send({ keyer }, 'CQ TEST W9XYZ ');
  vi.advanceTimersByTime(100);
  card.stalled = true;
  vi.advanceTimersByTime(3001);
  expect(events.at(-1)).toBe('Sending stopped: the sound card has stopped playing.');
  expect(transmitter.state.transmitting).toBe(false);
});

test('nothing is sent over a program that keys the radio itself', () => {
  const { keyer, transmitter, events } = onSoundCard();
  transmitter.send({ keyer }, 'CQ ');
  transmitter.yieldTo('WSJT-X');
  expect(events.at(-1)).toBe('Sending stopped: WSJT-X began to transmit.');
  expect(() => transmitter.send({ keyer }, 'CQ ')).toThrow('WSJT-X is transmitting');
  transmitter.yieldTo(undefined);
  expect(transmitter.state.transmitting).toBe(false);
});

test('after Stuntbox has stood still, the rest of the message is not sent', () => {
  const { keyer, transmitter, events, card } = onSoundCard();
  transmitter.send({ keyer }, 'CQ TEST W9XYZ W9XYZ CQ ');
  vi.advanceTimersByTime(500);
  const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 6000);
  card.listener!.played(8000, 0);
  clock.mockRestore();
  expect(events.at(-1)).toBe('Sending stopped: Stuntbox stood still for 6 s.');
  expect([transmitter.state.transmitting, card.listener]).toEqual([false, undefined]);
});
