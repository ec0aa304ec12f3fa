/** What most of a log's lines say, so that one slip decides nothing. Empty values have no vote. */
export function mostCommon<T>(values: Iterable<T | undefined>): T | undefined {
  const votes = new Map<T, number>();
  for (const value of values) if (value) votes.set(value, (votes.get(value) ?? 0) + 1);
  let winner: T | undefined;
  let most = 0;
  for (const [value, count] of votes) if (count > most) [winner, most] = [value, count];
  return winner;
}
