import { splitCall } from '../callsign/shape.ts';
import { type CallContext, plausibleSuffix } from '../copy/calls.ts';
import { chanceOfCharacters } from './spellings.ts';

/**
 * Being known is worth this much, as a logarithm. The true odds are a hundred times more, but they
 * would rewrite a newcomer's call: this settles a doubtful character and loses to a clear one.
 */
export const KNOWN_GAIN = Math.log(25);

/** By the letters after the last digit. */
const SUFFIX_SHARES = [0.01, 0.04, 0.2, 0.3];
const LONG_SUFFIX_SHARE = 0.002;
/** Few stations have a one-letter prefix other than these; more often the first letter was lost. */
const RARE_PREFIX = { pattern: /^[^KNWGMFIR\d]\d[A-Z]/, share: 0.05 };
const MANY_DIGITS = 0.03;
const DESIGNATED = 0.3;
const NO_CALL = 1e-4;

export function isCall(word: string, context: CallContext): boolean {
  return context.isKnown?.(word) === true || plausibleSuffix(word, context) !== undefined;
}

/** The log-probability that a station has this call. */
export function callPrior(word: string, context: CallContext): number {
  const known = context.isKnown?.(word) === true;
  const suffix = plausibleSuffix(word, context) ?? (known ? '' : undefined);
  const characters = chanceOfCharacters(word);
  if (suffix === undefined) return characters + Math.log(NO_CALL);
  const { home } = splitCall(word);
  const share =
    (SUFFIX_SHARES[suffix.length] ?? LONG_SUFFIX_SHARE) *
    (/^..\d\d/.test(home) ? MANY_DIGITS : 1) *
    (!known && RARE_PREFIX.pattern.test(home) ? RARE_PREFIX.share : 1) *
    (home === word ? 1 : DESIGNATED);
  return characters + Math.log(share) + (known ? KNOWN_GAIN : 0);
}
