import { DATA_BITS } from '../ticks.ts';
import { bitAmplitudes, STEPS_PER_BIT, type TonePair, type Wave } from './wave.ts';

/** Characters that follow one another evenly. */
export interface Rhythm {
  /** The step at which each begins. */
  readonly starts: readonly number[];
  readonly score: number;
}

export interface RhythmSearch {
  /** A character must stand this far out of the noise, as an amplitude. */
  readonly least: number;
  /** A step at which a sender is known to be on. He is followed more finely. */
  readonly through?: number;
  /** He may pause, and keep looser time. With others still in the band, that would let the search hop from one to the next. */
  readonly isAlone?: boolean;
}

/** Amplitudes, for each step. */
interface Fits {
  /** How well a character that began there would fit. */
  readonly fits: Float64Array;
  /** The same for a character's length of mark that ended there. */
  readonly idleFits: Float64Array;
  /** How much is heard during that character. */
  readonly strengths: Float64Array;
  readonly space: Float64Array;
}

/** From the start of a character to the start of its stop bit. */
export const HEAD_STEPS = (1 + DATA_BITS) * STEPS_PER_BIT;
export const USUAL_PERIOD = 7.5 * STEPS_PER_BIT;
const PERIODS = Int32Array.from([7, 7.5, 8], (bits) => bits * STEPS_PER_BIT);
/** Any signal fits the data bits somehow, so it is the start and stop bits that tell callers apart. */
const DATA_WEIGHT = 0.75;
const ALL_WEIGHTS = 4 + DATA_BITS * DATA_WEIGHT;
/** A steady tone fits all but the start bit or the stop, so the wrong tone there counts this much more. */
const CONTRARY_WEIGHT = 1;
/** The first and the last start bit need this share of the amplitude of those beside them. */
const LEAST_START_SHARE = 0.5;
/** The share of all that is heard during a character which must fit it. */
const LEAST_FIT = 0.18;
/** A character may come this many steps early or late, at this share of its strength for each step squared. */
const SLACK_STEPS = 4;
const SLACK_COSTS = { amongOthers: 0.025, alone: 0.012 };
/** A pause costs this share of a character's strength, and its mark earns this share of what characters would. */
const PAUSE = { cost: 0.5, worth: 0.4 };

/** The strongest run of evenly spaced characters on a pair of tones, by a Viterbi search for each length of stop. */
export function findRhythm(wave: Wave, tones: TonePair, search: RhythmSearch): Rhythm {
  const { through, isAlone } = search;
  const stride = through === undefined ? 2 : 1;
  const { fits, idleFits, strengths, space } = fitCharacters(wave, tones, search.least, stride);
  const scores = new Float64Array(fits.length);
  const before = new Int32Array(fits.length);
  const firsts = new Int32Array(fits.length);
  let best: Rhythm = { starts: [], score: 0 };
  for (const period of PERIODS) {
    const worth = period / USUAL_PERIOD;
    let last = -1;
    let most = best.score;
    let paused = -Infinity;
    let pausedAfter = -1;
    for (let step = 0; step < fits.length; step += stride) {
      if (isAlone && step >= period) {
        const ended = scores[step - period]! - PAUSE.cost * strengths[step - period]!;
        paused += idleFits[step]! / USUAL_PERIOD;
        if (ended > paused) pausedAfter = step - period;
        paused = Math.max(paused, ended);
      }
      let score = Math.max(0, paused);
      let from = paused > 0 ? pausedAfter : -1;
      const cost = (isAlone ? SLACK_COSTS.alone : SLACK_COSTS.amongOthers) * strengths[step]!;
      for (let late = -SLACK_STEPS; late <= SLACK_STEPS && step >= period + late; late += stride) {
        const joined = scores[step - period - late]! - cost * late * late;
        if (joined <= score) continue;
        score = joined;
        from = step - period - late;
      }
      scores[step] = score += worth * fits[step]!;
      before[step] = from;
      firsts[step] = from < 0 ? step : firsts[from]!;
      const misses = through !== undefined && (firsts[step]! > through || step + period < through);
      if (score <= most || misses) continue;
      most = score;
      last = step;
    }
    if (last < 0) continue;
    const starts: number[] = [];
    for (let step = last; step >= 0; step = before[step]!) starts.unshift(step);
    best = { starts, score: most };
  }
  return { ...best, starts: trimmed(best.starts, space) };
}

/** A transmitter coming on or going off can pass for a character, but not for its start bit. */
function trimmed(starts: readonly number[], space: Float64Array): readonly number[] {
  const amplitudes = starts.map((start) => space[start]!);
  const faintAtFront = (all: readonly number[]): number =>
    all.findIndex(
      (amplitude, index) =>
        amplitude >= LEAST_START_SHARE * Math.max(...all.slice(index, index + 4)),
    );
  return starts.slice(
    faintAtFront(amplitudes),
    starts.length - faintAtFront(amplitudes.toReversed()),
  );
}

function fitCharacters(wave: Wave, tones: TonePair, least: number, stride: number): Fits {
  const mark = bitAmplitudes(wave, tones.mark);
  const space = bitAmplitudes(wave, tones.space);
  const fits = new Float64Array(Math.max(0, mark.length - HEAD_STEPS - STEPS_PER_BIT / 2)).fill(
    -Infinity,
  );
  const idleFits = new Float64Array(fits.length);
  const strengths = new Float64Array(fits.length);
  for (let step = STEPS_PER_BIT; step < fits.length; step += stride) {
    const idle = step - STEPS_PER_BIT;
    const stop = step + HEAD_STEPS;
    const right = mark[idle]! + 2 * space[step]! + mark[stop]!;
    const wrong = space[idle]! + 2 * mark[step]! + space[stop]!;
    const contrary = Math.max(
      0,
      mark[step]! - space[step]!,
      (space[idle]! + space[stop]! - mark[idle]! - mark[stop]!) / 2,
    );
    let fit = right - wrong - CONTRARY_WEIGHT * contrary;
    let heard = right + wrong;
    for (let bit = step + STEPS_PER_BIT; bit < stop; bit += STEPS_PER_BIT) {
      fit += DATA_WEIGHT * Math.abs(mark[bit]! - space[bit]!);
      heard += DATA_WEIGHT * (mark[bit]! + space[bit]!);
    }
    fits[step] = (fit - LEAST_FIT * heard) / ALL_WEIGHTS - least;
    idleFits[step] = PAUSE.worth * (mark[idle]! - 2 * space[idle]!) - least;
    strengths[step] = heard / ALL_WEIGHTS;
  }
  return { fits, idleFits, strengths, space };
}
