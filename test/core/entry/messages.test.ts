import { expect, test } from 'vitest';
import { USUAL_MESSAGES } from '../../../src/core/entry/messages.ts';

test('the usual RTTY messages end in a space, so that the other operator’s text stays under his pointer', () => {
  const { run, search } = USUAL_MESSAGES.rtty;
  const sent = [...run, ...search].filter(({ text }) => text.includes('{TX}'));
  expect(sent.length).toBeGreaterThan(20);
  expect(sent.filter(({ text }) => !/( |\{F\d+\})\{RX\}$/.test(text))).toEqual([]);
});
