import type { CopyEvent } from '../../src/core/copy/copy-event.ts';
import { inventCaller } from '../../src/core/practice/callers.ts';
import { KeyedPhrases } from '../../src/core/practice/phrases.ts';
import { between, seededRandom } from '../../src/core/random.ts';
import { Fading } from '../../src/decoders/channel/fading.ts';
import { joinSamples } from '../../src/decoders/join-samples.ts';
import { RttyDecoder } from '../../src/decoders/rtty/decoder.ts';
import { listening } from '../../test/core/reading/station.ts';
import { type Air, HAM, modulateRtty, silence, withNoise } from '../../test/support/rtty-air.ts';

export type Path = Pick<Air, 'snrDb' | 'fading' | 'modulate'>;

/** What became of a call or an exchange. A wrong one was proposed as sure. */
export type Outcome = 'right' | 'rightAfterRepeat' | 'unsure' | 'wrong';

/** A serial, and a state or a serial. */
const CONTESTS = [
  { contest: 'CQ-WPX-RTTY', sent: '' },
  { contest: 'ARRL-RTTY', sent: 'IL' },
];

/** One over, from when we stop sending until we send again. */
export function copyOver(text: string, path: Path, seed: number): CopyEvent[] {
  const random = seededRandom(seed);
  const offsetHz = between(random, -15, 15);
  const tones = { ...HAM, markHz: HAM.markHz + offsetHz, spaceHz: HAM.spaceHz + offsetHz };
  const signal = (path.modulate ?? modulateRtty)(`\n${text} `, tones, random);
  if (path.fading) new Fading({ ...path.fading, random }).process(signal);
  const audio = joinSamples([silence(between(random, 0.4, 0.9)), signal, silence(1.3)]);
  const decoder = new RttyDecoder(HAM);
  return [...decoder.process(withNoise(audio, path.snrDb, ~seed)), ...decoder.flush()];
}

/** One caller, in no list, sends everything two or three times. We ask once for whatever is not sure. */
export function workCaller(
  seed: number,
  copy: (text: string, seed: number) => readonly CopyEvent[],
): { call: Outcome; exchange: Outcome } {
  const random = seededRandom(seed);
  const station = listening(CONTESTS[seed % CONTESTS.length]);
  const { rules, myCall } = station.context;
  const caller = inventCaller({ rules, mode: 'RTTY', band: '20m' }, random, false);
  const says = new KeyedPhrases('RTTY', myCall, random);
  const overs = [
    says.calling(caller),
    says.calling(caller),
    says.answering(caller),
    says.fill(caller, []),
  ];
  const ask = (first: number, partner: string, sent: string, proposed: () => string): Outcome => {
    for (const repeat of [0, 1]) {
      station.send(repeat ? 'AGN' : partner || 'CQ', partner);
      station.copy(copy(overs[first + repeat]!, overs.length * seed + first + repeat));
      const text = proposed();
      if (text === '' || text.includes('?')) continue;
      if (text.replace(/^0+/, '') !== sent.replace(/^0+/, '')) return 'wrong';
      return repeat ? 'rightAfterRepeat' : 'right';
    }
    return 'unsure';
  };
  return {
    call: ask(0, '', caller.call, () => station.proposals().call ?? ''),
    exchange: ask(2, caller.call, caller.exchange, () => station.exchange(caller.call)),
  };
}
