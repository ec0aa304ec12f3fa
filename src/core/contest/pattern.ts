import { RE2JS } from 're2js';
import { MOST_PATTERN_STEPS } from '../limits.ts';

// A contest file's patterns run on RE2, whose time grows only with the length of the value. The
// language's own engine would take years over `(.*)*(.*)*(.*)*!`, with the transmitter keyed.

const MOST_REMEMBERED_VALUES = 2000;

export interface Pattern {
  test(value: string): boolean;
}

export function patternProblem(source: string): string | undefined {
  try {
    return RE2JS.compile(source).programSize() > MOST_PATTERN_STEPS
      ? `is over the limit of ${MOST_PATTERN_STEPS} steps for a pattern: repeat less`
      : undefined;
  } catch {
    return /\(\?<?[=!]|\\[1-9]/.test(source)
      ? 'cannot look ahead, look behind or refer back'
      : 'is not a valid regular expression';
  }
}

export function wholeValue(source: string): Pattern {
  const pattern = RE2JS.compile(source);
  return { test: rememberingSome((value) => pattern.testExact(value)) };
}

/** Gives the first part of a value that fits. */
export function partOfValue(source: string): (value: string) => string | undefined {
  const pattern = RE2JS.compile(source);
  return rememberingSome((value) => {
    const matcher = pattern.matcher(value);
    return matcher.find() ? (matcher.group() ?? undefined) : undefined;
  });
}

/** RE2 is the slower on sound patterns, and a log repeats its values. */
function rememberingSome<T>(match: (value: string) => T): (value: string) => T {
  const known = new Map<string, T>();
  return (value) => {
    if (known.size > MOST_REMEMBERED_VALUES) known.clear();
    if (!known.has(value)) known.set(value, match(value));
    return known.get(value) as T;
  };
}
