import { finalText, type CopiedCharacter } from '../../src/core/copy/copy-event.ts';
import { between, pick, seededRandom, type Random } from '../../src/core/random.ts';
import { Fading } from '../../src/decoders/channel/fading.ts';
import { Noise } from '../../src/decoders/channel/noise.ts';
import { joinSamples } from '../../src/decoders/join-samples.ts';
import { modulate } from '../../src/decoders/modem.ts';
import { RttyDecoder, type RttySettings } from '../../src/decoders/rtty/decoder.ts';
import { RttyModulator } from '../../src/decoders/rtty/modulator.ts';
import type { RttyTones } from '../../src/decoders/rtty/tones.ts';
import { SAMPLE_RATE_HZ } from '../../src/decoders/sample-rate.ts';

export const modulateRtty = (text: string, tones: RttyTones): Float32Array =>
  modulate(text, new RttyModulator(tones));

export const HAM: RttySettings = {
  markHz: 2125,
  spaceHz: 2295,
  baud: 45.45,
  afc: true,
  squelch: true,
  unshiftOnSpace: true,
};

export const silence = (seconds: number): Float32Array =>
  new Float32Array(Math.round(seconds * SAMPLE_RATE_HZ));

/** Adds noise, in place, against which a signal of amplitude 1 stands at `snrDb` in 3 kHz. */
export function withNoise(audio: Float32Array, snrDb: number, seed = 1): Float32Array {
  new Noise(seededRandom(seed)).addTo(audio, Math.SQRT1_2 * 10 ** (-snrDb / 20));
  return audio;
}

/** Scaled to fit a sound card. */
export function atHalfScale(audio: Float32Array): Float32Array {
  const peak = audio.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  return audio.map((sample) => sample / peak / 2);
}

export function copy(audio: Float32Array, settings: Partial<RttySettings> = {}): string {
  const decoder = new RttyDecoder({ ...HAM, ...settings });
  return finalText([...decoder.process(audio), ...decoder.flush()]);
}

/** Listens as the hub does, and notes how old each character was when first printed, or taken back. */
export function listen(audio: Float32Array) {
  const decoder = new RttyDecoder(HAM);
  const paper: CopiedCharacter[] = [];
  const printedAges: number[] = [];
  const takenBackAges: number[] = [];
  let printedSeconds = 0;
  for (let end = 80; end <= audio.length; end += 80) {
    const nowSeconds = end / SAMPLE_RATE_HZ;
    for (const event of decoder.process(audio.subarray(end - 80, end))) {
      if (event.kind === 'takeBack') {
        takenBackAges.push(nowSeconds - paper.splice(-event.count)[0]!.atSeconds);
        continue;
      }
      paper.push(event);
      if (event.atSeconds > printedSeconds + 0.05) printedAges.push(nowSeconds - event.atSeconds);
      printedSeconds = Math.max(printedSeconds, event.atSeconds);
    }
  }
  return { paper, printedAges, takenBackAges };
}

/** The overs of made-up contest contacts, at least this many characters in all. */
export function contestOvers(characters: number, random: Random): string[] {
  const letters = (count: number): string =>
    Array.from({ length: count }, () => pick(random, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ')).join('');
  const call = (): string =>
    letters(pick(random, [1, 2])) + pick(random, '0123456789') + letters(pick(random, [2, 3]));
  const exchange = (): string => {
    const serial = String(Math.floor(between(random, 1, 999))).padStart(3, '0');
    const value = pick(random, [letters(2), serial]);
    return `599 ${value} ${value}`;
  };
  const overs: string[] = [];
  while (overs.join('').length < characters) {
    const [runner, caller] = [call(), call()];
    overs.push(
      `CQ TEST ${runner} ${runner} CQ`,
      `${caller} ${caller}`,
      `${caller} ${exchange()}`,
      `TU ${exchange()} ${caller}`,
      `TU ${runner} CQ`,
    );
  }
  return overs;
}

export interface Air {
  /** Infinity for no noise. */
  readonly snrDb: number;
  readonly characters: number;
  readonly seed: number;
  readonly baud?: number;
  readonly fading?: { readonly spreadHz: number; readonly delayMs: number };
  /** Each over is this far off, up or down. */
  readonly mistunedHz?: number;
  readonly modulate?: (text: string, tones: RttyTones, random: Random) => Float32Array;
  /** What happens to signal and noise together. */
  readonly impair?: (audio: Float32Array, random: Random) => Float32Array;
}

/** Contest traffic as it would reach the sound card, with 0.5 to 2 s between overs. */
export function onTheAir(air: Air): { overs: string[]; audio: Float32Array } {
  const { snrDb, characters, seed, baud = HAM.baud, fading, mistunedHz = 0 } = air;
  const random = seededRandom(seed);
  const overs = contestOvers(characters, random);
  const pieces = overs.flatMap((over) => {
    const offsetHz = pick(random, [-mistunedHz, mistunedHz]);
    const tones = { markHz: HAM.markHz + offsetHz, spaceHz: HAM.spaceHz + offsetHz, baud };
    const burst = (air.modulate ?? modulateRtty)(` ${over} `, tones, random);
    if (fading) new Fading({ ...fading, random }).process(burst);
    return [silence(between(random, 0.5, 2)), burst];
  });
  const audio = withNoise(joinSamples([...pieces, silence(1)]), snrDb, ~seed);
  return { overs, audio: air.impair?.(audio, random) ?? audio };
}

/** Adds a station that never stops sending, this far from ours and this much stronger. */
export function withNeighbour(audio: Float32Array, offsetHz: number, db: number): Float32Array {
  const tones = { ...HAM, markHz: HAM.markHz + offsetHz, spaceHz: HAM.spaceHz + offsetHz };
  const other = modulateRtty(contestOvers(200, seededRandom(9)).join(' '), tones);
  const level = 10 ** (db / 20);
  return audio.map((sample, n) => sample + level * other[n % other.length]!);
}

/** Wrong, missing and extra characters for each one sent. What is printed between overs is free. */
export function errorRate(overs: readonly string[], printed: string): number {
  const text = printed.replace(/\s+/g, ' ');
  // The least errors with which the overs so far fit into each beginning of the text.
  const errors = new Int32Array(text.length + 1);
  for (const over of overs) {
    for (const sent of over) {
      let diagonal = errors[0]!++;
      for (let at = 1; at <= text.length; at++) {
        const swapped = diagonal + Number(text[at - 1] !== sent);
        diagonal = errors[at]!;
        errors[at] = Math.min(swapped, diagonal + 1, errors[at - 1]! + 1);
      }
    }
    for (let at = 1; at <= text.length; at++) errors[at] = Math.min(errors[at]!, errors[at - 1]!);
  }
  return errors[text.length]! / overs.join('').length;
}
