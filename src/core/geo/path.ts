/** Degrees; north and east are positive. */
export interface Position {
  readonly lat: number;
  readonly lon: number;
}

const EARTH_RADIUS_KM = 6371;
const RADIANS = Math.PI / 180;

/** The short great-circle path. The long path's bearing is 180 degrees more. */
export function pathBetween(
  from: Position,
  to: Position,
  radiusKm = EARTH_RADIUS_KM,
): { km: number; bearingDegrees: number } {
  const [a, b] = [from.lat * RADIANS, to.lat * RADIANS];
  const turn = (to.lon - from.lon) * RADIANS;
  const east = Math.cos(b) * Math.sin(turn);
  const north = Math.cos(a) * Math.sin(b) - Math.sin(a) * Math.cos(b) * Math.cos(turn);
  const up = Math.sin(a) * Math.sin(b) + Math.cos(a) * Math.cos(b) * Math.cos(turn);
  return {
    km: radiusKm * Math.atan2(Math.hypot(east, north), up),
    bearingDegrees: (Math.atan2(east, north) / RADIANS + 360) % 360,
  };
}
