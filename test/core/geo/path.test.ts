import { expect, test } from 'vitest';
import { gridAt, gridCentre } from '../../../src/core/geo/grid.ts';
import { pathBetween } from '../../../src/core/geo/path.ts';

const km = (a: string, b: string, radiusKm?: number) =>
  pathBetween(gridCentre(a)!, gridCentre(b)!, radiusKm).km;

test('distances match the figures that sponsors publish', () => {
  expect(km('CM87', 'EL49', 6378.16)).toBeCloseTo(3084.2235, 3);
  expect(km('EM86', 'DO33')).toBeCloseTo(2984.8, 1);
  expect(km('FN42', 'FN42')).toBe(0);
});

test.each([
  [{ lat: 10, lon: 0 }, 0],
  [{ lat: 0, lon: 90 }, 90],
  [{ lat: -10, lon: 0 }, 180],
  [{ lat: 45, lon: -90 }, 315],
])('the beam heading from 0, 0 to %j is %i', (to, degrees) => {
  expect(pathBetween({ lat: 0, lon: 0 }, to).bearingDegrees).toBeCloseTo(degrees);
});

test('a grid has a centre, and a sign-off has none', () => {
  expect(gridCentre('fn42')).toEqual({ lat: 42.5, lon: -71 });
  expect(gridCentre('JJ00AA')?.lon).toBeCloseTo(1 / 24);
  expect(gridAt({ lat: 42.5, lon: -71 })).toBe('FN42');
  expect(['RR73', 'ZZ11', 'FN4', ''].map(gridCentre)).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});
