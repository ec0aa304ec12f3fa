import FFT from 'fft.js';
import type { Baseband } from '../baseband.ts';

/** The spectrum is taken this often, over this long. */
export const FRAME_TICKS = 4;
const WINDOW_TICKS = 18;
const BINS = 64;
const CENTRE = BINS / 2;
/** A frame's pitch is decided this many frames later. */
const LAG_FRAMES = 6;
export const PITCH_DELAY_TICKS = WINDOW_TICKS / 2 + LAG_FRAMES * FRAME_TICKS;

/** A bin counts only with this share of the strongest within this many; else it is that one's skirt. */
const PEAK = { bins: 7, share: 0.4 };
/** However strong a tone, it counts as no more than if the noise were this share of it. */
const LEAST_NOISE_SHARE = 0.15;
/**
 * A sender this far above the noise is held for this many frames, through his gaps, against all
 * who are further than `bins` from him and not that much nearer to where the operator tuned.
 */
const HOLD = { ratio: 8, frames: 28, bins: 4 };
/** Noise seldom reaches this many times its mean. */
const NOISE_MARGIN = 3;
const COST = { step: 1.4, jump: 5, offCentre: 0.002 };
/** Noise is measured this far to either side, away from the sender, as the power below which this share of the bins lie. */
const NOISE = { bins: 20, share: 0.3, rate: 0.02, crashShare: 0.35 };
/** The mean of the log of that power, in white noise whose bins have a mean of 1. */
const NOISE_BIAS = -0.88;
/** The log of the quietest noise heard creeps up by this much a frame, and lies this far below the mean. */
const QUIETEST = { creep: 0.01, bias: 0.4 };
const SETTLING_FRAMES = 32;
const LEAST_POWER = 1e-14;

const WINDOW = Float64Array.from(
  { length: WINDOW_TICKS },
  (_, n) => Math.sin((Math.PI * (n + 0.5)) / WINDOW_TICKS) ** 2,
);
const WINDOW_ENERGY = WINDOW.reduce((sum, value) => sum + value * value, 0);
const fft = new FFT(BINS);

/** Follows the pitch of whoever is sending, and measures the noise around it. */
export class PitchTracker {
  /** Of the frame that is `PITCH_DELAY_TICKS` old: the pitch, and the noise power in one tick. */
  radiansPerTick = 0;
  noise = 1;
  /** The same, in the sender's pauses: his own sidebands are no noise. */
  quietNoise = 1;
  readonly #baseband: Baseband;
  readonly #reachBins: number;
  readonly #windowed = new Float64Array(2 * BINS);
  readonly #spectrum = new Float64Array(2 * BINS);
  /** With 0 Hz in the middle. */
  readonly #powers = new Float64Array(BINS);
  readonly #sorted = new Float64Array(2 * (NOISE.bins - PEAK.bins + 1));
  #scores = new Float64Array(BINS).fill(-Infinity);
  #spare = new Float64Array(BINS).fill(-Infinity);
  /** For the last frames, the bin that each bin's best track came from, and the log of the noise. */
  readonly #origins = new Uint8Array(LAG_FRAMES * BINS);
  readonly #logNoises = new Float64Array(2 * LAG_FRAMES);
  #usualLogNoise = 0;
  #quietestLogNoise = 0;
  #bestBin = CENTRE;
  #frames = 0;
  #heldUntilFrame = 0;

  constructor(baseband: Baseband, reachHz: number) {
    this.#baseband = baseband;
    this.#reachBins = Math.round((reachHz * BINS) / baseband.ticksPerSecond);
    this.#scores[this.#bestBin] = 0;
  }

  /** Takes the frame that ends at `tick`. */
  advance(tick: number): void {
    this.#transform(tick);
    this.#measureNoise();
    this.#extendTracks();
    let bin = this.#bestBin;
    for (let ago = 0; ago < Math.min(LAG_FRAMES, this.#frames); ago++) {
      bin = this.#origins[((this.#frames - ago) % LAG_FRAMES) * BINS + bin]!;
    }
    this.radiansPerTick = (2 * Math.PI * (bin - CENTRE)) / BINS;
    this.#frames++;
  }

  #transform(tick: number): void {
    const { re, im, mask } = this.#baseband;
    for (let n = 0; n < WINDOW_TICKS; n++) {
      const slot = (tick - WINDOW_TICKS + 1 + n) & mask;
      this.#windowed[2 * n] = WINDOW[n]! * re[slot]!;
      this.#windowed[2 * n + 1] = WINDOW[n]! * im[slot]!;
    }
    fft.transform(this.#spectrum, this.#windowed);
    for (let bin = 0; bin < BINS; bin++) {
      const at = 2 * (bin ^ CENTRE);
      const power = this.#spectrum[at]! ** 2 + this.#spectrum[at + 1]! ** 2;
      this.#powers[bin] = power / WINDOW_ENERGY + LEAST_POWER;
    }
  }

  /** The usual noise; or more, while a crash lasts. */
  #measureNoise(): void {
    const sorted = this.#sorted;
    const recent = this.#logNoises;
    for (let n = 0, bin = CENTRE - NOISE.bins; n < sorted.length; bin++) {
      if (Math.abs(bin - this.#bestBin) >= PEAK.bins) sorted[n++] = this.#powers[bin]!;
    }
    const logNoise = Math.log(sorted.sort()[Math.floor(NOISE.share * sorted.length)]!) - NOISE_BIAS;
    // The first frames reach back before the audio began.
    if (this.#frames < LAG_FRAMES) recent.fill(logNoise);
    recent[this.#frames % recent.length] = logNoise;
    const rate = Math.max(NOISE.rate, 1 / Math.max(1, this.#frames - LAG_FRAMES));
    this.#usualLogNoise += rate * (logNoise - this.#usualLogNoise);
    let around = 0;
    for (let ago = LAG_FRAMES - 1; ago <= LAG_FRAMES + 1; ago++) {
      around += recent[(this.#frames + recent.length - ago) % recent.length]! / 3;
    }
    const lately = recent.reduce((sum, value) => sum + value) / recent.length;
    const risen = NOISE.crashShare * Math.exp(Math.max(around, lately + Math.LN2));
    const crept =
      this.#frames < SETTLING_FRAMES ? Infinity : this.#quietestLogNoise + QUIETEST.creep;
    this.#quietestLogNoise = Math.min(crept, lately);
    this.quietNoise = Math.exp(
      Math.min(this.#usualLogNoise, this.#quietestLogNoise + QUIETEST.bias),
    );
    this.noise = Math.max(Math.exp(this.#usualLogNoise), risen);
  }

  #extendTracks(): void {
    const [scores, next] = [this.#scores, this.#spare];
    const row = (this.#frames % LAG_FRAMES) * BINS;
    const leader = this.#bestBin;
    const lead = scores[leader]!;
    const isHeld = this.#frames < this.#heldUntilFrame;
    let best = -Infinity;
    for (let bin = CENTRE - this.#reachBins; bin <= CENTRE + this.#reachBins; bin++) {
      const isNear = Math.abs(bin - leader) <= HOLD.bins;
      const isNearer = Math.abs(bin - CENTRE) < Math.abs(leader - CENTRE) - HOLD.bins;
      next[bin] = -Infinity;
      if (isHeld && !isNear && !isNearer) continue;
      let origin = leader;
      let score = lead - COST.jump;
      for (let from = bin - 1; from <= bin + 1; from++) {
        const offer = scores[from]! - (from === bin ? 0 : COST.step);
        if (offer <= score) continue;
        origin = from;
        score = offer;
      }
      next[bin] = score - lead + this.#evidenceAt(bin) - COST.offCentre * Math.abs(bin - CENTRE);
      this.#origins[row + bin] = origin;
      if (next[bin]! <= best) continue;
      best = next[bin]!;
      this.#bestBin = bin;
    }
    [this.#scores, this.#spare] = [next, scores];
    const isLoud = this.#powers[this.#bestBin]! > HOLD.ratio * this.noise;
    if (isLoud && this.#evidenceAt(this.#bestBin) > 0)
      this.#heldUntilFrame = this.#frames + HOLD.frames;
  }

  #evidenceAt(bin: number): number {
    const power = this.#powers[bin]!;
    let strongest = 0;
    for (let near = bin - PEAK.bins; near <= bin + PEAK.bins; near++) {
      strongest = Math.max(strongest, this.#powers[near & (BINS - 1)]!);
    }
    if (power < PEAK.share * strongest) return 0;
    return Math.log(1 + power / (NOISE_MARGIN * this.noise + LEAST_NOISE_SHARE * strongest));
  }
}
