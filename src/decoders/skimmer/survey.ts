import { Blanker } from '../blanker.ts';
import { PskFinder } from './psk-finder.ts';
import { RecentAudio } from './recent-audio.ts';
import { RttyFinder } from './rtty-finder.ts';
import { identifyKeying, type RttySought } from './rtty-keying.ts';
import { BLOCK_SAMPLES, WATCHED_SAMPLES, withoutGhosts, type Sighting } from './sighting.ts';

const BLOCKS_PER_REPORT = 2;
const REPORT_SAMPLES = BLOCKS_PER_REPORT * BLOCK_SAMPLES;
/** The keying of a pair that is still in the same place is looked at again only this seldom. */
const REPORTS_PER_RECHECK = 3;
const SAME_PLACE_HZ = 5;

/** Watches the whole passband for one unbroken stretch of audio, and says what is on the air. */
export class Survey {
  readonly #sought: RttySought;
  readonly #blanker = new Blanker();
  readonly #audio = new RecentAudio(WATCHED_SAMPLES);
  readonly #rtty: RttyFinder;
  readonly #psk = new PskFinder();
  #lastRtty: Sighting[] = [];

  constructor(sought: RttySought) {
    this.#sought = sought;
    this.#rtty = new RttyFinder(sought.shiftHz);
  }

  /** No more than this may be given to `hear` at once. */
  get samplesWanted(): number {
    return BLOCK_SAMPLES - (this.#audio.end % BLOCK_SAMPLES);
  }

  /** Returns what was on the air lately, when a report is due. */
  hear(samples: Float32Array): Sighting[] | undefined {
    const clean = samples.slice();
    this.#blanker.process(clean);
    this.#audio.add(clean);
    const { end } = this.#audio;
    if (end % BLOCK_SAMPLES > 0) return undefined;
    const block = this.#audio.since(end - BLOCK_SAMPLES);
    this.#rtty.hear(block);
    this.#psk.hear(block);
    return end % REPORT_SAMPLES === 0 ? this.#report(end / REPORT_SAMPLES) : undefined;
  }

  #report(number: number): Sighting[] {
    const audio = this.#audio.since(0);
    const known = number % REPORTS_PER_RECHECK === 0 ? [] : this.#lastRtty;
    this.#lastRtty = this.#rtty.pairs().flatMap((pair) => {
      const same = known.find(({ centreHz }) => Math.abs(centreHz - pair.centreHz) < SAME_PLACE_HZ);
      return same ? { ...same, ...pair } : (identifyKeying(audio, pair, this.#sought) ?? []);
    });
    // RTTY goes first: one of its tones can pass for PSK, but PSK is never framed as Baudot.
    return withoutGhosts([...this.#lastRtty, ...this.#psk.sightings()]);
  }
}
