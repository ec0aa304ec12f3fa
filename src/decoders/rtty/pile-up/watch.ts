import { Downconverter } from '../../downconverter.ts';
import { SAMPLE_RATE_HZ } from '../../sample-rate.ts';
import { windowedSinc } from '../../windowed-sinc.ts';
import { PIECE_SAMPLES } from '../front-end.ts';
import type { RttyTones } from '../tones.ts';
import type { Band } from './separate.ts';
import { silence, steadyTone, STEPS_PER_BIT, type TonePair, type Wave } from './wave.ts';

/** The band is kept for this long: 11 s at 45 baud. */
export const KEPT_STEPS = 8192;
const MASK = KEPT_STEPS - 1;
/** The tones are looked at this often. */
const LOOK_STEPS = STEPS_PER_BIT / 4;
/** Beyond either tone, in bauds. */
const FILTER = { pass: 2.5, stop: 5 };

const HANN = Float64Array.from(
  { length: STEPS_PER_BIT },
  (_, step) => Math.sin((Math.PI * (step + 0.5)) / STEPS_PER_BIT) ** 2,
);
const HANN_NOISE_GAIN = HANN.reduce((sum, tap) => sum + tap * tap, 0);

/** The floor is this quantile of the weaker tone's power, which on noise is that share of the mean. */
const QUIET = { share: 0.15, level: 0.08 };
/** How far one look moves the floor, as a logarithm, once it has settled. */
const FLOOR_STEP = 0.02;
const SETTLING_LOOKS = 8;
/** A tone is on when it has this many times the noise's power, and this share of the other tone's. */
const ON = { overNoise: 4, share: 0.01 };
/** One station has both tones on as he changes from one to the other, but never for this many looks: a whole bit. */
const CLASH_LOOKS = 5;
/** Anyone at all is on when the mean power, over about this many looks, is this many times the noise's. */
const BUSY = { looks: 6, overNoise: 4 };

/** Keeps the last seconds of the band round the tones, and notices when two stations are on at once. It costs very little. */
export class BandWatch {
  /** How many steps have been heard. */
  steps = 0;
  /** The last step at which anyone was on. */
  busyStep = -Infinity;
  /** The last step at which both tones had been on for a whole bit. */
  clashStep = -Infinity;
  readonly #tones: TonePair;
  readonly #carriers: readonly Wave[];
  readonly #samplesPerStep: number;
  readonly #converter: Downconverter;
  /** What the filter still needs, and then the newest piece. */
  readonly #audio: Float32Array;
  /** The sample with which the next piece should begin, and the step that is to be made next. */
  #clock = -Infinity;
  #step = 0;
  #floor = 0;
  #looks = 0;
  #clashLooks = 0;
  #level = 0;

  constructor(tones: RttyTones) {
    const { markHz, spaceHz, baud } = tones;
    const halfHz = Math.abs(spaceHz - markHz) / 2;
    const kernel = windowedSinc({
      passHz: halfHz + FILTER.pass * baud,
      stopHz: halfHz + FILTER.stop * baud,
      rejectionDb: 60,
    });
    const space = (Math.PI * (spaceHz - markHz)) / (baud * STEPS_PER_BIT);
    this.#tones = { mark: -space, space };
    this.#carriers = [-space, space].map((tone) => steadyTone(tone, STEPS_PER_BIT));
    this.#samplesPerStep = SAMPLE_RATE_HZ / (baud * STEPS_PER_BIT);
    this.#converter = new Downconverter((markHz + spaceHz) / 2, kernel, KEPT_STEPS);
    this.#audio = new Float32Array(2 * this.#converter.reach + PIECE_SAMPLES);
  }

  /** The piece begins with sample `clock`. If that has been heard before, the band is mended from there on. */
  process(piece: Float32Array, clock: number, onLook: () => void): void {
    const audio = this.#audio;
    const { reach } = this.#converter;
    // The first steps would be made from audio that we no longer have, so they stay as they are.
    if (clock < this.#clock)
      this.#step = Math.min(this.steps, Math.ceil((clock + reach) / this.#samplesPerStep));
    this.#clock = clock + PIECE_SAMPLES;
    audio.copyWithin(0, PIECE_SAMPLES);
    audio.set(piece, 2 * reach);
    for (;;) {
      const stepClock = Math.round(this.#step * this.#samplesPerStep);
      const centre = Math.max(reach, stepClock - clock + 2 * reach);
      if (centre + reach >= audio.length) break;
      this.#converter.convert(audio, centre, stepClock, this.#step++ & MASK);
      if (this.#step <= this.steps) continue;
      if (++this.steps % LOOK_STEPS > 0 || this.steps < STEPS_PER_BIT) continue;
      this.#look();
      onLook();
    }
  }

  /** From a step until now. */
  bandSince(from: number): Omit<Band, 'reach'> {
    const wave = silence(this.steps - from);
    for (let step = from; step < this.steps; step++) {
      wave.re[step - from] = this.#converter.re[step & MASK]!;
      wave.im[step - from] = this.#converter.im[step & MASK]!;
    }
    return { wave, tones: this.#tones, noisePower: this.#floor / QUIET.level };
  }

  #look(): void {
    const mark = this.#powerOf(this.#carriers[0]!);
    const space = this.#powerOf(this.#carriers[1]!);
    const weaker = Math.min(mark, space);
    // A muted input says nothing about the band.
    if (weaker > 0) {
      const stride = Math.max(FLOOR_STEP, SETTLING_LOOKS / ++this.#looks);
      this.#floor =
        (this.#floor || weaker) * Math.exp(stride * (QUIET.share - Number(weaker < this.#floor)));
    }
    const noise = this.#floor / QUIET.level;
    const bothOn = weaker > ON.overNoise * noise && weaker > ON.share * Math.max(mark, space);
    this.#clashLooks = bothOn ? this.#clashLooks + 1 : 0;
    if (this.#clashLooks === CLASH_LOOKS) this.clashStep = this.steps;
    // Capped, so that a strong signal is seen to end as soon as a weak one.
    this.#level += (Math.min(mark + space, 3 * BUSY.overNoise * noise) - this.#level) / BUSY.looks;
    if (this.#level > BUSY.overNoise * noise) this.busyStep = this.steps;
  }

  /** Over the last bit. Noise gives the power that it has in a step. */
  #powerOf(carrier: Wave): number {
    const { re, im } = this.#converter;
    let sumRe = 0;
    let sumIm = 0;
    for (let tap = 0; tap < STEPS_PER_BIT; tap++) {
      const at = (this.steps - STEPS_PER_BIT + tap) & MASK;
      sumRe += HANN[tap]! * (re[at]! * carrier.re[tap]! + im[at]! * carrier.im[tap]!);
      sumIm += HANN[tap]! * (im[at]! * carrier.re[tap]! - re[at]! * carrier.im[tap]!);
    }
    return (sumRe * sumRe + sumIm * sumIm) / HANN_NOISE_GAIN;
  }
}
