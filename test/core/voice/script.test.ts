import { expect, test } from 'vitest';
import { memoryScript, voiceScript } from '../../../src/core/voice/script.ts';

const having = (names: string) => (name: string) => names.split(' ').includes(name);

test('with no letters recorded, the call is left to the operator and nothing is missed', () => {
  expect(voiceScript('K1ABC EXCHANGE.WAV 001', having('exchange'))).toEqual({
    text: 'EXCHANGE.WAV ',
    missing: [],
  });
});

test('half a call is never said, and the letters that it lacks are named', () => {
  expect(voiceScript('K1A/P CQ.WAV 11', having('k 1 a'))).toEqual({
    text: '11 ',
    missing: ['stroke', 'p', 'cq'],
  });
});

test('a radio plays its memories, and no serial is taken for one', () => {
  expect(memoryScript('K1ABC EXCHANGE.WAV 003 CONSTRUCTOR.WAV', { exchange: 2 })).toEqual({
    text: '2',
    missing: ['constructor'],
  });
});
