import { distance } from 'fastest-levenshtein';
import type { Contest } from './contest.ts';

const MOST_NEAR_NAMES = 3;
const SHORTEST_NAME = 4;
const LONGEST_NAME = 60;

/** Logs write `WAE CW`, `wae-cw` and `WAE_CW` for one contest. */
export const squeezed = (name = ''): string => name.toUpperCase().replace(/[^A-Z0-9]/g, '');

export function findContest(contests: readonly Contest[], name: string): Contest | undefined {
  const wanted = squeezed(name);
  if (!wanted) return undefined;
  const is = (other: string | undefined): boolean => squeezed(other) === wanted;
  return (
    contests.find((contest) => contest.id === name) ??
    contests.find((contest) => is(contest.id)) ??
    contests.find((contest) => is(contest.cabrilloName)) ??
    contests.find((contest) => [contest.adifId, contest.name, ...contest.aliases].some(is))
  );
}

/** Without the year and the word "contest", and with the mode as our names have it. */
export function plainContestName(name: string): string {
  return name
    .toUpperCase()
    .replaceAll('_', ' ')
    .replace(/\b(?:CONTEST|THE|(?:19|20)\d\d)\b/g, '')
    .replace(/\bPH(?:ONE)?\b/, 'SSB')
    .replace(/\bRY\b/, 'RTTY');
}

/**
 * The ids of up to three contests with a name that this one misspells or is a part of, best first.
 * Sharing RTTY or PARTY is not enough: most unknown names are simply other contests'.
 */
export function nearContests(contests: readonly Contest[], name: string): string[] {
  const wanted = squeezed(plainContestName(name)).slice(0, LONGEST_NAME);
  const mostSlips = Math.max(1, Math.floor(wanted.length / 6));
  const slipsFrom = (other: string): number =>
    Math.min(distance(wanted, other), other.includes(wanted) ? mostSlips : Infinity);
  return contests
    .filter(({ general }) => !general && wanted.length >= SHORTEST_NAME)
    .map(({ id, name: title, aliases }) => ({
      id,
      slips: Math.min(...[id, title, ...aliases].map((each) => slipsFrom(squeezed(each)))),
    }))
    .filter(({ slips }) => slips <= mostSlips)
    .sort((a, b) => a.slips - b.slips || slipsFrom(squeezed(a.id)) - slipsFrom(squeezed(b.id)))
    .slice(0, MOST_NEAR_NAMES)
    .map(({ id }) => id);
}

/** To end a sentence about an unknown name; undefined if nothing is near. */
export function didYouMean(names: readonly string[] = []): string | undefined {
  return names.length > 0 ? `did you mean ${names.join(' or ')}?` : undefined;
}

function pairsOf(name: string): Set<string> {
  const letters = squeezed(name);
  return new Set(Array.from(letters, (_, index) => letters.slice(index, index + 2)));
}

/** Up to three candidates that look like a misspelt name, best first. */
export function nearNames(name: string, candidates: readonly string[]): string[] {
  const wanted = pairsOf(name);
  const likeness = (candidate: string): number => {
    const pairs = pairsOf(candidate);
    const shared = [...pairs].filter((pair) => wanted.has(pair)).length;
    return (2 * shared) / (pairs.size + wanted.size);
  };
  return candidates
    .filter((candidate) => likeness(candidate) >= 0.45)
    .sort((a, b) => likeness(b) - likeness(a))
    .slice(0, MOST_NEAR_NAMES);
}
