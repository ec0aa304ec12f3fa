import type { CopiedCharacter } from '../core/copy/copy-event.ts';

/** Where some copy was heard, each character counting by its confidence. */
export function meanHz(characters: readonly CopiedCharacter[]): number | undefined {
  let weight = 0;
  let sum = 0;
  for (const { confidence = 1, hz } of characters) {
    if (hz === undefined) continue;
    weight += confidence;
    sum += confidence * hz;
  }
  return weight > 0 ? sum / weight : undefined;
}
