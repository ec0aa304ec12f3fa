import { DAY_MS } from '../contest/calendar.ts';

/** Both lists come out at least once a month, and before each big contest. */
const OLD_AFTER_MS = 60 * DAY_MS;

/** As yyyy-mm-dd. Null is an undated country file, or no known calls at all. */
export interface ListDates {
  readonly countries: string | null;
  readonly knownCalls: string | null;
}

export function isOldList(date: string | null | undefined, nowMs: number): boolean {
  return !(nowMs - Date.parse(date ?? '') < OLD_AFTER_MS);
}

/** A sentence for each list that should be fetched before a contest. */
export function oldLists({ countries, knownCalls }: ListDates, nowMs: number): string[] {
  return [
    isOldList(countries, nowMs) &&
      (countries ? `The country file is old (${countries}).` : 'The country file has no date.'),
    isOldList(knownCalls, nowMs) &&
      (knownCalls ? `MASTER.SCP is old (${knownCalls}).` : 'There is no MASTER.SCP.'),
  ].filter((sentence) => sentence !== false);
}
