import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blankDraft } from '../../../src/core/entry/draft.ts';
import { withCuedCall } from '../../../src/core/reading/proposals.ts';
import { trustedCalls } from '../../../src/core/reading/trusted-calls.ts';
import { library } from '../../support/log-files.ts';
import { copied, listening } from './station.ts';

test.each([
  ['K1A8C K1ABC KQABC', 'a wrong character and a lost FIGS'],
  ['K1-?: K1ABC', 'a lost LTRS'],
  ['K1-?: K1-?:', 'LTRS lost both times'],
  ['K1ABx K1qBC n1ABC', 'no copy right'],
  ['K1BC K1ABC K1ABC', 'a lost character'],
  ['DEqK1ABC K1~ ABC', 'a lost space and an extra one'],
])('%s is one caller, despite %s', (text) => {
  for (const pane of text === text.toUpperCase() ? [0, 1] : [0]) {
    const [caller, ...others] = listening().hear(`${text} `, pane).callers();
    expect([caller?.call, others]).toEqual(['K1ABC', []]);
    expect(caller?.confidence).toBeGreaterThan(0.9);
  }
});

test('every pane feeds the one list, and settles what one pane cannot', () => {
  const station = listening().hear('K2DEg K2DEf ');
  expect(station.callers()[0]?.confidence).toBeLessThan(0.6);
  expect(station.hear('K2DEF ', 1).callers()).toMatchObject([{ call: 'K2DEF', times: 3 }]);
  expect(station.proposals().call).toBe('K2DEF');
});

test('two stations with like calls stay two when each is copied twice', () => {
  expect(listening().hear('K1ABC K1ABC K1ABC\nK1ABD K1ABD ').calls()).toEqual(['K1ABC', 'K1ABD']);
});

test('a known call settles a doubtful character', () => {
  expect(
    listening({ known: ['K2DEG'] })
      .hear('K2DEf K2DEg ')
      .calls(),
  ).toEqual(['K2DEG']);
  expect(
    listening({ known: ['K2DEF'] })
      .hear('K2DEf K2DEg ')
      .calls(),
  ).toEqual(['K2DEF']);
});

test.each(['RTTY', 'PSK31', 'CW'])('in %s no known call rewrites a clear unknown one', (mode) => {
  for (const letter of 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'.replace('F', ''))
    for (const pane of [0, 1]) {
      const known = [`K2DE${letter}`, 'K2DE'];
      expect(listening({ mode, known }).hear('K2DEF ', pane).calls()).toEqual(['K2DEF']);
    }
});

test('our own call, miscopied, is not a caller', () => {
  expect(listening().hear('W9XYq TU 599 MA MA W9XYZ ').calls()).toEqual([]);
  expect(listening().hear('W9XYA W9XYA ').calls()).toEqual(['W9XYA']);
});

test('prose, grids and reports hold no caller', () => {
  const text = 'WERE YOU AT FN42AB FN42AB 5NN 599MA RYRYRY 599-012-012 TOO RR73 1A67LAX ';
  expect(
    listening({ known: ['W3RE'] })
      .hear(text)
      .calls(),
  ).toEqual([]);
});

test.each([
  ['CQ TEST K1ABC K1ABC CQ', { K1ABC: 'cq' }],
  ['N6RO TU K1ABC QRZ?', { K1ABC: 'cq', N6RO: 'called' }],
  ['N6RO 599 MA MA N6RO', { N6RO: 'called' }],
  ['N6RO DE K1ABC K1ABC', { K1ABC: 'calling', N6RO: 'called' }],
  ['N6RO JOE MA', { N6RO: 'called' }],
  ['N6RO N6RO DE K1ABC K1ABC', { K1ABC: 'calling', N6RO: 'calling' }],
  ['TU 599 MA MA K1ABC', { K1ABC: 'calling' }],
])('in %s it is clear who calls whom', (text, roles) => {
  const callers = listening().hear(`${text} `).callers();
  expect(Object.fromEntries(callers.map(({ call, role }) => [call, role]))).toEqual(roles);
});

test('a pile-up is ranked: multipliers, the first to call, dupes, then who called earlier', () => {
  const station = listening({ dupes: ['VE3XY'], mults: ['JA1ZZZ'] })
    .hear('G4AAA G4AAA ')
    .send('QRZ?')
    .hear('VE3XY VE3XY\nK2DEF K2DEF\nN6RO N6RO\nJA1ZZZ JA1ZZZ ');
  expect(station.calls()).toEqual(['JA1ZZZ', 'K2DEF', 'N6RO', 'VE3XY', 'G4AAA']);
});

test('half a call is not listed while it prints', () => {
  const station = listening().hear('DE K2DE');
  station.context.signal = true;
  expect(station.calls()).toEqual([]);
});

test('a refused or logged station returns only when it calls again', () => {
  const station = listening().hear('K2DEF K2DEF ');
  station.listener.dismiss('K2DEF');
  expect(station.proposals().call).toBeUndefined();
  expect(station.hear('K2DEF ').proposals().call).toBe('K2DEF');
});

test("another program's print of our own sending is not copy", () => {
  const station = listening();
  station.listener.transmitBegan();
  station.hear('K1ABC 599 IL IL K1ABC ', 1).listener.transmitEnded('K1ABC');
  expect([station.calls(), station.exchange('K1ABC')]).toEqual([[], '']);
});

test('Run proposes who calls us since our last over; S&P, who calls CQ and is no dupe', () => {
  expect(listening().hear('K1ABC K1ABC ').send('CQ').proposals().call).toBeUndefined();
  expect(listening().hear('CQ TEST K1ABC K1ABC ').proposals().call).toBeUndefined();
  const heard = 'CQ TEST K1ABC K1ABC CQ\nN6RO N6RO\nN6RO 599 MA MA ';
  expect(listening({ running: false }).hear(heard).proposals().call).toBe('K1ABC');
  expect(
    listening({ running: false, dupes: ['K1ABC'] })
      .hear(heard)
      .proposals().call,
  ).toBe(undefined);
});

test('a doubtful caller is proposed as a question, and his repeat settles it', () => {
  const station = listening().hear('K1AB~C ~K1ABC ');
  expect(station.proposals().call).toBe('K1ABC');
  const unsure = listening({ known: ['K1ABC'] }).hear('K1ABc ');
  expect(unsure.proposals().call).toBe('K1ABC?');
  unsure.send('K1ABC? AGN').hear('DE K1ABD K1ABD ');
  expect(unsure.proposals('K1ABC?', { takenCall: 'K1ABC?' }).call).toBe('K1ABD');
});

test('a call that Enter took is corrected by proposal; one that was typed only gets a hint', () => {
  const station = listening().send('K1ABD 599 IL', 'K1ABD').hear('DE K1ABC K1ABC K1ABC ');
  expect(station.proposals('K1ABD', { takenCall: 'K1ABD' })).toMatchObject({ call: 'K1ABC' });
  expect(station.proposals('K1ABD')).toMatchObject({
    call: undefined,
    copiedAs: 'K1ABC',
    draft: { call: 'K1ABD' },
  });
});

test('a lone copy in print is asked for again, unless the call is known', () => {
  expect(listening().hear('DE K1ABC K ').proposals().call).toBe('K1ABC?');
  expect(
    listening({ known: ['K1ABC'] })
      .hear('DE K1ABC K ')
      .proposals().call,
  ).toBe('K1ABC');
});

test('a tail-ender with a like call is no correction', () => {
  const station = listening()
    .hear('K1ABC K1ABC ')
    .send('K1ABC 599', 'K1ABC')
    .hear('599 MA MA\nK2ABD K2ABD ');
  expect(station.proposals('K1ABC', { takenCall: 'K1ABC' }).call).toBeUndefined();
});

test('a poorly copied correction makes Enter ask again', () => {
  const station = listening().send('K1AB 599 IL', 'K1AB').hear('DE K1ABc K1ABd K1ABc ');
  expect(station.proposals('K1AB', { takenCall: 'K1AB' }).call).toMatch(/^K1ABC\??$/);
});

const band = { countries: library.countries(), mode: 'RTTY' };

test('a run of copy gives the calls that we would trust, and none of their miscopies', () => {
  const events = copied(
    `w7~3qz\n${'CQ TEST K1ABC K1AxC CQ\nN6RO N6RO\nN6RO 599 MA MA\n'.repeat(9)}`,
  );
  expect(trustedCalls(events, band)).toEqual(['K1ABC', 'N6RO']);
});

test('any text at all gives confidences between 0 and 1', () => {
  const unit = fc.constantFrom(...Array.from('K1ABCqx59 \n-?/é~'), 'K1ABC ', '599 ');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 60 }), (text) => {
      const station = listening().send('599', 'K1ABC').hear(text).hear(text, 1);
      for (const { confidence } of station.callers())
        expect(confidence > 0 && confidence <= 1).toBe(true);
      expect(station.proposals('K1ABC').draft.call).toBe('K1ABC');
    }),
    { seed: 6, numRuns: 150 },
  );
});

test('a waiting caller whom Enter took can correct his call', () => {
  const station = listening().send('TU NOW IK4JT 599 IL', 'IK4JT').hear('DE IK4JTP IK4JTP IK4JTP ');
  const draft = withCuedCall(blankDraft('id', 'IK4JT'), { next: 'IK4JT' });
  expect(station.proposals('IK4JT', draft).call).toBe('IK4JTP');
});
