import type { Baseband } from '../baseband.ts';
import { Finder, VIEW_SYMBOLS, type Sighting } from './finder.ts';
import { TICKS_PER_SYMBOL } from './pulse.ts';
import { Reader } from './reader.ts';

export const LOOK_SYMBOLS = 8;
/** A signal this near is the one that the operator tuned to. */
export const TUNED_BAUDS = 0.25;
/** A signal once found is followed this much further than it was sought. */
const DRIFT_BAUDS = 0.4;
/** Signals further apart are different stations. */
const SAME_STATION_BAUDS = 0.6;
/** The evidence that opens the squelch, and by which a new reading must beat the present one. */
export const OPENING_EVIDENCE = 11;
const BETTER_EVIDENCE = 6;
/** For each symbol, so that where two readings are as good the old one stands. */
const HOLDER_BONUS = 0.05;
const LONGEST_LETTER_BITS = 12;
/** The loss of evidence that ends an over: in its text, where it may be a fade, and after its carrier. */
const CLOSING_EVIDENCE = { inText: 25, afterCarrier: 5 };
/** A reading that gains this much a symbol over the last few is in good health. */
const HEALTH = { evidence: 0.5, symbols: 24 };
/** A station that sends at the same time as ours is passed over for this long. */
const NEIGHBOUR_SECONDS = 15;
/** While the tuned station is copied well there is nothing to find but neighbours, and no hurry. */
const LEISURE_SECONDS = 1.5;

/** From `tick` on, the letters of this reader count; or nobody's. */
export interface Handover {
  readonly reader: Reader | undefined;
  readonly tick: number;
}

type Placed = Pick<Sighting, 'offsetBauds'>;

export function isSameStation(one: Placed | undefined, other: Placed | undefined): boolean {
  return !!one && !!other && Math.abs(one.offsetBauds - other.offsetBauds) < SAME_STATION_BAUDS;
}

/** Decides which signal is read, and by which reader. */
export class Follower {
  readonly #baseband: Baseband;
  readonly #reachBauds: number;
  readonly #finder: Finder;
  #lookedTick = 0;
  #neighbours: { offsetBauds: number; untilTick: number }[] = [];

  constructor(baseband: Baseband, reachBauds: number) {
    this.#baseband = baseband;
    this.#reachBauds = reachBauds;
    this.#finder = new Finder(baseband, reachBauds);
  }

  /** Ends an over that has faded away, or lets a new signal challenge the present reading. */
  look(holder: Reader | undefined, nowTick: number): Handover | undefined {
    if (holder && hasEnded(holder)) {
      this.#finder.forget(holder.peak.tick + 2 * TICKS_PER_SYMBOL);
      return { reader: undefined, tick: nowTick };
    }
    const isContent =
      holder && Math.abs(holder.offsetBauds) < TUNED_BAUDS && isHealthy(holder, HEALTH.symbols);
    if (isContent && nowTick - this.#lookedTick < LEISURE_SECONDS * this.#baseband.ticksPerSecond)
      return undefined;
    this.#lookedTick = nowTick;
    this.#neighbours = this.#neighbours.filter(({ untilTick }) => untilTick > nowTick);
    for (const sighting of this.#finder.look(nowTick)) {
      const handover = this.#consider(sighting, holder, nowTick);
      if (handover) return handover;
    }
    return undefined;
  }

  /** A reader of whatever is at the tuned frequency, for when the squelch is off. */
  blindly(nowTick: number): Handover {
    const firstTick = nowTick - 2 * LOOK_SYMBOLS * TICKS_PER_SYMBOL;
    return { reader: this.#read({ offsetBauds: 0, firstTick }, nowTick), tick: firstTick };
  }

  #consider(sighting: Sighting, holder: Reader | undefined, nowTick: number): Handover | undefined {
    const isTuned = Math.abs(sighting.offsetBauds) < TUNED_BAUDS;
    const isAt = (other: Placed): boolean => isSameStation(sighting, other);
    if (holder && isAt(holder)) {
      return isHealthy(holder, HEALTH.symbols)
        ? undefined
        : this.#challenge(sighting, holder, nowTick);
    }
    if (isTuned) return this.#challenge(sighting, undefined, nowTick);
    if (holder && isHealthy(holder, VIEW_SYMBOLS)) {
      const untilTick = nowTick + NEIGHBOUR_SECONDS * this.#baseband.ticksPerSecond;
      const others = this.#neighbours.filter((neighbour) => !isAt(neighbour));
      this.#neighbours = [...others, { offsetBauds: sighting.offsetBauds, untilTick }];
    }
    if (this.#neighbours.some(isAt)) return undefined;
    // Another station waits for the end of the over, which a fade is not.
    if (holder && !holder.peak.isCarrier && holder.peak.evidence >= OPENING_EVIDENCE)
      return undefined;
    const handover = this.#challenge(sighting, holder, nowTick);
    const holdsUntil = (holder?.peak.tick ?? -Infinity) - LONGEST_LETTER_BITS * TICKS_PER_SYMBOL;
    return handover && { ...handover, tick: Math.max(handover.tick, holdsUntil) };
  }

  /** The new reading takes over from the symbol since which it has most outdone the old. */
  #challenge(
    sighting: Sighting,
    holder: Reader | undefined,
    nowTick: number,
  ): Handover | undefined {
    const reader = this.#read(sighting, nowTick);
    const symbols = Math.ceil((reader.tick - reader.firstTick) / TICKS_PER_SYMBOL) + 1;
    let [lead, since] = [0, 0];
    for (let back = 1; back <= symbols; back++) {
      const held = (holder?.evidenceOver(back) ?? 0) + HOLDER_BONUS * back;
      const ahead = reader.evidenceOver(back) - held;
      if (ahead > lead) [lead, since] = [ahead, back];
    }
    const isThere =
      reader.evidenceOver(since) >= OPENING_EVIDENCE && reader.evidenceOver(LOOK_SYMBOLS) > 0;
    if (!isThere || lead < BETTER_EVIDENCE) return undefined;
    // It cannot read a letter that began before it did.
    const readsFrom = reader.firstTick + (holder ? LONGEST_LETTER_BITS : 0) * TICKS_PER_SYMBOL;
    return { reader, tick: Math.max(readsFrom, reader.tick - since * TICKS_PER_SYMBOL) };
  }

  #read(sighting: Sighting, nowTick: number): Reader {
    return new Reader(this.#baseband, sighting, this.#reachBauds + DRIFT_BAUDS, nowTick);
  }
}

/** Not in a carrier, which is also what half of another signal's reversals looks like. */
function isHealthy(reader: Reader, symbols: number): boolean {
  const isSteady = reader.evidenceOver(symbols) > HEALTH.evidence * symbols;
  return isSteady && reader.evidenceOver(LOOK_SYMBOLS) > 0 && !reader.trellis.best.state.isCarrier;
}

function hasEnded({ evidence, peak }: Reader): boolean {
  const { inText, afterCarrier } = CLOSING_EVIDENCE;
  return peak.evidence - evidence > (peak.isCarrier ? afterCarrier : inText);
}
