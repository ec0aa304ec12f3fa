import { expect, test } from 'vitest';
import { deviceIdOf, isDefaultOutput, speakersIdOf } from '../../../src/core/radio/sound-cards.ts';
import { settingsSchemaFor } from '../../../src/core/settings/settings.ts';

const CODEC = 'USB Audio CODEC';
const [first, second] = ['one', 'two'].map((id) => ({ id, name: CODEC }));
const speakers = { id: 'desk', name: 'Speakers' };

/** Each card has an input and an output. */
function system(cards: { id: string; name: string }[], usual: string, ...sounds: object[]) {
  const devices = cards.flatMap(({ id, name: label }) => [
    { kind: 'audiooutput', deviceId: id, groupId: id, label },
    { kind: 'audioinput', deviceId: `${id} in`, groupId: id, label },
  ]);
  return {
    devices: [{ kind: 'audiooutput', deviceId: 'default', groupId: usual, label: '' }, ...devices],
    settings: settingsSchemaFor([]).parse({ radios: sounds.map((sound) => ({ sound })) }),
  };
}

test('a radio that is unplugged is not replaced by the other radio, whose card has the same name', () => {
  const all = system([second], 'desk', { output: first }, { output: second });
  expect(deviceIdOf(first, 'audiooutput', all)).toBeUndefined();
  expect(deviceIdOf(second, 'audiooutput', all)).toBe('two');
});

test('a card with a new id is found by its name, unless two have that name', () => {
  const stale = { id: 'stale', name: CODEC };
  const find = (cards: (typeof stale)[]) =>
    deviceIdOf(stale, 'audiooutput', system(cards, 'desk', { output: stale }));
  expect([find([first]), find([first, second])]).toEqual(['one', undefined]);
});

test('what is for the ears goes to neither radio’s card, also as the default', () => {
  const cards = [speakers, first, second];
  const both = [{ output: first }, { output: second }];
  expect(speakersIdOf(null, system(cards, 'desk', ...both))).toBe('');
  expect(speakersIdOf(null, system(cards, 'two', ...both))).toBeUndefined();
  expect(speakersIdOf(second, system(cards, 'desk', ...both))).toBeUndefined();
  expect(speakersIdOf(speakers, system(cards, 'one', ...both))).toBe('desk');
});

test('where the browser does not say which card is the default, the speakers must be named', () => {
  const all = system([speakers, first], 'unknown', { output: first });
  expect([speakersIdOf(null, all), speakersIdOf(speakers, all)]).toEqual([undefined, 'desk']);
  expect(speakersIdOf(null, system([speakers], 'unknown', { output: first }))).toBe('');
});

test('with only an input chosen, its card is the radio’s unless the operator chooses to listen there', () => {
  const all = system([speakers, first], 'one', { input: { id: 'one in', name: CODEC } });
  expect([speakersIdOf(null, all), speakersIdOf(first, all)]).toEqual([undefined, 'one']);
});

test('a radio’s card is noticed to be the default output', () => {
  const all = system([speakers, first, second], 'one', {});
  expect([first, second, null].map((card) => isDefaultOutput(card, all))).toEqual([
    true,
    false,
    false,
  ]);
});
