import { expect, test } from 'vitest';
import { pathEnds } from '../../../src/core/contest/whereabouts.ts';
import { pathBetween } from '../../../src/core/geo/path.ts';
import { subsolarPoint } from '../../../src/core/geo/sun.ts';
import { station } from '../../support/station.ts';

function heading(contest: string, sent: string, call: string, exchange: string) {
  const { rules } = station({ contest, sent }).logbook.log;
  const ends = pathEnds(rules, call, rules.readExchange(exchange, { call, mode: 'RTTY' }).exchange);
  return ends && 10 * Math.round(pathBetween(...ends).bearingDegrees / 10);
}

test.each([
  ['ARRL-RTTY', 'IL', 'DL1ABC', '599 001', 40],
  ['ARRL-RTTY', 'IL', 'K6ABC', '599 CA', 270],
  ['ARRL-RTTY', 'IL', 'K6ABC', '599 FL', 150],
  ['ARRL-RTTY', 'IL', 'K6ABC', '', undefined],
  ['ARRL-RTTY', 'IL', 'K9ABC', '599 IL', undefined],
  ['NAQP-RTTY', 'JOE IL', 'K6ABC', 'AL CA', 270],
  ['WW-DIGI', 'EN52', 'K6ABC', 'EM52', 180],
])(
  'in %s from %s, the beam for %s sending "%s" points to %s',
  (contest, sent, call, exchange, degrees) => {
    expect(heading(contest, sent, call, exchange)).toBe(degrees);
  },
);

test.each([
  ['2027-06-21T12:00:00Z', 23.44, 0.45],
  ['2027-11-03T12:00:00Z', -15.05, -4.11],
  ['2027-01-02T18:00:00Z', -22.9, -89],
])('at %s the sun is overhead where the almanac says', (time, lat, lon) => {
  const sun = subsolarPoint(Date.parse(time));
  expect(Math.hypot(sun.lat - lat, sun.lon - lon)).toBeLessThan(0.1);
});
