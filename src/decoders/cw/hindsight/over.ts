import { type CopiedCharacter, finalText } from '../../../core/copy/copy-event.ts';
import type { Lattice } from '../../../core/copy/lattice.ts';
import { type CwSettings, reachHzOf } from '../decoder.ts';
import { TICKS_PER_SECOND } from '../fist.ts';
import { ratedLetters } from './letters.ts';
import type { Band } from './mixture.ts';
import { readSenders, type Sent } from './senders.ts';

/** What one station sent in an over. */
export interface Line {
  readonly characters: readonly CopiedCharacter[];
  /** The audio ended before he did. */
  readonly isCutOff: boolean;
  /** Unless these are the live decoder's characters. */
  readonly lattice?: Lattice;
}

interface Over extends CwSettings {
  readonly startSeconds: number;
  /** By the live decoder. */
  readonly printed: readonly CopiedCharacter[];
}

/** A longer pause parts two overs. */
export const PAUSE_SECONDS = 1;
export const LONGEST_OVER_SECONDS = 24;
/** He has stopped when this many dits have passed. */
const END_DITS = 9;
const MOST_SCRAPS = 0.55;
const CLEAR = { confidence: 0.95, lostWords: 2, lostShare: 0.3 };
const SPACE_DITS = 3;
const CUT_OFF_CONFIDENCE = 0.5;
/** No transcript takes back much more than this. */
const MOST_CHARACTERS = 150;

export const startOf = ({ atSeconds, seconds = 0 }: CopiedCharacter): number => atSeconds - seconds;
export const isLetter = ({ text }: CopiedCharacter): boolean => text.trim() !== '';

/** A line for each sender, in the order that they began. Undefined where the live copy is to stand. */
export function readOver(band: Band, over: Over, read = readSenders): Line[] | undefined {
  const all = read(band, reachHzOf(over))
    .map((sent) => lineOf(sent, band.re.length, over))
    .filter(({ characters }) => characters.length > 0)
    .sort((a, b) => a.characters[0]!.atSeconds - b.characters[0]!.atSeconds);
  const lines = all.length > 1 ? all.filter((line) => !isScraps(line)) : all;
  // Flutter spreads one carrier over several, and each gets scraps of it.
  if (all.length - lines.length > 1) return undefined;
  const count = lines.reduce((sum, { characters }) => sum + characters.length, 0);
  if (count === 0 || count > MOST_CHARACTERS || losesClearWords(lines, over.printed))
    return undefined;
  return lines.map((line, at) => {
    const { atSeconds, hz } = line.characters.at(-1)!;
    const lineBreak = { kind: 'character', text: '\n', atSeconds, hz, confidence: 1 } as const;
    return at < lines.length - 1 ? { ...line, characters: [...line.characters, lineBreak] } : line;
  });
}

/** What is left of another station's marks reads as the shortest letters. */
function isScraps({ characters }: Line): boolean {
  const letters = finalText(characters).replaceAll(' ', '');
  return letters.replace(/[^EIT*]/g, '').length > MOST_SCRAPS * letters.length;
}

/** The live decoder is seldom sure of one wrong word, and hardly ever of two. */
function losesClearWords(lines: readonly Line[], printed: readonly CopiedCharacter[]): boolean {
  const words = lines.flatMap(({ characters }) => finalText(characters).split(' '));
  const marked = printed.map(({ text, confidence = 0 }) =>
    text === ' ' || confidence >= CLEAR.confidence ? text : '_',
  );
  const clear = marked
    .join('')
    .split(' ')
    .filter((word) => word.length > 1 && !word.includes('_'));
  const lost = clear.filter((word) => !words.includes(word)).length;
  return lost >= Math.max(CLEAR.lostWords, CLEAR.lostShare * clear.length);
}

function lineOf({ lattice, ditTicks, offsetHz }: Sent, ticks: number, over: Over): Line {
  const letters = ratedLetters(lattice);
  const isCutOff = ticks - (letters.at(-1)?.from ?? 0) / 2 < END_DITS * ditTicks;
  const characters = letters.flatMap(({ text, from, to, confidence }, at) => {
    const length = text === ' ' ? SPACE_DITS * ditTicks : (to - from) / 2;
    const isLast = isCutOff && at >= letters.length - 2;
    return Array.from(text, (character): CopiedCharacter => ({
      kind: 'character',
      text: character,
      atSeconds: over.startSeconds + (from / 2 + length) / TICKS_PER_SECOND,
      seconds: length / TICKS_PER_SECOND,
      hz: over.pitchHz + offsetHz,
      confidence: isLast || text === '*' ? Math.min(CUT_OFF_CONFIDENCE, confidence) : confidence,
    }));
  });
  return { characters, isCutOff, lattice };
}
