import type { CopiedCharacter } from './copy-event.ts';

/** Printable ASCII and Latin-1: each takes one cell of the pane, and none can reorder a line. */
const PRINTABLE = /[ -~¡-¬®-ÿ]/;

export function charactersOf(text: string, atSeconds: number): CopiedCharacter[] {
  return Array.from(text, (character) => ({ kind: 'character', text: character, atSeconds }));
}

/** Makes a decoder's stream fit to print. CR, LF, CR LF and CR CR LF are each one line break. */
export class TextCleaner {
  #afterReturn = false;

  clean(raw: string): string {
    let text = '';
    for (const character of raw) {
      if (character === '\r' || character === '\n') {
        if (!this.#afterReturn) text += '\n';
        this.#afterReturn = character === '\r';
      } else if (character === '\t' || PRINTABLE.test(character)) {
        text += character === '\t' ? ' ' : character;
        this.#afterReturn = false;
      }
    }
    return text;
  }
}
