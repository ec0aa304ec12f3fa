import { MorseTiming } from '../../core/codes/morse.ts';
import type { Caller } from '../../core/practice/callers.ts';
import { between, type Random, seededRandom } from '../../core/random.ts';
import type { PracticeSettings } from '../../core/settings/practice.ts';
import { Fading } from '../../decoders/channel/fading.ts';
import { CwModulator } from '../../decoders/cw/modulator.ts';
import { modulate, modulatorFor } from '../../decoders/modem.ts';

export const NOISE_RMS = 0.02;

/** How we send, which is how the other stations do. */
export interface Air {
  readonly mode: string;
  readonly band: string;
  /** Our pitch, carrier, or the middle of our two tones. */
  readonly toneHz: number;
  /** From mark to space. */
  readonly shiftHz: number;
  readonly baud: number;
  readonly wpm: number;
  /** The dial, signed so that a signal's tone rises with it. */
  readonly dialHz: number;
}

/** The weakest and strongest station in 3 kHz before fading, and Watterson's path. */
const PATHS: Record<
  PracticeSettings['conditions'],
  { snrDb: [number, number]; spreadHz: number; delayMs: number }
> = {
  good: { snrDb: [14, 26], spreadHz: 0.1, delayMs: 0.5 },
  fair: { snrDb: [4, 20], spreadHz: 0.3, delayMs: 1 },
  fading: { snrDb: [-4, 10], spreadHz: 0.5, delayMs: 1 },
  poor: { snrDb: [-8, 4], spreadHz: 1, delayMs: 2 },
  flutter: { snrDb: [2, 16], spreadHz: 10, delayMs: 0.5 },
};
/** How far each dit, dah and gap of a poor fist strays from its length. */
const POOR_FIST = 0.2;

/** One over from another station, and the path that it comes by. */
export class Burst {
  readonly startsAt: number;
  readonly endsAt: number;
  readonly #samples: Float32Array;
  readonly #peak: number;
  readonly #fading: Fading;

  constructor(
    { caller, text }: { caller: Caller; text: string },
    o: { startsAt: number; air: Air; conditions: PracticeSettings['conditions']; random: Random },
  ) {
    const { snrDb, ...path } = PATHS[o.conditions];
    const [least, most] = snrDb;
    this.#samples = modulated(text, caller, o.air, o.random);
    this.#peak = NOISE_RMS * Math.SQRT2 * 10 ** ((least + caller.strength * (most - least)) / 20);
    // Its own numbers, so that how much of it is heard changes nothing that comes after.
    this.#fading = new Fading({ ...path, random: seededRandom(o.random() * 2 ** 32) });
    this.startsAt = o.startsAt;
    this.endsAt = o.startsAt + this.#samples.length;
  }

  /** To a block that begins at sample `now`. Fading is the costly part, so it is done only now. */
  addTo(block: Float32Array, now: number): void {
    const from = Math.max(0, now - this.startsAt);
    const part = this.#samples.slice(from, Math.max(0, now + block.length - this.startsAt));
    this.#fading.process(part);
    const offset = this.startsAt + from - now;
    for (let at = 0; at < part.length; at++) block[offset + at]! += this.#peak * part[at]!;
  }
}

function modulated(text: string, caller: Caller, air: Air, random: Random): Float32Array {
  const pitchHz = air.toneHz + caller.offsetHz;
  const wpm = (): number => air.wpm * caller.pace;
  if (air.mode === 'CW' && caller.sloppy) {
    const timing = new MorseTiming(wpm);
    const elements = Array.from(`${text} `).flatMap((character) => timing.elements(character));
    return new CwModulator({ pitchHz, wpm }).key(
      elements.map(({ down, ms }) => ({
        down,
        ms: ms * between(random, 1 - POOR_FIST, 1 + POOR_FIST),
      })),
    );
  }
  const tones = { markHz: pitchHz - air.shiftHz / 2, spaceHz: pitchHz + air.shiftHz / 2 };
  const modulator = modulatorFor(air.mode, { ...tones, baud: air.baud, pitchHz, wpm });
  return modulator ? modulate(caller.sloppy ? text : `\n${text} `, modulator) : new Float32Array(0);
}
