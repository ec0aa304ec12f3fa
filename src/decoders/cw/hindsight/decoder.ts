import {
  applyEvents,
  type CopiedCharacter,
  type CopyEvent,
} from '../../../core/copy/copy-event.ts';
import { type DecoderStatus, type Stretch, StretchDecoder } from '../../decoder.ts';
import { CwDecoder, type CwSettings } from '../decoder.ts';
import { TICKS_PER_SECOND } from '../fist.ts';
import {
  isLetter,
  type Line,
  LONGEST_OVER_SECONDS,
  PAUSE_SECONDS,
  readOver,
  startOf,
} from './over.ts';
import { beatsLiveCopy } from './verdict.ts';

/** An over is read again once nothing has printed for this long, and as often again until it proves to have ended. */
const QUIET_SECONDS = 0.7;
/** The first letters and the last may have faded before the live decoder. */
const MARGIN_SECONDS = 1.2;
/** Of a longer over, all but the latest words stay as they first printed. */
const LONGEST = { seconds: LONGEST_OVER_SECONDS, keptSeconds: 6 };
/** An over that could not be read is not tried again beyond this length: failing costs the most, and the live text waits. */
const RETRY_SECONDS = 8;
const RING_TICKS = 8192;
/** Audio is taken in pieces of this length, so that the caller's blocks matter little. */
const PIECE_SAMPLES = 800;

/** Prints as `CwDecoder` does. When an over ends it reads the whole of it again, and prints a line for each sender instead. */
export class CwHindsightDecoder extends StretchDecoder {
  constructor(settings: CwSettings) {
    super((startSeconds) => new Rereading(settings, startSeconds));
  }
}

class Rereading implements Stretch {
  readonly #settings: CwSettings;
  readonly #startSeconds: number;
  readonly #decoder: CwDecoder;
  readonly #band = {
    re: new Float32Array(RING_TICKS),
    im: new Float32Array(RING_TICKS),
    kept: new Float32Array(RING_TICKS),
  };
  #ticks = 0;
  /** What the live decoder has printed lately. Times count from the start of this stretch. */
  #live: CopiedCharacter[] = [];
  /** Where the last over ended, and what is on the screen since. */
  #closedSeconds = 0;
  #shown: CopiedCharacter[] = [];
  /** It stands in for the live text that began before `untilSeconds`. */
  #read: { lines: readonly Line[] | undefined; untilSeconds: number } | undefined;
  #triedSeconds = 0;
  #hasFailed = false;

  constructor(settings: CwSettings, startSeconds: number) {
    this.#settings = settings;
    this.#startSeconds = startSeconds;
    this.#decoder = new CwDecoder(settings, (re, im, kept) => {
      this.#band.kept[this.#ticks % RING_TICKS] = kept;
      this.#band.re[this.#ticks % RING_TICKS] = re;
      this.#band.im[this.#ticks++ % RING_TICKS] = im;
    });
  }

  get status(): DecoderStatus {
    return this.#decoder.status;
  }

  process(samples: Float32Array): CopyEvent[] {
    const events: CopyEvent[] = [];
    for (let at = 0; at < samples.length; at += PIECE_SAMPLES) {
      applyEvents(this.#decoder.process(samples.subarray(at, at + PIECE_SAMPLES)), this.#live);
      events.push(...this.#review(this.#ticks / TICKS_PER_SECOND));
    }
    return events;
  }

  finish(): CopyEvent[] {
    // What empties the decoder's filters is no part of the band.
    const endSeconds = this.#ticks / TICKS_PER_SECOND;
    applyEvents(this.#decoder.flush(), this.#live);
    return [...this.#review(endSeconds), ...this.#close(this.#open, endSeconds)];
  }

  get #open(): CopiedCharacter[] {
    const open = this.#live.filter((character) => startOf(character) >= this.#closedSeconds);
    return open.slice(Math.max(0, open.findIndex(isLetter)));
  }

  #review(nowSeconds: number): CopyEvent[] {
    const open = this.#open;
    const letters = open.filter(isLetter);
    const [first, last] = [letters[0], letters.at(-1)];
    if (!first || !last) return this.#show([]);
    const next = letters.find(
      (letter, at) => at > 0 && startOf(letter) - letters[at - 1]!.atSeconds > PAUSE_SECONDS,
    );
    if (next) {
      const over = open.slice(0, open.indexOf(next));
      const halfway = (over.findLast(isLetter)!.atSeconds + startOf(next)) / 2;
      return [...this.#close(over, halfway), ...this.#review(nowSeconds)];
    }
    if (nowSeconds - startOf(first) > LONGEST.seconds) return this.#shorten(open, nowSeconds);
    const isDue = nowSeconds - Math.max(last.atSeconds, this.#triedSeconds) > QUIET_SECONDS;
    if (isDue && !this.#hasRead(open)) this.#reread(open, nowSeconds, { mayGoOn: true });
    return this.#show(open);
  }

  #hasRead(over: readonly CopiedCharacter[]): boolean {
    const untilSeconds = this.#read?.untilSeconds ?? -Infinity;
    return over.filter(isLetter).every((letter) => startOf(letter) < untilSeconds);
  }

  #reread(
    over: readonly CopiedCharacter[],
    endSeconds: number,
    { mayGoOn }: { mayGoOn: boolean },
  ): void {
    const lastSeconds = over.findLast(isLetter)!.atSeconds;
    const tickAt = (seconds: number): number => Math.round(seconds * TICKS_PER_SECOND);
    const from = Math.max(
      this.#ticks - RING_TICKS,
      tickAt(Math.max(this.#closedSeconds, startOf(over[0]!) - MARGIN_SECONDS)),
    );
    const length = Math.max(
      0,
      tickAt(mayGoOn ? endSeconds : Math.min(endSeconds, lastSeconds + MARGIN_SECONDS)) - from,
    );
    const cut = (ring: Float32Array): Float32Array =>
      Float32Array.from({ length }, (_, at) => ring[(from + at) % RING_TICKS]!);
    const band = { re: cut(this.#band.re), im: cut(this.#band.im), kept: cut(this.#band.kept) };
    const givesUp = this.#hasFailed && length > tickAt(RETRY_SECONDS);
    const read = givesUp
      ? undefined
      : readOver(band, {
          ...this.#settings,
          startSeconds: from / TICKS_PER_SECOND,
          printed: over,
        });
    this.#triedSeconds = endSeconds;
    this.#hasFailed = !read;
    if (mayGoOn && read?.some(({ isCutOff }) => isCutOff)) return;
    const lines = read && beatsLiveCopy(read, over) ? read : undefined;
    const ends = (lines ?? []).map(({ characters }) => characters.findLast(isLetter)!.atSeconds);
    this.#read = { lines, untilSeconds: Math.max(lastSeconds, ...ends) };
  }

  #close(over: readonly CopiedCharacter[], endSeconds: number): CopyEvent[] {
    if (!this.#hasRead(over)) this.#reread(over, endSeconds, { mayGoOn: false });
    return this.#settle(over, endSeconds);
  }

  /** An over that has ended is closed. Of one that goes on and on, the beginning is left as it is. */
  #shorten(open: readonly CopiedCharacter[], nowSeconds: number): CopyEvent[] {
    const old = open.filter(({ atSeconds }) => atSeconds < nowSeconds - LONGEST.keptSeconds);
    if (old.length === open.length) return this.#close(open, nowSeconds - LONGEST.keptSeconds);
    const left = old.slice(
      0,
      old.findLastIndex((character) => !isLetter(character)) + 1 || old.length,
    );
    const endSeconds = left.at(-1)?.atSeconds ?? nowSeconds;
    if (endSeconds < (this.#read?.untilSeconds ?? 0)) this.#read = undefined;
    return [...this.#settle(left, endSeconds), ...this.#show(this.#open)];
  }

  #settle(over: readonly CopiedCharacter[], endSeconds: number): CopyEvent[] {
    const events = this.#show(over);
    this.#closedSeconds = endSeconds;
    this.#live = this.#live.filter(({ atSeconds }) => atSeconds > endSeconds - LONGEST.keptSeconds);
    this.#shown = [];
    this.#hasFailed = false;
    this.#read = undefined;
    return events;
  }

  #show(over: readonly CopiedCharacter[]): CopyEvent[] {
    const { lines, untilSeconds = 0 } = this.#read ?? {};
    const since = over.findIndex(
      (character) => isLetter(character) && startOf(character) >= untilSeconds,
    );
    const wanted = lines
      ? [...lines.flatMap(({ characters }) => characters), ...(since < 0 ? [] : over.slice(since))]
      : [...over];
    const shown = this.#shown;
    let same = 0;
    while (same < shown.length && shown[same] === wanted[same]) same++;
    this.#shown = wanted;
    const added = wanted
      .slice(same)
      .map((character) => ({ ...character, atSeconds: this.#startSeconds + character.atSeconds }));
    return same < shown.length
      ? [{ kind: 'takeBack', count: shown.length - same }, ...added]
      : added;
  }
}
