import { MorseTiming } from '../../core/codes/morse.ts';
import { bandOf } from '../../core/log/band.ts';
import { isPsk } from '../../core/log/mode.ts';
import type { Answer, Caller } from '../../core/practice/callers.ts';
import { spaceHzOf } from '../../core/radio/passband.ts';
import { sendsByTones, signalHzOfTone, toneHzOfSignal } from '../../core/radio/signal.ts';
import type { RadioNow } from '../../core/radio/state.ts';
import { centreHzOf } from '../../core/radio/tones.ts';
import { between, type Random, seededRandom } from '../../core/random.ts';
import type { IqWindow } from '../../core/scope/view.ts';
import type { PracticeSettings } from '../../core/settings/practice.ts';
import { Fading } from '../../decoders/channel/fading.ts';
import { IqSignal, type Path } from '../../decoders/channel/iq-signal.ts';
import { CwModulator, cwStrokes } from '../../decoders/cw/modulator.ts';
import { modulate, PSK_BAUDS } from '../../decoders/modem.ts';
import { PskModulator, pskStrokes } from '../../decoders/psk/modulator.ts';
import { RttyModulator, rttyStrokes } from '../../decoders/rtty/modulator.ts';
import { SAMPLE_RATE_HZ } from '../../decoders/sample-rate.ts';
import type { Stroke } from '../../decoders/stroke.ts';

export const NOISE_RMS = 0.02;
/** A whole band of stations adds up, and must stay under full scale. */
export const IQ_GAIN = 0.02;
/** Nearer than this to an end of the I/Q, a signal would show at the other end too. */
const IQ_EDGE_HZ = 400;

/** Stations are heard between these tones. */
export const PASSBAND_HZ = { low: 300, high: 3000 };

/** Where the radio is, and how we send, which is how the other stations do. */
export interface Air {
  readonly mode: string;
  readonly band: string;
  /** Our mark, carrier or pitch. */
  readonly toneHz: number;
  /** The radio frequency that is heard at that tone. */
  readonly hz: number;
  /** Where we transmit, which differs only in split. */
  readonly sendHz: number;
  /** 1 if a higher frequency is heard as a higher tone, or else -1. */
  readonly sense: number;
  /** From mark to space. 0 in PSK and CW. */
  readonly shiftHz: number;
  readonly baud: number;
  readonly wpm: number;
}

/** `afskMarkHz` is the tone that the sound card would send. FSK and CW are on the dial, whatever the decoder does. */
export function airOf(radio: RadioNow, afskMarkHz: number): Air {
  const { mode, modem, cw, rig } = radio;
  const tones = { ...modem, markHz: afskMarkHz };
  const sentToneHz = isPsk(mode) ? centreHzOf(tones) : afskMarkHz;
  const hz = sendsByTones(radio) ? signalHzOfTone(radio, sentToneHz) - rig.ritHz : radio.hz;
  const toneHz = toneHzOfSignal(radio, hz);
  return {
    mode,
    band: bandOf(radio.hz),
    toneHz,
    hz,
    sendHz: hz + (rig.splitHz ?? radio.hz) - radio.hz,
    sense: toneHzOfSignal(radio, hz + 1) - toneHz,
    shiftHz: mode === 'RTTY' ? spaceHzOf(tones) - afskMarkHz : 0,
    baud: modem.baud,
    wpm: cw.wpm,
  };
}

export function samples(random: Random, [least, most]: readonly [number, number]): number {
  return Math.round(between(random, least, most) * SAMPLE_RATE_HZ);
}

/** The weakest and strongest station in 3 kHz before fading, and Watterson's path. */
const PATHS: Record<
  PracticeSettings['conditions'],
  { snrDb: [number, number]; spreadHz: number; delayMs: number }
> = {
  good: { snrDb: [14, 26], spreadHz: 0.1, delayMs: 0.5 },
  fair: { snrDb: [4, 20], spreadHz: 0.3, delayMs: 1 },
  fading: { snrDb: [-4, 10], spreadHz: 0.5, delayMs: 1 },
  poor: { snrDb: [-8, 4], spreadHz: 1, delayMs: 2 },
  flutter: { snrDb: [2, 16], spreadHz: 10, delayMs: 0.5 },
};
/** How far each dit, dah and gap of a poor fist strays from its length. */
const POOR_FIST = 0.2;

interface Sending {
  readonly startsAt: number;
  /** The frequency that he means to be on. */
  readonly hz: number;
  readonly air: Air;
  readonly conditions: PracticeSettings['conditions'];
  readonly random: Random;
}

/** One over from another station, and the path that it comes by. It becomes samples only if somebody listens. */
export class Burst {
  readonly startsAt: number;
  readonly endsAt: number;
  readonly #hz: number;
  readonly #peak: number;
  readonly #keying: Keying;
  readonly #path: () => Path;
  #fading: Fading | undefined;
  #heard: { readonly toneHz: number; readonly samples: Float32Array } | undefined;
  #iq: IqSignal | undefined;

  constructor({ caller, text }: Answer, { startsAt, hz, air, conditions, random }: Sending) {
    const { snrDb, ...path } = PATHS[conditions];
    const [least, most] = snrDb;
    // Its own numbers, so that how much of it is heard changes nothing that comes after.
    const [fistSeed, pathSeed] = [random() * 2 ** 32, random() * 2 ** 32];
    this.#hz = hz + caller.offsetHz;
    this.#keying = keyingOf(text, caller, air, seededRandom(fistSeed));
    this.#peak = NOISE_RMS * Math.SQRT2 * 10 ** ((least + caller.strength * (most - least)) / 20);
    this.#path = () => ({ ...path, random: seededRandom(pathSeed) });
    const lengthMs = this.#keying.strokes.reduce((sum, { ms }) => sum + ms, 0);
    this.startsAt = startsAt;
    this.endsAt = startsAt + Math.ceil((lengthMs * SAMPLE_RATE_HZ) / 1000);
  }

  /** To a block of audio that begins at sample `now`. */
  addTo(block: Float32Array, now: number, air: Air): void {
    const toneHz = air.toneHz + air.sense * (this.#hz - air.hz);
    if (now >= this.endsAt || toneHz < PASSBAND_HZ.low || toneHz > PASSBAND_HZ.high) return;
    if (!this.#heard || Math.abs(toneHz - this.#heard.toneHz) > 1)
      this.#heard = { toneHz, samples: this.#keying.audioAt(toneHz) };
    const from = Math.max(0, now - this.startsAt);
    const part = this.#heard.samples.slice(from, Math.max(0, now + block.length - this.startsAt));
    (this.#fading ??= new Fading(this.#path())).process(part);
    const offset = this.startsAt + from - now;
    for (let at = 0; at < part.length; at++) block[offset + at]! += this.#peak * part[at]!;
  }

  /** To a block of I/Q that begins at the same moment as audio sample `now`. */
  addToIq(block: Float32Array, now: number, { centreHz, rateHz }: IqWindow): void {
    const [hz, fromMs] = [this.#hz - centreHz, (1000 * (now - this.startsAt)) / SAMPLE_RATE_HZ];
    if (now >= this.endsAt || Math.abs(hz) > rateHz / 2 - IQ_EDGE_HZ) return;
    this.#iq ??= new IqSignal(this.#keying.strokes, IQ_GAIN * this.#peak, this.#path());
    this.#iq.addTo(block, { fromMs, hz, rateHz });
  }
}

/** An over as it is keyed, and as the real modulators make it. */
interface Keying {
  readonly strokes: readonly Stroke[];
  audioAt(toneHz: number): Float32Array;
}

function keyingOf(words: string, caller: Caller, air: Air, random: Random): Keying {
  const { mode, shiftHz, baud } = air;
  const wpm = (): number => air.wpm * caller.pace;
  const text = !caller.sloppy ? `\n${words} ` : mode === 'CW' ? `${words} ` : words;
  if (mode === 'CW') {
    const [timing, stray] = [new MorseTiming(wpm), caller.sloppy ? POOR_FIST : 0];
    const elements = Array.from(text)
      .flatMap((character) => timing.elements(character))
      .map(({ down, ms }) => ({ down, ms: ms * between(random, 1 - stray, 1 + stray) }));
    return {
      strokes: cwStrokes(elements),
      audioAt: (pitchHz) => new CwModulator({ pitchHz, wpm }).key(elements),
    };
  }
  const pskBaud = PSK_BAUDS.get(mode);
  if (pskBaud)
    return {
      strokes: pskStrokes(text, pskBaud),
      audioAt: (carrierHz) => modulate(text, new PskModulator({ carrierHz, baud: pskBaud })),
    };
  if (mode !== 'RTTY') return { strokes: [], audioAt: () => new Float32Array(0) };
  return {
    strokes: rttyStrokes(text, air.sense * shiftHz, baud),
    audioAt: (markHz) =>
      modulate(text, new RttyModulator({ markHz, spaceHz: markHz + shiftHz, baud })),
  };
}
