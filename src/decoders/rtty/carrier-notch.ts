import FFT from 'fft.js';
import { SAMPLE_RATE_HZ } from '../sample-rate.ts';
import type { RttyTones } from './tones.ts';

/** The spectrum is taken over no more than this, so that one bit of space shows as a dip in mark. */
const WINDOW_BITS = 1.5;
const HOPS_PER_WINDOW = 3;
/** A tone that has not dipped for this long is a carrier. */
const WATCH_SECONDS = 0.6;
/** A dip is a fall to this share of the mean power. */
const DIP = 0.15;
/** A tone that keeps this share has not moved. */
const UNMOVED = 0.7;
/** Carriers are sought this far beyond the tones. */
const REACH_BAUDS = 3.5;
/** With less shift than this, a keyed signal never dips either. */
const LEAST_SHIFT_BAUDS = 2;
/** A steady tone this near to the sender's mark is taken for a pause in the sending. */
const SPARED_HZ = 5;
const MOST_NOTCHES = 4;
/** Makes a notch about 3 Hz wide. */
const SETTLING_SECONDS = 0.1;
/** The share of a measured frequency error that is corrected in that time. */
const STEERING = 0.4;

/** About this share of a carrier's power gets past its notch. */
const LEFTOVER = 1e-4;

const RADIANS_PER_HZ = (2 * Math.PI) / SAMPLE_RATE_HZ;

/** Subtracts one sinusoid, following its amplitude, phase and frequency. */
class Notch {
  hz: number;
  /** It has outlasted a watch, so that `power` has had time to rise. */
  settled = false;
  /** It stayed on while space was on, so it is nobody's mark. */
  proven = false;
  #radians = 0;
  #inPhase = 0;
  #quadrature = 0;

  constructor(hz: number) {
    this.hz = hz;
  }

  get power(): number {
    return this.#inPhase ** 2 + this.#quadrature ** 2;
  }

  process(samples: Float32Array): void {
    const rate = 2 / (SETTLING_SECONDS * SAMPLE_RATE_HZ);
    const step = this.hz * RADIANS_PER_HZ;
    const stepCos = Math.cos(step);
    const stepSin = Math.sin(step);
    let cos = Math.cos(this.#radians);
    let sin = Math.sin(this.#radians);
    let inPhase = this.#inPhase;
    let quadrature = this.#quadrature;
    for (let n = 0; n < samples.length; n++) {
      const rest = samples[n]! - (inPhase * cos - quadrature * sin);
      samples[n] = rest;
      inPhase += rate * rest * cos;
      quadrature -= rate * rest * sin;
      const nextCos = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = nextCos;
    }
    const turned = Math.atan2(
      quadrature * this.#inPhase - inPhase * this.#quadrature,
      inPhase * this.#inPhase + quadrature * this.#quadrature,
    );
    if (this.power > 0) this.hz += (STEERING * turned) / (2 * Math.PI * SETTLING_SECONDS);
    this.#radians = (this.#radians + step * samples.length) % (2 * Math.PI);
    this.#inPhase = inPhase;
    this.#quadrature = quadrature;
  }
}

/** What one bin of the spectrum has done during the present watch. */
class Bin {
  re = 0;
  im = 0;
  power = 0;
  least = Infinity;
  sum = 0;
  hops = 0;
  /** The turn of its phase from hop to hop, summed as vectors. */
  turnRe = 0;
  turnIm = 0;

  hear(re: number, im: number): void {
    this.turnRe += re * this.re + im * this.im;
    this.turnIm += im * this.re - re * this.im;
    this.re = re;
    this.im = im;
    this.power = re * re + im * im;
    this.least = Math.min(this.least, this.power);
    this.sum += this.power;
    this.hops++;
  }

  /** A fall to this power is a dip. */
  get dip(): number {
    return (DIP * this.sum) / this.hops;
  }
}

/** Finds steady carriers near an RTTY signal and notches them out. */
export class CarrierNotch {
  readonly delaySamples: number;
  /** Where the last sender's mark was. */
  sparedHz: number;
  readonly #shiftHz: number;
  readonly #fft: FFT;
  readonly #window: Float64Array;
  readonly #windowed: Float64Array;
  readonly #spectrum: Float64Array;
  readonly #binHz: number;
  readonly #firstBin: number;
  readonly #hopsPerWatch: number;
  /** The last window of input; the hop of output being handed out. */
  readonly #input: Float32Array;
  readonly #output: Float32Array;
  #bins: Bin[];
  #notches: Notch[];
  #filled = 0;
  #hops = 0;
  /** Every bin has dipped, so the rest of this watch can find nothing. */
  #allClear = false;

  /** `knownHz` are carriers found earlier, which are notched from the start. */
  constructor({ markHz, spaceHz, baud }: RttyTones, knownHz: readonly number[]) {
    const size = 2 ** Math.floor(Math.log2((WINDOW_BITS * SAMPLE_RATE_HZ) / baud));
    this.delaySamples = size;
    this.sparedHz = markHz;
    this.#shiftHz = spaceHz - markHz;
    this.#fft = new FFT(size);
    this.#window = new Float64Array(size).map(
      (_, n) => (4 / size) * Math.sin((Math.PI * n) / size) ** 2,
    );
    this.#windowed = new Float64Array(size);
    this.#spectrum = new Float64Array(2 * size);
    this.#input = new Float32Array(size);
    this.#output = new Float32Array(Math.round(size / HOPS_PER_WINDOW));
    this.#hopsPerWatch = Math.round((WATCH_SECONDS * SAMPLE_RATE_HZ) / this.#output.length);
    this.#binHz = SAMPLE_RATE_HZ / size;
    const binAt = (hz: number): number =>
      Math.max(0, Math.min(size / 2, Math.round(hz / this.#binHz)));
    this.#firstBin = binAt(Math.min(markHz, spaceHz) - REACH_BAUDS * baud);
    const endBin = binAt(Math.max(markHz, spaceHz) + REACH_BAUDS * baud) + 1;
    const usable = Math.abs(this.#shiftHz) >= LEAST_SHIFT_BAUDS * baud;
    this.#bins = Array.from({ length: usable ? endBin - this.#firstBin : 0 }, () => new Bin());
    this.#notches = knownHz.map((hz) => new Notch(hz));
  }

  get carriersHz(): number[] {
    return this.#notches.map(({ hz }) => hz);
  }

  /** Counts as noise, or on a quiet band the remains of a carrier would be read as text. */
  get leftoverPower(): number {
    let power = 0;
    for (const notch of this.#notches) power += notch.power;
    return LEFTOVER * power;
  }

  /** In place. */
  process(samples: Float32Array): void {
    const input = this.#input;
    const output = this.#output;
    const newest = input.length - output.length;
    for (let at = 0; at < samples.length;) {
      const filled = this.#filled;
      const count = Math.min(samples.length - at, output.length - filled);
      input.set(samples.subarray(at, at + count), newest + filled);
      samples.set(output.subarray(filled, filled + count), at);
      at += count;
      this.#filled = (filled + count) % output.length;
      if (this.#filled > 0) return;
      if (!this.#allClear) this.#watch();
      if (++this.#hops % this.#hopsPerWatch === 0) this.#endWatch();
      output.set(input.subarray(0, output.length));
      input.copyWithin(0, output.length);
      for (const notch of this.#notches) notch.process(output);
    }
  }

  #watch(): void {
    const input = this.#input;
    const window = this.#window;
    const windowed = this.#windowed;
    for (let n = 0; n < windowed.length; n++) windowed[n] = input[n]! * window[n]!;
    this.#fft.realTransform(this.#spectrum, windowed);
    for (let index = 0; index < this.#bins.length; index++) {
      const at = 2 * (this.#firstBin + index);
      this.#bins[index]!.hear(this.#spectrum[at]!, this.#spectrum[at + 1]!);
    }
    // A tone that gives way to one a shift away was a long mark. The notch goes before the
    // start bit leaves the delay line, or it would fill the gap with a tone of its own.
    this.#notches = this.#notches.filter((notch) => {
      const own = (this.#binNear(notch.hz)?.power ?? 0) / notch.power;
      const space = (this.#binNear(notch.hz + this.#shiftHz)?.power ?? 0) / notch.power;
      notch.proven ||= notch.settled && own > UNMOVED && space > UNMOVED;
      return notch.proven || !(own < DIP && space > DIP);
    });
    this.#allClear = this.#notches.length === 0 && this.#bins.every((bin) => bin.least <= bin.dip);
  }

  #endWatch(): void {
    this.#notches = this.#notches.filter(({ hz, power }) => {
      const bin = this.#binNear(hz);
      return bin && power > bin.dip;
    });
    for (const notch of this.#notches) notch.settled = true;
    this.#bins.forEach((bin, index, bins) => {
      const isPeak = [bins[index - 1], bins[index + 1]].every((next) => next && next.sum < bin.sum);
      if (!isPeak || bin.least <= bin.dip || this.#notches.length >= MOST_NOTCHES) return;
      const hz = this.#frequencyOf(bin, (this.#firstBin + index) * this.#binHz);
      const taken = this.carriersHz.some((other) => Math.abs(other - hz) < this.#binHz / 2);
      if (!taken && Math.abs(hz - this.sparedHz) > SPARED_HZ) this.#notches.push(new Notch(hz));
    });
    this.#bins = this.#bins.map(() => new Bin());
    this.#allClear = false;
  }

  #frequencyOf({ turnRe, turnIm }: Bin, centreHz: number): number {
    const radiansPerHz = RADIANS_PER_HZ * this.#output.length;
    const excess = Math.atan2(turnIm, turnRe) - centreHz * radiansPerHz;
    return centreHz + Math.atan2(Math.sin(excess), Math.cos(excess)) / radiansPerHz;
  }

  #binNear(hz: number): Bin | undefined {
    return this.#bins[Math.round(hz / this.#binHz) - this.#firstBin];
  }
}
