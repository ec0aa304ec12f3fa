import { MORSE } from '../../../core/codes/morse.ts';
import { type CopiedCharacter, finalText } from '../../../core/copy/copy-event.ts';
import type { Line } from './over.ts';
import { areApart } from './senders.ts';

/** Each further line must save this many expected errors. */
const LINE_COST = 0.5;
/** A reading that expects more errors a character than this is noise, and wins only by being short. */
const MOST_ERROR_RATE = 0.4;
/** The live decoder is sure of a text in which it expects no more errors a character. */
const SURE_ERROR_RATE = 0.08;
/** Several doubtful lines hold almost any word somewhere, so there it counts only if it is no further behind. */
const MOST_BEHIND_IN_SEVERAL = 6;
/** A letter that the live decoder was this sure of, at this many times his usual speed. */
const RUSHED = { confidence: 0.8, speed: 1.25 };

/** Whether an over's lines are to replace what the live decoder printed. For what may be one station, they must be the surer. */
export function beatsLiveCopy(
  lines: readonly Line[],
  printed: readonly CopiedCharacter[],
): boolean {
  const read = lines.flatMap(({ characters }) => characters);
  const liveErrors = expectedErrors(printed);
  // The live decoder can be sure of its blend of two callers. But the sidebands of one who chirps give no clean line with a word in it.
  if (areApart(lines.map(({ characters }) => characters[0]!.hz!)))
    return hasCleanLine(lines, liveErrors);
  if (finalText(read).trim() === finalText(printed).trim()) return true;
  if (expectedErrors(read) > MOST_ERROR_RATE * read.length) return false;
  if (lines.length === 1 && losesRushedLetter(read, printed)) return false;
  return expectedErrors(read) + LINE_COST * (lines.length - 1) < liveErrors;
}

/** A chirp or an unsteady phase can pass for a fade. The live decoder is then sure of a word that no reading holds. */
export function isMisfit(lines: readonly Line[], printed: readonly CopiedCharacter[]): boolean {
  const liveErrors = expectedErrors(printed);
  if (liveErrors > SURE_ERROR_RATE * printed.length || hasCleanLine(lines, liveErrors))
    return false;
  const mostBehind = lines.length > 1 ? MOST_BEHIND_IN_SEVERAL : Infinity;
  return (finalText(printed).match(/\S{3,}/g) ?? []).some((word) =>
    lines.every(({ lattice }) => lattice?.find(word).every(({ behind }) => behind > mostBehind)),
  );
}

function hasCleanLine(lines: readonly Line[], liveErrors: number): boolean {
  return lines.some(
    ({ characters }) =>
      /\S{3}/.test(finalText(characters)) && expectedErrors(characters) < liveErrors + LINE_COST,
  );
}

function expectedErrors(characters: readonly CopiedCharacter[]): number {
  return characters.reduce((sum, { confidence = 0 }) => sum + 1 - confidence, 0);
}

/** The live decoder lets the speed jump, as it does for `5NN`. Reading again fits one speed to the whole over. */
function losesRushedLetter(
  read: readonly CopiedCharacter[],
  printed: readonly CopiedCharacter[],
): boolean {
  const letters = printed.filter(({ text }) => MORSE.get(text)?.[2]);
  const usual = letters.map(ditSecondsOf).sort((a, b) => a - b)[letters.length >> 1] ?? 0;
  return letters.some((letter) => {
    const { text, atSeconds, seconds = 0, confidence = 0 } = letter;
    return (
      confidence >= RUSHED.confidence &&
      RUSHED.speed * ditSecondsOf(letter) < usual &&
      !read.some((other) => other.text === text && Math.abs(other.atSeconds - atSeconds) < seconds)
    );
  });
}

function ditSecondsOf({ text, seconds = 0 }: CopiedCharacter): number {
  const marks = Array.from(MORSE.get(text)!);
  return seconds / marks.reduce((dits, mark) => dits + (mark === '.' ? 2 : 4), -1);
}
