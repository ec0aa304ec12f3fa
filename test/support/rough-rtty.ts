import { BaudotEncoder } from '../../src/core/codes/baudot.ts';
import { between, pick, seededRandom, type Random } from '../../src/core/random.ts';
import type { RttyTones } from '../../src/decoders/rtty/tones.ts';

export interface Habits {
  stopBits?: number;
  /** Each edge is early or late by up to this. */
  jitterSeconds?: number;
  /** Switches between two oscillators, so the phase jumps. */
  twoOscillators?: boolean;
  leadSeconds?: number;
  /** Steady mark after the text. */
  tailSeconds?: number;
  /** Steady mark after each character. */
  pauseSeconds?: number;
  markLevel?: number;
  spaceLevel?: number;
  driftHzPerSecond?: number;
}

/** Hard-keyed FSK with the faults of real transmitters. It shares no keying code with ours. */
export function roughRtty(
  text: string | number[],
  { markHz, spaceHz, baud }: RttyTones,
  habits: Habits,
  random: Random = seededRandom(1),
) {
  const { stopBits = 1.5, jitterSeconds = 0, leadSeconds = 0.15, pauseSeconds = 0 } = habits;
  const { markLevel = 1, spaceLevel = 1, driftHzPerSecond = 0 } = habits;
  const encoder = new BaudotEncoder();
  const codes = Array.isArray(text) ? text : Array.from(text).flatMap((key) => encoder.encode(key));
  const samples: number[] = [];
  let [seconds, turns] = [0, 0];
  const hold = (mark: boolean, duration: number) => {
    seconds += duration;
    const end = seconds + between(random, -jitterSeconds, jitterSeconds);
    for (let now = samples.length / 8000; now < end; now = samples.length / 8000) {
      const hz = (mark ? markHz : spaceHz) + driftHzPerSecond * now;
      turns = habits.twoOscillators ? hz * now : turns + hz / 8000;
      samples.push((mark ? markLevel : spaceLevel) * Math.sin(2 * Math.PI * turns));
    }
  };
  hold(true, leadSeconds);
  for (const code of codes) {
    hold(false, 1 / baud);
    for (let bit = 0; bit < 5; bit++) hold(((code >> bit) & 1) === 1, 1 / baud);
    hold(true, stopBits / baud + pauseSeconds);
  }
  if (habits.tailSeconds) hold(true, habits.tailSeconds);
  return new Float32Array(samples);
}

/** A different transmitter for each over, as on a contest weekend. */
export function anyTransmitter(text: string, tones: RttyTones, random: Random): Float32Array {
  const markHz = tones.markHz + between(random, -8, 8);
  const spaceHz = markHz + pick(random, [170, 170, 170, 167, 175, 182]);
  const baud = tones.baud * pick(random, [1, 1, 0.99]);
  const habits = {
    stopBits: pick(random, [1.5, 1.5, 1.5, 1, 2]),
    jitterSeconds: pick(random, [0, 0.0005, 0.002]),
    twoOscillators: random() < 0.3,
    leadSeconds: between(random, 0.1, 0.3),
  };
  return roughRtty(text, { markHz, spaceHz, baud }, habits, random);
}
