import { expect, test } from 'vitest';
import { plainRefusal } from '../../../src/core/desk/plain-refusal.ts';
import { messageOf } from '../../../src/core/input-error.ts';
import { patched } from '../../../src/core/settings/patch.ts';
import { settingsSchemaFor } from '../../../src/core/settings/settings.ts';
import { validated } from '../../../src/core/validated.ts';

const schema = settingsSchemaFor([]);
const usual = schema.parse({});

function shownAfter(patch: object): string {
  try {
    validated(schema, patched(usual, patch));
    return '';
  } catch (error) {
    return plainRefusal(messageOf(error), JSON.stringify(patch));
  }
}

/** A patch for each setting, which gives it this value. */
function patchesOf(settings: object, value: unknown): object[] {
  return Object.entries(settings).flatMap(([name, part]) =>
    part && typeof part === 'object'
      ? patchesOf(part, value).map((patch) => ({ [name]: patch }))
      : [{ [name]: value }],
  );
}

test.each([
  [{ spots: { keepMinutes: 9999 } }, 'Keep: give at most 1440 minutes.'],
  [{ desk: { fontPercent: 5 } }, 'Font: give at least 70%.'],
  [{ desk: { fontPercent: 99.5 } }, 'Font: give a whole number.'],
  [{ spots: { friends: ['a b'] } }, 'Give calls or prefixes, with spaces between them.'],
])('%j is refused in plain words', (patch, words) => {
  expect(shownAfter(patch)).toBe(words);
});

test('no setting shows its internal name, whatever is typed into it', () => {
  const shown = [-1e9, 1e9, 0.123, '', '?'.repeat(9000)].flatMap((value) =>
    patchesOf(usual, value).map(shownAfter),
  );
  expect(shown.filter(Boolean).length).toBeGreaterThan(200);
  expect(shown.filter((words) => /^[a-z]|\b[a-z]{2,}[A-Z]|expected|undefined/.test(words))).toEqual(
    [],
  );
});

test("a file's name is kept", () => {
  const refusal = 'mycall.wav: It is not a WAV file.';
  expect(plainRefusal(refusal, '{"text":"mycall.wav"}')).toBe(refusal);
});
