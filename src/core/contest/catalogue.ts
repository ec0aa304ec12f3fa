import type { Contest } from './contest.ts';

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
    .slice(0, 3);
}
