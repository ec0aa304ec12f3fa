import { expect, test } from 'vitest';
import { Countries } from '../../../src/core/callsign/countries.ts';

const WRITELOG = `# Countries; for WriteLog
United States:  05:  08:  NA:  38.00:  97.00:  5.0:  K:
#   K6: K6(3)[6],W6(3)[6],
        N6(3)[6];
    K,N,W;
Canada:  05:  09:  NA:  44.35:  78.75:  5.0:  VE:
#   VE: VE3(4)[4],VE7(3)[2];
#   VE8: VE8A(1)[3];
    VA,VE,CY8,=VA7X(2);
`;
const CSV = `K,United States,291,NA,5,8,38.00,97.00,5.0,K N W K6(3)[6];
*IT9,Sicily,248,EU,15,28,37.50,-14.00,-1.0,IT9 =II0X;
`;

test.each([
  ['K6AAA', 3],
  ['N6AAA', 3],
  ['K1AAA', 5],
  ['VA3AAA', 4],
  ['CY8AB', 1],
  ['CY8BB', 5],
  ['VA7X', 2],
])("by WriteLog's country file, %s is in zone %i", (call, cq) => {
  expect(new Countries(WRITELOG).lookup(call)?.cq).toBe(cq);
});

test('cty.csv gives what cty.dat does', () => {
  const countries = new Countries(CSV);
  expect(countries.lookup('K6AAA')).toMatchObject({ entity: 'United States', cq: 3, itu: 6 });
  expect(countries.lookup('II0X')).toMatchObject({ prefix: 'IT9', dxcc: 'I', lon: 14 });
});

test.each([
  [WRITELOG.replace('05:  09', '55:  09'), 'line 6'],
  [CSV.replace('EU,15', 'EU,55'), 'line 2'],
  [WRITELOG.replace('VE3(4)[4],', 'VE3,'.repeat(1000)).replace('VA,', 'VA,'.repeat(1000)), 'limit'],
])('a fault in either is refused, and placed (%#)', (text, message) => {
  expect(() => new Countries(text)).toThrow(message);
});
