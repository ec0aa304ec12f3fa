import { expect, test } from 'vitest';
import { CrossedEllipses } from '../../../src/decoders/spectrum/crossed-ellipses.ts';
import { BIN_HZ, Spectrum } from '../../../src/decoders/spectrum/spectrum.ts';
import { ToneFinder } from '../../../src/decoders/spectrum/tone-finder.ts';
import { modulateRtty, withNoise } from '../../support/rtty-air.ts';
import { sine } from '../../support/spectrum.ts';

test('a full-scale tone is drawn at its frequency, at 0 dB', () => {
  let row = new Float32Array();
  new Spectrum().process(sine(1000, 1), (rowDb) => (row = rowDb.slice()));
  expect(row.indexOf(Math.max(...row)) * BIN_HZ).toBe(1000);
  expect(Math.max(...row)).toBeCloseTo(0, 1);
});

test('a click on either tone of a weak signal, or between them, tunes to it; a click on noise does not', () => {
  const audio = withNoise(
    modulateRtty('CQ TEST K1ABC K1ABC CQ ', { markHz: 1500, spaceHz: 1670, baud: 45.45 }),
    -5,
  );
  const finder = new ToneFinder();
  new Spectrum().process(audio, (rowDb) => finder.add(rowDb));
  for (const clickHz of [1480, 1590, 1690])
    expect(Math.abs(finder.centreNear(clickHz, 170)! - 1585)).toBeLessThan(8);
  expect(finder.centreNear(2400, 170)).toBeUndefined();
});

test('on the tuning scope mark lies flat and space stands upright', () => {
  const extent = (hz: number) => {
    const scope = new CrossedEllipses(2125, 2295);
    scope.process(sine(hz, 0.5));
    return [0, 1].map((axis) =>
      Math.max(...scope.points.filter((_, at) => at % 2 === axis)).toFixed(1),
    );
  };
  expect([extent(2125), extent(2295)]).toEqual([
    ['1.0', '0.0'],
    ['0.0', '1.0'],
  ]);
});
