import { expect, test } from 'vitest';
import { byDate, contestsFound, firstOffered } from '../../../src/core/desk/contest-list.ts';
import { library } from '../contest/support.ts';

const contests = library.contests();
const found = (query: string, day: string) =>
  contestsFound(byDate(contests, Date.parse(day)), query).map(({ contest }) => contest.id);

test.each([
  ['ss cw', 'ARRL-SS-CW'],
  ['ss ssb', 'ARRL-SS-SSB'],
  ['sweeps cw', 'ARRL-SS-CW'],
  ['CQWW cw', 'CQ-WW-CW'],
  ['cqwwrtty', 'CQ-WW-RTTY'],
  ['cq-ww ssb', 'CQ-WW-SSB'],
  ['wpx rtty', 'CQ-WPX-RTTY'],
  ['cqwpx cw', 'CQ-WPX-CW'],
  ['ru', 'ARRL-RTTY'],
  ['ft ru', 'FT8-RU'],
  ['cwt', 'CW-OPS'],
  ['fd', 'ARRL-FD'],
  ['wae cw', 'DARC-WAEDC-CW'],
  ['arrl 10', 'ARRL-10'],
])('"%s" finds %s first, at any time of year', (query, id) => {
  for (const month of ['01', '04', '07', '10', '12'])
    expect(found(query, `2026-${month}-01`)[0]).toBe(id);
});

test('of a contest with several modes, the next to be held comes first', () => {
  expect(found('CQWW', '2026-10-01')).toEqual(['CQ-WW-SSB', 'CQ-WW-CW', 'CQ-WW-RTTY']);
  expect(found('naqp', '2026-07-01')).toEqual(['NAQP-RTTY', 'NAQP-CW', 'NAQP-SSB']);
  expect(found('', '2026-09-26T12:00Z')[0]).toBe('CQ-WW-RTTY');
});

test.each([
  ['2026-09-26T12:00Z', 'CQ-WW-RTTY'],
  ['2026-09-30T13:10Z', 'CW-OPS'],
  ['2026-09-29T12:00Z', 'ARRL-RTTY'],
])('at %s a new log is offered for %s', (time, id) => {
  expect(firstOffered(contests, Date.parse(time))?.id).toBe(id);
});
