import type { Countries } from '../callsign/countries.ts';
import { homeCall } from '../callsign/shape.ts';

export interface CallContext {
  readonly countries: Countries;
  readonly myCall?: string;
  /** In MASTER.SCP, the call history or the log. */
  readonly isKnown?: (call: string) => boolean;
}

export interface Span {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const HOME_CALL = /^(?:[A-Z]{1,2}|[2-9][A-Z]{1,2}|[A-Z][2-9])\d{1,4}([A-Z]{1,5})$/;
const WITH_SLASHES = /^[A-Z0-9]+(?:\/[A-Z0-9]+){0,2}$/;
const GRID = /^[A-R]{2}\d\d(?:[A-X]{2})?$/;
/** A report that lost the space beside it: `5NN5NN`, `TU599MA`. */
const HOLDS_REPORT = /599|5NN/;
const USUAL_SUFFIX_LETTERS = 3;
/** Among 85,000 known calls, shorter ones turn up in pure noise all the time. */
const SHORTEST_IN_GARBAGE = 4;
const LONGEST_CALL = 13;

/** The callsigns in decoded text, in order. */
export function findCalls(text: string, context: CallContext): Span[] {
  return spansOf(text, /[A-Z0-9]+(?:\/[A-Z0-9]+)*/gi).flatMap((word) =>
    callsInWord({ ...word, text: word.text.toUpperCase() }, context),
  );
}

export function spansOf(text: string, pattern: RegExp): Span[] {
  return Array.from(text.matchAll(pattern), ({ 0: found, index }) => ({
    text: found,
    start: index,
    end: index + found.length,
  }));
}

/** The letters after the last digit, if some country could have issued this call. */
export function plausibleSuffix(word: string, { countries }: CallContext): string | undefined {
  if (!WITH_SLASHES.test(word) || GRID.test(word) || HOLDS_REPORT.test(word)) return undefined;
  const home = homeCall(word);
  const suffix = HOME_CALL.exec(home)?.[1];
  return suffix && countries.lookup(home) ? suffix : undefined;
}

function callsInWord(word: Span, context: CallContext): Span[] {
  const { text } = word;
  if (!/\d/.test(text)) return [];
  const mine = context.myCall ? homeCall(context.myCall) : undefined;
  const home = homeCall(text);
  if (home === mine) return [];
  if (context.isKnown?.(text)) return [word];

  const suffix = plausibleSuffix(text, context);
  const plausible = suffix !== undefined;
  // A short known call must not mask the longer, unlisted one that was really sent.
  if (plausible && suffix.length <= USUAL_SUFFIX_LETTERS) return [word];
  if (GRID.test(text)) return [];

  const notMine = mine ? text.replaceAll(mine, ' '.repeat(mine.length)) : text;
  const hidden = knownCallsInside({ ...word, text: notMine }, context);
  return hidden.length === 0 && plausible && notMine === text ? [word] : hidden;
}

/** The longest known call inside the word, then any on either side of it. */
function knownCallsInside(word: Span, context: CallContext): Span[] {
  const part = (from: number, to: number): Span => ({
    text: word.text.slice(from, to),
    start: word.start + from,
    end: word.start + to,
  });
  const { length } = word.text;
  for (let size = Math.min(length, LONGEST_CALL); size >= SHORTEST_IN_GARBAGE; size--) {
    for (let from = 0; from + size <= length; from++) {
      const candidate = part(from, from + size);
      if (!context.isKnown?.(candidate.text)) continue;
      return [
        ...knownCallsInside(part(0, from), context),
        candidate,
        ...knownCallsInside(part(from + size, length), context),
      ];
    }
  }
  return [];
}
