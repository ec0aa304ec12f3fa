import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Countries } from '../../../src/core/callsign/countries.ts';
import { homeCall, isLoggableCall } from '../../../src/core/callsign/shape.ts';
import { callArea, wpxPrefix } from '../../../src/core/callsign/wpx.ts';
import { InputError } from '../../../src/core/input-error.ts';
import { countries } from '../contest/support.ts';

const pairs = (text: string) =>
  text
    .trim()
    .split(/,\s*/)
    .map((pair) => pair.split(' '));

test.each(
  pairs(`KG4AB KG4, KG4W K, KG4IGC K, KG4ABC/P K, KG4/K1ABC KG4, K1ABC/KG4 KG4, KG4AB/4 K, KH6ND/W7 K,
    W1AW/KL7 KL, F/DL1ABC F, F6/K1ABC/P F, MM/DL1ABC GM, M/DL1ABC G, DL1ABC/M DL, DL1ABC/QRP DL,
    DL1ABC/LH DL, DL1ABC/F F, VP2V/K1AB VP2V, K1AB/VP2V VP2V, K1A/VP2V VP2V, KH6/K1A KH6, 4U1WB K,
    RAEM UA9, KH7X/4 K, KL7ABC/7 K, UA3ABC/9 UA9, UA9ABC/3 UA, EA1ABC/8 EA8, 9A/VA3LPZ 9A, dl1abc DL,
    DL1ABC/Q1 DL, KG4A K, KG4ABC K, KG44WW KG4`),
)('%s is in %s', (call, prefix) => {
  expect(countries.lookup(call)?.prefix).toBe(prefix);
});

test.each(['K1ABC/MM', 'DL1ABC/AM', 'QQ1ABC', '', '/'])('"%s" is in no country', (call) => {
  expect(countries.lookup(call)).toBeUndefined();
});

test('the CQ list has entities that DXCC counts as their parents', () => {
  expect(countries.lookup('IT9ABC')).toMatchObject({ prefix: 'IT9', dxcc: 'I' });
  expect(countries.lookup('4U1A')).toMatchObject({ prefix: '4U1V', dxcc: 'OE' });
  expect(countries.lookup('TA1ABC')).toMatchObject({ dxcc: 'TA', continent: 'EU' });
  expect(countries.entities.filter(({ prefix, dxcc }) => prefix === dxcc)).toHaveLength(340);
});

test('zones follow the call area, and east is positive', () => {
  expect(countries.lookup('W6ABC')).toMatchObject({ cq: 3, itu: 6 });
  expect(countries.lookup('K1ABC/6')).toMatchObject({ cq: 3, itu: 6 });
  expect(countries.byPrefix('IT9')?.lon).toBe(14);
  expect(Date.parse(countries.date!)).toBeGreaterThanOrEqual(Date.parse('2026-05-30'));
});

test.each(
  pairs(`WD8ABC WD8, N8BJQ/KH9 KH9, K1ABC/6 K6, HG19ABC HG19, KH6ND/W7 W7, DL1ABC/P DL1, LY1000X LY1000,
    PA/N8BJQ PA0, RD1A/MM RD1, 3DA0RU 3DA0, 9A/VA3LPZ 9A0, XEFTJW XE0, 2E0ABC 2E0, MM/DL1ABC MM0, RAEM RA0,
    S50A S50, F/DL1ABC F0, VP2V/K1AB VP2, F6/K1ABC F6, KH7X/4 KH4, K1ABC/AE K1, K1ABC/MM K1, K1ABC/4/QRP K4`),
)('the WPX prefix of %s is %s', (call, prefix) => {
  expect(wpxPrefix(call)).toBe(prefix);
});

test.each(pairs('AA5AB W5, K1ABC/5 W5, 7K1ABC JA1, 8J20A JA0, VK/JA1YRL VK0, R0AB UA0, VA3AB VE3'))(
  '%s is in the call area %s',
  (call, area) => {
    expect(callArea(call, countries.lookup(call)!)).toBe(area);
  },
);

test('odd calls can be logged, and other words cannot', () => {
  const calls =
    'RAEM F6/K1ABC K1ABC/MM N1A 5K3W 3DA0RU LY1000X GB19CWC E21EIC 4U1UN k1abc JY1 VI100MARCONI TM2024JO';
  expect(calls.split(' ').filter((call) => !isLoggableCall(call))).toEqual([]);
  expect('K1A?C 599 ABC 5NN FN42 K1 RYRY K1ABC/ 1A'.split(' ').filter(isLoggableCall)).toEqual([]);
  expect(homeCall('F6/K1ABC/P')).toBe('K1ABC');
});

const CTY = `Italy:  15: 28: EU: 42.82: -12.58: -1.0: I:
    I,=II0X,=IA0X(39)[69]<-75.1/-123.3>{AN}~-8.0~;
Sicily: 15: 28: EU: 37.50: -14.00: -1.0: *IT9:
    IT9,
    =II0X;
`;

test('a starred entity wins a shared call, and every override is read', () => {
  const file = new Countries(CTY);
  expect(file.lookup('II0X')?.prefix).toBe('IT9');
  expect(file.lookup('IA0X')).toMatchObject({
    cq: 39,
    itu: 69,
    continent: 'AN',
    lat: -75.1,
    lon: 123.3,
  });
  expect(file.date).toBeUndefined();
});

test.each([
  [CTY.replace('37.50', 'north'), /^my\.dat, line 3: this is not a cty\.dat entry/],
  [CTY.replace('~;', '~'), /line 1: the prefixes of Italy lack/],
  [CTY.slice(0, -4), /line 3: the file is cut short/],
  ['\n', /lists no countries/],
])('a broken country file is refused with its line', (text, message) => {
  expect(() => new Countries(text, 'my.dat')).toThrow(message);
});

test('a damaged country file gives countries or an InputError', () => {
  const damage = fc.tuple(fc.nat(CTY.length), fc.nat(8), fc.string({ maxLength: 4 }));
  const property = fc.property(damage, fc.string(), ([at, length, put], call) => {
    try {
      new Countries(CTY.slice(0, at) + put + CTY.slice(at + length)).lookup(call);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});
