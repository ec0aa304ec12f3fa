import type { Rules } from '../../src/core/contest/rules.ts';
import type { CopyEvent } from '../../src/core/copy/copy-event.ts';
import { inventCaller } from '../../src/core/practice/callers.ts';
import { KeyedPhrases } from '../../src/core/practice/phrases.ts';
import { between, seededRandom } from '../../src/core/random.ts';
import { trustedCalls } from '../../src/core/reading/trusted-calls.ts';
import { Fading } from '../../src/decoders/channel/fading.ts';
import { Noise } from '../../src/decoders/channel/noise.ts';
import { joinSamples } from '../../src/decoders/join-samples.ts';
import { decoderFor } from '../../src/decoders/modem.ts';
import { SAMPLE_RATE_HZ } from '../../src/decoders/sample-rate.ts';
import { modulateRtty } from '../../test/support/rtty-air.ts';

const TONES = { markHz: 2125, spaceHz: 2295, baud: 45.45 };
const MODERATE = { spreadHz: 0.5, delayMs: 1 };
const NOISE_RMS = 0.05;

/** Listens in on both sides of some QSOs, with no list of known calls. */
export function overhear(o: { rules: Rules; seed: number; qsos: number; snrDb: number }): {
  stations: number;
  found: number;
  neverSent: number;
} {
  const { rules } = o;
  const random = seededRandom(o.seed);
  const noise = new Noise(random);
  const decoder = decoderFor({
    mode: 'RTTY',
    ...TONES,
    afc: true,
    squelch: true,
    unshiftOnSpace: true,
  })!;
  const peak = NOISE_RMS * Math.SQRT2 * 10 ** (o.snrDb / 20);
  const sent = new Set<string>();
  const events: CopyEvent[] = [];
  for (let qso = 0; qso < o.qsos; qso++) {
    const scene = { rules, mode: 'RTTY', band: '20m' };
    const [runner, caller] = [
      inventCaller(scene, random, false),
      inventCaller(scene, random, false),
    ];
    sent.add(runner.call).add(caller.call);
    const says = new KeyedPhrases('RTTY', runner.call, random);
    const overs = [
      says.cq(runner),
      says.calling(caller),
      says.picking(runner, caller.call),
      says.answering(caller),
      `TU ${runner.call} CQ`,
    ];
    for (const text of overs) {
      const signal = modulateRtty(`\n${text} `, TONES).map((sample) => sample * peak);
      new Fading({ ...MODERATE, random }).process(signal);
      const pause = new Float32Array(Math.round(between(random, 0.5, 2.5) * SAMPLE_RATE_HZ));
      const audio = joinSamples([signal, pause]);
      noise.addTo(audio, NOISE_RMS);
      events.push(...decoder.process(audio));
    }
  }
  const trusted = trustedCalls([...events, ...decoder.flush()], {
    countries: rules.countries,
    mode: 'RTTY',
  });
  const found = trusted.filter((call) => sent.has(call)).length;
  return { stations: sent.size, found, neverSent: trusted.length - found };
}
