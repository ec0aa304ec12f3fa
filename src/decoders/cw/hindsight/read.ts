import { applyEvents, type CopiedCharacter } from '../../../core/copy/copy-event.ts';
import { CwDecoder, type CwSettings } from '../decoder.ts';
import { TICKS_PER_SECOND } from '../fist.ts';
import { readSendersClosely } from './senders.ts';
import { isMisfit } from './verdict.ts';
import type { Band } from './mixture.ts';
import {
  isLetter,
  type Line,
  LONGEST_OVER_SECONDS,
  PAUSE_SECONDS,
  readOver,
  startOf,
} from './over.ts';

/** A fade may hide this much from the live decoder, within an over or at either end. */
const FADE_SECONDS = 2;

/** Some of the live text, and the part of the recording that is its own. */
interface Piece {
  readonly printed: readonly CopiedCharacter[];
  readonly fromSeconds: number;
  readonly toSeconds: number;
}

/** A whole recording at once: a line for each sender of each over, with all his likely readings. */
export function readCwInHindsight(samples: Float32Array, settings: CwSettings): Line[] {
  const heard: Record<keyof Band, number[]> = { re: [], im: [], kept: [] };
  const decoder = new CwDecoder(settings, (re, im, kept) => {
    heard.re.push(re);
    heard.im.push(im);
    heard.kept.push(kept);
  });
  const printed = applyEvents(decoder.process(samples));
  // What empties the decoder's filters is no part of the band.
  const toSeconds = heard.re.length / TICKS_PER_SECOND;
  applyEvents(decoder.flush(), printed);
  return linesIn({ printed, fromSeconds: 0, toSeconds }, heard, settings);
}

/** A short pause may be a fade, so a piece is parted there only if it cannot be read whole. */
function linesIn(piece: Piece, heard: Record<keyof Band, number[]>, settings: CwSettings): Line[] {
  const { printed } = piece;
  const letters = printed.filter(isLetter);
  if (letters.length === 0) return [];
  const fromSeconds = Math.max(piece.fromSeconds, startOf(letters[0]!) - FADE_SECONDS);
  const toSeconds = Math.min(piece.toSeconds, letters.at(-1)!.atSeconds + FADE_SECONDS);
  const pause = longestPause(letters);
  const isTooLong = toSeconds - fromSeconds > LONGEST_OVER_SECONDS;
  if (!pause || (pause.seconds < FADE_SECONDS && !isTooLong)) {
    const [from, to] = [fromSeconds, toSeconds].map((at) => Math.round(at * TICKS_PER_SECOND));
    const cut = (ticks: number[]): Float32Array => Float32Array.from(ticks.slice(from, to));
    const band = { re: cut(heard.re), im: cut(heard.im), kept: cut(heard.kept) };
    const read = readOver(
      band,
      { ...settings, startSeconds: fromSeconds, printed },
      readSendersClosely,
    );
    if (read && !isMisfit(read, printed)) return read;
    if (!pause || pause.seconds < PAUSE_SECONDS) return [{ characters: printed, isCutOff: false }];
  }
  const [at, halfway] = [printed.indexOf(pause.next), startOf(pause.next) - pause.seconds / 2];
  return [
    { printed: printed.slice(0, at), fromSeconds, toSeconds: halfway },
    { printed: printed.slice(at), fromSeconds: halfway, toSeconds },
  ].flatMap((half) => linesIn(half, heard, settings));
}

function longestPause(
  letters: readonly CopiedCharacter[],
): { seconds: number; next: CopiedCharacter } | undefined {
  return letters
    .slice(1)
    .map((next, at) => ({ seconds: startOf(next) - letters[at]!.atSeconds, next }))
    .sort((a, b) => b.seconds - a.seconds)[0];
}
