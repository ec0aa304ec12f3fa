import { windowedSinc } from '../windowed-sinc.ts';
import { TICKS_PER_BIT } from './ticks.ts';

/** In bauds. Costs 0.2 dB, and removes the side lobes through which a neighbour would come. */
const SKIRT = windowedSinc({ passHz: 1, stopHz: 3.4, rejectionDb: 50 });
const STEPS_PER_TICK = 8;

export interface MatchedFilter {
  /** The taps run from this many ticks before the centre to as many after. */
  readonly reach: number;
  readonly taps: Float64Array;
  /** The output power for white noise, where a plain mean over one bit gives 1. */
  readonly noiseGain: number;
}

/** The mean over `ticks`, with steep skirts, centred `lateTicks` (0 to 1) after the middle tap. */
export function matchedFilter(ticks: number, lateTicks = 0): MatchedFilter {
  const reach = Math.floor(ticks / 2 + SKIRT.halfSeconds * TICKS_PER_BIT);
  const steps = ticks * STEPS_PER_TICK;
  const taps = Float64Array.from({ length: 2 * reach + 1 }, (_, tap) => {
    let sum = 0;
    for (let step = 0; step < steps; step++) {
      const at = lateTicks - ticks / 2 + (step + 0.5) / STEPS_PER_TICK;
      sum += SKIRT.at((tap - reach - at) / TICKS_PER_BIT);
    }
    return sum / steps / TICKS_PER_BIT;
  });
  return { reach, taps, noiseGain: TICKS_PER_BIT * taps.reduce((sum, tap) => sum + tap * tap, 0) };
}
