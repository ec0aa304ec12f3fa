import { unsendable } from '../codes/baudot.ts';
import { isMorse } from '../codes/morse.ts';
import { isPsk } from '../log/mode.ts';
import { familyOf } from '../transmit/family.ts';

/** What a mode can send. */
export interface Alphabet {
  readonly name: string;
  /** The text in the mode's case, and with its line breaks. */
  spelt(text: string): string;
  has(character: string): boolean;
}

const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');
const onOneLine = (text: string): string => text.replace(/\s/g, ' ').toUpperCase();

const ALPHABETS = {
  rtty: {
    name: 'RTTY',
    spelt: (text) => withLineFeeds(text).toUpperCase(),
    has: (character) => unsendable(character).length === 0,
  },
  psk: { name: 'PSK', spelt: withLineFeeds, has: (character) => /[\n -~]/.test(character) },
  cw: { name: 'CW', spelt: onOneLine, has: isMorse },
  phone: {
    name: 'The voice keyer',
    spelt: onOneLine,
    has: (character) => /[\w ./?-]/.test(character),
  },
} satisfies Record<string, Alphabet>;

export function alphabetOf(mode: string): Alphabet {
  return ALPHABETS[isPsk(mode) ? 'psk' : familyOf(mode)];
}

/** For text that was typed or copied, in which no character is a command: what the mode lacks is left out. */
export function sendable(text: string, alphabet: Alphabet): string {
  return Array.from(alphabet.spelt(text))
    .filter((character) => alphabet.has(character))
    .join('');
}
