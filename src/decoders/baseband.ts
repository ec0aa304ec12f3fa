import { Blanker } from './blanker.ts';
import { BLOCK_SAMPLES, CrashLimiter } from './crash-limiter.ts';
import { Downconverter } from './downconverter.ts';
import { Pieces } from './pieces.ts';
import { SAMPLE_RATE_HZ } from './sample-rate.ts';
import { windowedSinc } from './windowed-sinc.ts';

interface BasebandShape {
  readonly samplesPerTick: number;
  readonly passHz: number;
  readonly stopHz: number;
  /** A power of two. */
  readonly ringTicks: number;
}

const REJECTION_DB = 70;
const PIECE_SAMPLES = BLOCK_SAMPLES;

/** The band around one frequency, cleaned of clicks and crashes, as one complex sample a tick. */
export class Baseband {
  /** Rings, indexed by `tick & mask`. */
  readonly re: Float64Array;
  readonly im: Float64Array;
  /** The share of the signal that is left after a crash was turned down; usually 1. */
  readonly kept: Float64Array;
  readonly mask: number;
  readonly ticksPerSecond: number;
  /** A tick is ready at most this many samples after its time. */
  readonly delaySamples: number;
  readonly #blanker = new Blanker();
  readonly #limiter = new CrashLimiter();
  readonly #converter: Downconverter;
  readonly #samplesPerTick: number;
  /** The newest audio: what the filter still needs, and then `#piece`. */
  readonly #audio: Float32Array;
  readonly #piece: Float32Array;
  readonly #pieces: Pieces;
  /** Which sample of the stream `#audio[0]` is. */
  #firstClock: number;
  #tick = 0;

  constructor(hz: number, { samplesPerTick, passHz, stopHz, ringTicks }: BasebandShape) {
    const kernel = windowedSinc({ passHz, stopHz, rejectionDb: REJECTION_DB });
    this.#converter = new Downconverter(hz, kernel, ringTicks);
    const { re, im, reach } = this.#converter;
    this.re = re;
    this.im = im;
    this.kept = new Float64Array(ringTicks).fill(1);
    this.mask = ringTicks - 1;
    this.ticksPerSecond = SAMPLE_RATE_HZ / samplesPerTick;
    this.delaySamples = this.#blanker.delaySamples + reach + PIECE_SAMPLES;
    this.#samplesPerTick = samplesPerTick;
    this.#audio = new Float32Array(2 * reach + PIECE_SAMPLES);
    this.#piece = this.#audio.subarray(2 * reach);
    this.#pieces = new Pieces(this.#piece);
    this.#firstClock = -2 * reach - this.#blanker.delaySamples;
  }

  process(samples: Float32Array, onTick: (tick: number) => void): void {
    this.#pieces.take(samples, () => this.#convertPiece(onTick));
  }

  #convertPiece(onTick: (tick: number) => void): void {
    const audio = this.#audio;
    this.#blanker.process(this.#piece);
    const gain = this.#limiter.process(this.#piece);
    const endTick = (this.#firstClock + audio.length) / this.#samplesPerTick;
    for (
      let tick = Math.ceil(endTick - PIECE_SAMPLES / this.#samplesPerTick);
      tick < endTick;
      tick++
    ) {
      this.kept[tick & this.mask] = gain;
    }
    for (;;) {
      const clock = this.#tick * this.#samplesPerTick;
      const centre = clock - this.#firstClock;
      if (centre + this.#converter.reach >= audio.length) break;
      this.#converter.convert(audio, centre, clock, this.#tick & this.mask);
      onTick(this.#tick++);
    }
    audio.copyWithin(0, PIECE_SAMPLES);
    this.#firstClock += PIECE_SAMPLES;
  }
}
