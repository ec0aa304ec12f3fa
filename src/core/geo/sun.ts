import type { Position } from './path.ts';

const RADIANS = Math.PI / 180;
const J2000_MS = Date.UTC(2000, 0, 1, 12);

/** Where the sun is overhead, to a hundredth of a degree, by the Astronomical Almanac's short formulas. */
export function subsolarPoint(timeMs: number): Position {
  const days = (timeMs - J2000_MS) / 86_400_000;
  const anomaly = (357.528 + 0.9856003 * days) * RADIANS;
  const longitude =
    (280.46 + 0.9856474 * days + 1.915 * Math.sin(anomaly) + 0.02 * Math.sin(2 * anomaly)) *
    RADIANS;
  const tilt = (23.439 - 4e-7 * days) * RADIANS;
  const rightAscension = Math.atan2(Math.cos(tilt) * Math.sin(longitude), Math.cos(longitude));
  const siderealDegrees = 280.46061837 + 360.98564736629 * days;
  const lon = rightAscension / RADIANS - siderealDegrees;
  return {
    lat: Math.asin(Math.sin(tilt) * Math.sin(longitude)) / RADIANS,
    lon: lon - 360 * Math.round(lon / 360),
  };
}
