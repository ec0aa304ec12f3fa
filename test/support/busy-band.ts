import { finalText } from '../../src/core/copy/copy-event.ts';
import { between, seededRandom } from '../../src/core/random.ts';
import { joinSamples } from '../../src/decoders/join-samples.ts';
import { meanHz } from '../../src/decoders/mean-hz.ts';
import { Skimmer, USUAL_RTTY, type ChannelCopy } from '../../src/decoders/skimmer/skimmer.ts';
import { psk } from './psk-cw-air.ts';
import { contestOvers, errorRate, HAM, modulateRtty, silence, withNoise } from './rtty-air.ts';

export interface Station {
  /** Mark, or the carrier. */
  readonly hz: number;
  readonly snrDb: number;
  readonly mode?: string;
  readonly baud?: number;
  readonly shiftHz?: number;
}

export interface Sending extends Station {
  readonly overs: readonly string[];
}

/** One over, at the station's strength against the noise of `onOneBand`. */
export function overFrom(station: Station, text: string): Float32Array {
  const { hz, snrDb, mode = 'RTTY', baud = HAM.baud, shiftHz = 170 } = station;
  const audio =
    mode === 'RTTY'
      ? modulateRtty(` ${text} `, { markHz: hz, spaceHz: hz + shiftHz, baud })
      : psk(` ${text} `, mode, hz);
  const level = 10 ** (snrDb / 20);
  return audio.map((sample) => level * sample);
}

export function onOneBand(signals: readonly Float32Array[], seed = 1): Float32Array {
  const band = new Float32Array(Math.max(...signals.map(({ length }) => length)));
  for (const signal of signals) for (let n = 0; n < signal.length; n++) band[n]! += signal[n]!;
  return withNoise(joinSamples([band, silence(1)]), 0, seed);
}

/** Each station sends contest traffic for about this long, with 0.5 to 2 s between overs. */
export function busyBand(stations: readonly Station[], seconds: number, seed: number) {
  const random = seededRandom(seed);
  const signals: Float32Array[] = [];
  const sendings = stations.map((station): Sending => {
    const pieces: Float32Array[] = [];
    const overs: string[] = [];
    let left = silence(seconds).length;
    for (const text of contestOvers(20 * seconds, random)) {
      if (left <= 0) break;
      const next = [silence(between(random, 0.5, 2)), overFrom(station, text)];
      left -= next[0]!.length + next[1]!.length;
      pieces.push(...next);
      overs.push(text);
    }
    signals.push(joinSamples(pieces));
    return { ...station, overs };
  });
  return { sendings, audio: onOneBand(signals, ~seed) };
}

export function skim(audio: Float32Array): ChannelCopy[] {
  const skimmer = new Skimmer({ ...USUAL_RTTY, keptCharacters: Infinity, keptSeconds: Infinity });
  skimmer.process(audio);
  skimmer.flush();
  return skimmer.channels;
}

/** The station's error rate in the channel within 10 Hz of it, or 1 if there is none. */
export function errorRateIn(channels: readonly ChannelCopy[], sending: Sending): number {
  const { hz, mode = 'RTTY', overs } = sending;
  const channel = channels.find(
    (one) => one.mode === mode && Math.abs(meanHz(one.characters)! - hz) < 10,
  );
  return errorRate(overs, finalText(channel?.characters ?? []));
}
