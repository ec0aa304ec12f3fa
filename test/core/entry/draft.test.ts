import { expect, test } from 'vitest';
import {
  blankDraft,
  type Draft,
  readDraft,
  tidied,
  withClickedCall,
  withClickedWord,
  withGuess,
} from '../../../src/core/entry/draft.ts';
import { rulesFor } from '../../support/log-files.ts';

const ID = '00000000-0000-4000-8000-000000000000';
const roundup = { rules: rulesFor('ARRL-RTTY', { sent: 'IL' }), mode: 'RTTY' };
const shown = (draft?: Draft) =>
  draft?.boxes.map(({ text, guessed }) => (guessed ? `(${text})` : text)).join(' ');

function afterClicks(call: string, words: string, context = roundup, guess = {}) {
  const start = withGuess(blankDraft(ID, call), guess, context);
  return words
    .split(' ')
    .reduce((draft, word) => withClickedWord(draft, word, context) ?? draft, start);
}

test.each([
  ['K1ABC', 'MA', '(599) MA'],
  ['K1ABC', '599 MA MA', '(599) MA'],
  ['K1ABC', '579 MA', '579 MA'],
  ['K1ABC', 'MA ME', '(599) ME'],
  ['K1ABC', 'MA TU QRZ', '(599) MA'],
  ['K1ABC', 'TOO WI', '(599) WI'],
  ['K1ABC', 'OR', '(599) OR'],
  ['DL1ABC', '599-012-012', '(599) 012'],
  ['DL1ABC', '012 599', '(599) 012'],
  ['DL1ABC', '599', '(599) ()'],
  ['DL1ABC', 'TOO', '(599) ()'],
  ['DL1ABC', 'TOO PQW', '(599) 012'],
  ['DL1ABC', 'TOOAPQWAPQW', '(599) 012'],
  ['DL1ABC', '012 TU', '(599) 012'],
  ['DL1ABC', '012 QRZ', '(599) 012'],
  ['DL1ABC', 'TU', '(599) ()'],
  ['K1ABC', 'TU', '(599) ()'],
])('with %s in the entry, clicks on %s give %s', (call, words, boxes) => {
  expect(shown(afterClicks(call, words))).toBe(boxes);
});

test('successive clicks fill the fields that they fit, in any order', () => {
  const context = { rules: rulesFor('CQ-WW-RTTY', { sent: '4 IL' }), mode: 'RTTY' };
  expect(shown(afterClicks('K1ABC', 'MA 05', context))).toBe('(599) 05 MA');
});

test('a guess is shown as one, follows the call, and gives way to what is copied', () => {
  const guessed = withGuess(blankDraft(ID, 'K1ABC'), { qth: 'MA' }, roundup);
  expect(shown(guessed)).toBe('(599) (MA)');
  expect(shown(withGuess(guessed, {}, roundup))).toBe('(599) ()');
  const copied = afterClicks('K1ABC', 'NH', roundup, { qth: 'MA' });
  expect(shown(withGuess(copied, { qth: 'MA' }, roundup))).toBe('(599) NH');
});

test('clicking a corrected call keeps the exchange; clicking another station drops it', () => {
  const draft = afterClicks('K1ABD', 'MA');
  expect(shown(withClickedCall(draft, 'K1ABC'))).toBe('(599) MA');
  expect(withClickedCall(draft, 'N6RO')).toEqual(blankDraft(ID, 'N6RO'));
});

const sweepstakes = { rules: rulesFor('ARRL-SS-CW', { sent: 'A 70 IL' }), mode: 'CW' };

test('an exchange typed on one line is read in any order, and later text corrects earlier', () => {
  const draft = { ...blankDraft(ID, 'N6TR'), freeText: '1A 67LAX 23A' };
  expect(Object.values(readDraft(draft, sweepstakes).exchange)).toEqual(['23', 'A', '67', 'LAX']);
});

test('a whole exchange typed in the first box spreads out, over any guesses', () => {
  const start = withGuess(blankDraft(ID, 'N6TR'), { check: '99', section: 'OR' }, sweepstakes);
  const draft = { ...start, boxes: start.boxes.with(0, { text: '1A67LAX', guessed: false }) };
  expect(shown(tidied(draft, sweepstakes))).toBe('1 A 67 LAX');
});
