import { expect, test } from 'vitest';
import { chordOf, keyMapOf, whyNotBindable, withKey } from '../../../src/core/desk/key-map.ts';

const NONE = { ctrlKey: false, altKey: false, shiftKey: false, metaKey: false, code: '' };
const COMMANDS = [
  { id: 'stop', keys: ['Escape'] },
  { id: 'wipe', keys: ['Alt+W', 'Ctrl+W'] },
  { id: 'cq', keys: ['F1'] },
];

test.each([
  [{ key: 'w', altKey: true }, 'Alt+W'],
  [{ key: '∑', code: 'KeyW', altKey: true }, 'Alt+W'],
  [{ key: 'ц', code: 'KeyW', ctrlKey: true }, 'Ctrl+W'],
  [{ key: 'z', code: 'KeyW', ctrlKey: true }, 'Ctrl+Z'],
  [{ key: '¡', code: 'Digit1', altKey: true }, 'Alt+1'],
  [{ key: ';', code: 'Comma', shiftKey: true }, ';'],
  [{ key: 'W', ctrlKey: true, shiftKey: true }, 'Ctrl+Shift+W'],
  [{ key: 'Insert', shiftKey: true }, 'Shift+Insert'],
  [{ key: 'Escape', shiftKey: true, ctrlKey: true }, 'Escape'],
])('%o is %s', (press, chord) => {
  expect(chordOf({ ...NONE, ...press })).toBe(chord);
});

test('a key given to one command leaves the other, and returns with the defaults', () => {
  const own = withKey(keyMapOf(COMMANDS, {}), 'cq', 'Ctrl+W');
  expect(Object.fromEntries(keyMapOf(COMMANDS, own))).toEqual({
    stop: ['Escape'],
    wipe: ['Alt+W'],
    cq: ['F1', 'Ctrl+W'],
  });
  expect(keyMapOf(COMMANDS, { ...own, wipe: null }).get('wipe')).toEqual(['Alt+W']);
  expect(keyMapOf(COMMANDS, { cq: null, wipe: null }).get('wipe')).toEqual(['Alt+W', 'Ctrl+W']);
});

test('no settings file can take Esc from stopping, or a letter from typing', () => {
  const keyMap = keyMapOf(COMMANDS, { stop: ['F9'], cq: ['Escape', 'K', 'F2'] });
  expect(keyMap.get('stop')).toEqual(['Escape']);
  expect(keyMap.get('cq')).toEqual(['F2']);
  expect(whyNotBindable('Ctrl+V')).toBe('Ctrl+V is needed for typing.');
  expect(whyNotBindable('\\')).toBeUndefined();
});

test('Enter stays with its command, also where earlier settings took it away', () => {
  const commands = [...COMMANDS, { id: 'enter', keys: ['Enter'] }];
  expect(keyMapOf(commands, { enter: [] }).get('enter')).toEqual(['Enter']);
  const keyMap = keyMapOf(commands, { enter: ['F9'], cq: ['F1', 'Enter'] });
  expect([keyMap.get('enter'), keyMap.get('cq')]).toEqual([['Enter', 'F9'], ['F1']]);
});
