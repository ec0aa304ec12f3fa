import type { QuietSpan } from '../../core/scope/quiet.ts';
import { type IqWindow, spanOf } from '../../core/scope/view.ts';
import { FRAMES_PER_SECOND } from './band-spectrum.ts';

const CELL_HZ = 50;
/** Each look is the mean of this many frames. */
const LOOK_FRAMES = 10;
const LOOK_SECONDS = LOOK_FRAMES / FRAMES_PER_SECOND;
/** Of listening, in which our own overs do not count: before a frequency is first called quiet, and after it was used. */
const QUIET_AFTER_SECONDS = { unknown: 30, used: 120 };
/** The noise is taken from the quietest cells in each 6.4 kHz, for it is seldom level across a band. */
const NOISE = { cells: 128, share: 0.2, mostOverUsual: 2 };
/** Times that noise. Noise alone gets there in about one look in a million. */
const HEARD_FROM = 3.6;
/** Far under the usual noise the receiver's filter has cut off, and silence there says nothing. */
const DEAF_BELOW = 1 / 8;
const USABLE_SHARE = 0.96;

/** Keeps track of where nobody has been heard. */
export class Occupancy {
  #window: IqWindow = { centreHz: 0, rateHz: 0 };
  /** Cells are numbered from 0 Hz, so that they keep their record when the receiver moves. */
  #firstCell = 0;
  #power = new Float32Array(0);
  #quietSeconds = new Float32Array(0);
  #neededSeconds = new Float32Array(0);
  #frames = 0;
  #listenedSeconds = 0;

  /** True when it has taken another look. */
  add(power: Float32Array, window: IqWindow): boolean {
    if (window.centreHz !== this.#window.centreHz || window.rateHz !== this.#window.rateHz)
      this.#moveTo(window);
    const binHz = window.rateHz / power.length;
    const firstBin = (this.#firstCell * CELL_HZ - spanOf(window).lowHz) / binHz;
    for (let cell = 0, from = Math.ceil(firstBin); cell < this.#power.length; cell++) {
      const to = Math.ceil(firstBin + ((cell + 1) * CELL_HZ) / binHz);
      let sum = 0;
      for (let bin = from; bin < to; bin++) sum += power[bin]!;
      this.#power[cell]! += sum / (to - from);
      from = to;
    }
    if (++this.#frames < LOOK_FRAMES) return false;
    this.#look();
    this.#power.fill(0);
    this.#frames = 0;
    return true;
  }

  /** Null until it can tell. */
  get quiet(): QuietSpan[] | null {
    if (this.#listenedSeconds < QUIET_AFTER_SECONDS.unknown) return null;
    const spans: { lowHz: number; highHz: number; seconds: number }[] = [];
    this.#quietSeconds.forEach((seconds, cell) => {
      if (seconds < this.#neededSeconds[cell]!) return;
      const [lowHz, last] = [(this.#firstCell + cell) * CELL_HZ, spans.at(-1)];
      if (last?.highHz !== lowHz)
        return void spans.push({ lowHz, highHz: lowHz + CELL_HZ, seconds });
      last.highHz += CELL_HZ;
      last.seconds = Math.min(last.seconds, seconds);
    });
    return spans;
  }

  #look(): void {
    const power = this.#power;
    const parts = Math.max(1, Math.round(power.length / NOISE.cells));
    const edgeOf = (part: number): number => Math.round((part * power.length) / parts);
    const noises = Array.from({ length: parts }, (_, part) =>
      quantileOf(power.slice(edgeOf(part), edgeOf(part + 1)), NOISE.share),
    );
    const usual = quantileOf(Float32Array.from(noises), 0.5);
    // Digital silence is a muted receiver, and not an empty band.
    if (!(usual > 0)) return;
    this.#listenedSeconds += LOOK_SECONDS;
    noises.forEach((noise, part) => {
      const heardFrom = HEARD_FROM * Math.min(noise, NOISE.mostOverUsual * usual);
      for (let cell = edgeOf(part); cell < edgeOf(part + 1); cell++) {
        const isQuiet = power[cell]! < heardFrom && power[cell]! > DEAF_BELOW * usual;
        this.#quietSeconds[cell] = isQuiet ? this.#quietSeconds[cell]! + LOOK_SECONDS : 0;
        if (!isQuiet) this.#neededSeconds[cell] = QUIET_AFTER_SECONDS.used;
      }
    });
  }

  #moveTo(window: IqWindow): void {
    const { lowHz, highHz } = spanOf({ ...window, rateHz: USABLE_SHARE * window.rateHz });
    const firstCell = Math.ceil(lowHz / CELL_HZ);
    const cells = Math.max(0, Math.floor(highHz / CELL_HZ) - firstCell);
    const moved = firstCell - this.#firstCell;
    const kept = (old: Float32Array, unknown: number): Float32Array<ArrayBuffer> =>
      new Float32Array(cells).map((_, cell) => old[cell + moved] ?? unknown);
    if (Math.abs(moved) >= cells) this.#listenedSeconds = 0;
    this.#quietSeconds = kept(this.#quietSeconds, 0);
    this.#neededSeconds = kept(this.#neededSeconds, QUIET_AFTER_SECONDS.unknown);
    this.#power = new Float32Array(cells);
    [this.#window, this.#firstCell, this.#frames] = [window, firstCell, 0];
  }
}

function quantileOf(values: Float32Array, share: number): number {
  return values.sort()[Math.floor(share * values.length)] ?? 0;
}
