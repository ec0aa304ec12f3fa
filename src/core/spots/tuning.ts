import { type Spot, toleranceHz } from './spot.ts';

/** Nearer than this, a spot is where we are already. */
const SAME_PLACE_HZ = 50;

/** The spot that we are listening to: the nearest, and the newest of equals. */
export function spotAt(
  spots: readonly Spot[],
  hz: number,
  isWanted: (spot: Spot) => boolean,
): Spot | undefined {
  const away = (spot: Spot): number => Math.abs(spot.hz - hz);
  return spots
    .filter((spot) => away(spot) <= toleranceHz(spot.mode) && isWanted(spot))
    .sort((a, b) => away(a) - away(b) || b.timeMs - a.timeMs)[0];
}

/** The first wanted spot above (1) or below (-1) a frequency. */
export function nextSpot(
  spots: readonly Spot[],
  from: { hz: number; step: 1 | -1 },
  isWanted: (spot: Spot) => boolean,
): Spot | undefined {
  const ahead = (spot: Spot): number => (spot.hz - from.hz) * from.step;
  return spots
    .filter((spot) => ahead(spot) > SAME_PLACE_HZ)
    .sort((a, b) => ahead(a) - ahead(b) || b.timeMs - a.timeMs)
    .find(isWanted);
}
