import type { Scene } from '../../core/practice/callers.ts';
import type { Contact } from '../../core/practice/contact.ts';
import { Runner } from '../../core/practice/runner.ts';
import { between, type Random, seededRandom } from '../../core/random.ts';
import type { PracticeSettings } from '../../core/settings/practice.ts';
import { SAMPLE_RATE_HZ } from '../../decoders/sample-rate.ts';
import { type Air, Burst } from './signals.ts';

const SPACING_HZ = 350;
const PASSBAND_HZ = { low: 400, high: 2950 };
/** The order in which the places between two clear frequencies fill: our neighbours last. */
const FILLING = [5, 3, 6, 2, 4, 1, 7];
const PERIOD = FILLING.length + 1;
/** He hears us within this of his own frequency. */
const HIS_FILTER_HZ = 60;
const LISTENS_SECONDS = [3, 4.5] as const;
const REPLIES_SECONDS = [0.3, 0.7] as const;

interface Spot {
  readonly runner: Runner;
  readonly random: Random;
  burst?: Burst;
  /** The sample at which he tires of listening. */
  waitsUntil: number;
}

interface Parts {
  readonly scene: Scene;
  readonly settings: () => PracticeSettings;
  readonly seed: number;
  readonly contacts: Contact[];
}

/** The stations that call CQ. They stand evenly along the whole band, and the dial tunes past them. */
export class Runners {
  readonly #parts: Parts;
  /** Our own frequency at the start, which is left clear. */
  readonly #originHz: number;
  readonly #spots = new Map<number, Spot>();
  #dialHz: number;

  constructor(parts: Parts, air: Air) {
    this.#parts = parts;
    this.#dialHz = air.dialHz;
    this.#originHz = air.toneHz - air.dialHz;
  }

  /** While we transmit we hear nobody, and the station that we are calling listens. */
  play(block: Float32Array, now: number, air: Air, transmitting: boolean): void {
    const retuned = air.dialHz !== this.#dialHz;
    this.#dialHz = air.dialHz;
    for (const { spot, toneHz } of this.#inPassband(air, now)) {
      if (retuned) spot.burst = undefined;
      if (transmitting && Math.abs(toneHz - air.toneHz) <= HIS_FILTER_HZ)
        spot.waitsUntil = Math.max(spot.waitsUntil, now + SAMPLE_RATE_HZ);
      if (now >= spot.waitsUntil)
        this.#send(spot, spot.runner.unanswered(), now, { ...air, toneHz });
      if (!transmitting) spot.burst?.addTo(block, now);
    }
  }

  /** False if nobody is running on our frequency. */
  hear(text: string, now: number, air: Air): boolean {
    const there = this.#inPassband(air, now).find(
      ({ toneHz }) => Math.abs(toneHz - air.toneHz) <= HIS_FILTER_HZ,
    );
    if (!there) return false;
    const { spot, toneHz } = there;
    const wasSending = now < (spot.burst?.endsAt ?? 0);
    const reply = wasSending ? undefined : spot.runner.hear(text);
    if (reply)
      this.#send(spot, reply, now + samples(spot.random, REPLIES_SECONDS), { ...air, toneHz });
    return true;
  }

  #send(spot: Spot, text: string, startsAt: number, air: Air): void {
    const { random, runner } = spot;
    const { conditions } = this.#parts.settings();
    spot.burst = new Burst({ caller: runner.caller, text }, { startsAt, air, conditions, random });
    spot.waitsUntil = spot.burst.endsAt + samples(random, LISTENS_SECONDS);
  }

  #inPassband({ dialHz }: Air, now: number): { spot: Spot; toneHz: number }[] {
    const taken = FILLING.slice(0, this.#parts.settings().runners);
    const originToneHz = this.#originHz + dialHz;
    const heard = [];
    for (let place = Math.ceil((PASSBAND_HZ.low - originToneHz) / SPACING_HZ); ; place++) {
      const toneHz = originToneHz + place * SPACING_HZ;
      if (toneHz > PASSBAND_HZ.high) return heard;
      if (taken.includes(((place % PERIOD) + PERIOD) % PERIOD))
        heard.push({ spot: this.#spots.get(place) ?? this.#open(place, now), toneHz });
    }
  }

  #open(place: number, now: number): Spot {
    const { scene, settings, seed, contacts } = this.#parts;
    const random = seededRandom(seed + place);
    const runner = new Runner({ scene, random, sloppy: settings().sloppy, contacts });
    const spot = { runner, random, waitsUntil: now + samples(random, [0, LISTENS_SECONDS[0]]) };
    this.#spots.set(place, spot);
    return spot;
  }
}

export function samples(random: Random, [least, most]: readonly [number, number]): number {
  return Math.round(between(random, least, most) * SAMPLE_RATE_HZ);
}
