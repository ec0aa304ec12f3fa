import { describe, expect, test } from 'vitest';
import { listening } from './station.ts';

const WW = { contest: 'CQ-WW-RTTY', sent: '4 IL' };
const working = (options = {}) => listening(options).send('K1ABC 599 IL IL', 'K1ABC');

describe('what he asks for', () => {
  test.each([
    ['STATE? STATE?', ['STATE']],
    ['W9XYZ UR QTH AGN PSE', ['QTH']],
    ['STaQE? STATE?', ['STATE']],
    ['ZN? ZN?', ['ZN']],
    ['ZONE ZONE', ['ZONE']],
    ['ZONE? STATE?', ['ZONE', 'STATE']],
    ['UR CALL? CALL?', ['CALL']],
    ['AGN AGN', ['AGN']],
    ['PSE AGN', ['AGN']],
    ['599 05 MA 05 MA UR ZONE? ZONE?', ['ZONE']],
  ])('%s', (text, asked) => {
    expect(working(WW).hear(`${text} `).proposals('K1ABC').cues.asked).toEqual(asked);
  });

  test.each(['NR? NR?', 'NRB NRB', 'NR NR'])('%s asks for our serial', (text) => {
    const op = working({ contest: 'CQ-WPX-RTTY', sent: '' }).hear(`${text} `);
    expect(op.proposals('K1ABC').cues.asked).toEqual(['NR']);
  });

  test('a request for what we do not send gets the whole exchange', () => {
    expect(working().hear('NR? NR? ').proposals('K1ABC').cues.asked).toEqual(['AGN']);
  });

  test('a lone question mark is a request in CW, and noise in RTTY', () => {
    const cw = { contest: 'CQ-WPX-CW', sent: '', mode: 'CW' };
    expect(working(cw).hear('? ').proposals('K1ABC').cues.asked).toEqual(['AGN']);
    expect(working().hear('? ').proposals('K1ABC').cues.asked).toBeUndefined();
  });

  test.each([
    'TU 599 NR 123 NR 123',
    '599 NR NR 123',
    'TU 599 GA GA',
    'ANN ANN AL',
    '599 NY NY QRZ?',
    'DE K1AGN K1AGN',
    'N6RO AGN AGN',
    'NR? NR? DE N6RO',
  ])('%s asks us for nothing', (text) => {
    expect(working().hear(`${text} `).proposals('K1ABC').cues.asked).toBeUndefined();
  });

  test('once answered, it is not answered again', () => {
    const op = working().hear('AGN AGN ').send('IL IL IL', 'K1ABC');
    expect(op.proposals('K1ABC').cues.asked).toBeUndefined();
  });

  test('the station just logged gets his repeat before the next caller is taken', () => {
    const op = listening().send('TU W9XYZ CQ').hear('STATE? STATE? \nN6RO N6RO ');
    expect(op.proposals()).toMatchObject({ call: 'N6RO', cues: { asked: undefined } });
    op.context.justWorked = 'K1ABC';
    expect(op.proposals()).toMatchObject({ call: undefined, cues: { asked: ['STATE'] } });
  });

  test('a runner who has gone on to another station is not asking us', () => {
    const op = listening({ running: false }).send('TU 599 IL IL W9XYZ').hear('QTH? QTH? ');
    op.context.justWorked = 'K1ABC';
    expect(op.proposals().cues.asked).toEqual(['QTH']);
    expect(op.hear('\nTU K1ABC K1ABC CQ \nQTH? QTH? ').proposals().cues.asked).toBeUndefined();
  });
});

test('a call that he corrects after our TU is no new caller, unless both were well copied', () => {
  const afterTu = (called: string, then: string) => {
    const op = listening().hear(called).send('K1ABD 599 IL', 'K1ABD').hear('599 MA MA ');
    op.listener.startAfresh();
    Object.assign(op.context, { justWorked: 'K1ABD', inHand: ['K1ABD'] });
    const { call, cues } = op.send('TU W9XYZ CQ').hear(then).proposals();
    return [cues.corrected, call];
  };
  expect(afterTu('K1ABd ', 'DE K1ABC K1ABC ')).toEqual(['K1ABC', undefined]);
  expect(afterTu('K1ABD K1ABD ', 'DE K1ABC K1ABC ')).toEqual([undefined, 'K1ABC']);
  expect(afterTu('K1ABD ', 'DE K1ABC K1ABC ')).toEqual([undefined, 'K1ABC']);
  expect(afterTu('', 'DE K1ABC K1ABC ')).toEqual([undefined, 'K1ABC']);
  expect(afterTu('K1ABd ', 'N6RO N6RO ')).toEqual([undefined, 'N6RO']);
});

describe('what we lack', () => {
  test('one doubtful or missing field is asked for by its name', () => {
    expect(working(WW).hear('599 05 05 ma mo ').proposals('K1ABC').cues.lacking).toBe('STATE');
    expect(working(WW).hear('599 05 05 ').proposals('K1ABC').cues.lacking).toBe('STATE');
    const dx = listening().send('DL1ABC 599 IL', 'DL1ABC').hear('599 12~3 12~8 ');
    expect(dx.proposals('DL1ABC').cues.lacking).toBe('NR');
  });

  test('a zone that may have lost a figure is asked for, and taken if he repeats it', () => {
    const op = listening(WW).send('DK3TAG 599 04 IL', 'DK3TAG').hear('W9XYZ 599-1 ');
    expect(op.proposals('DK3TAG').cues.lacking).toBe('ZONE');
    expect(op.send('ZONE?', 'DK3TAG').hear('1 1 1 ').exchange('DK3TAG')).toBe('01');
  });

  test('with nothing from him, or all of it sure, nothing is', () => {
    expect(working(WW).proposals('K1ABC').cues.lacking).toBeUndefined();
    expect(working(WW).hear('599 05 MA 05 MA ').proposals('K1ABC').cues.lacking).toBeUndefined();
  });
});

describe('the caller who is waiting', () => {
  const afterPileUp = (options = {}) =>
    listening(options)
      .send('CQ TEST W9XYZ')
      .hear('K1ABC K1ABC \nN6RO N6RO \nDL5XX DL5XX ')
      .send('K1ABC 599 IL IL', 'K1ABC');

  test('is offered once the exchange is in: a multiplier first, and never a dupe', () => {
    expect(afterPileUp().proposals('K1ABC').cues.next).toBeUndefined();
    const next = (options) => afterPileUp(options).hear('599 MA MA ').proposals('K1ABC').cues.next;
    expect([next({ mults: ['N6RO'] }), next({ mults: ['DL5XX'] })]).toEqual(['N6RO', 'DL5XX']);
    expect(next({ dupes: ['N6RO', 'DL5XX'] })).toBeUndefined();
  });

  test('may be a tail-ender, but not one who was copied once or is left from an earlier CQ', () => {
    const op = listening().hear('W1AW W1AW ').send('CQ TEST W9XYZ').hear('K1ABC K1ABC ');
    op.send('K1ABC 599 IL IL', 'K1ABC').hear('599 MA MA \nN6RO ');
    expect(op.proposals('K1ABC').cues.next).toBeUndefined();
    expect(op.hear('N6RO ').proposals('K1ABC').cues.next).toBe('N6RO');
    op.listener.dismiss('N6RO');
    expect(op.proposals('K1ABC').cues.next).toBeUndefined();
  });
});
