import { nextStartMs } from '../contest/calendar.ts';
import type { Contest } from '../contest/contest.ts';
import { matching } from './search.ts';

export interface ListedContest {
  readonly contest: Contest;
  /** When it is next held, as the list shows it. */
  readonly day: string;
}

const ON_NOW = 'On now';

/** Those that are on now, and then the next. */
export function byDate(contests: readonly Contest[], nowMs: number): ListedContest[] {
  const dayOf = (ms: number): string =>
    new Date(ms).toLocaleDateString('en-GB', { day: '2-digit', month: 'short', timeZone: 'UTC' });
  return contests
    .map((contest) => ({ contest, startMs: nextStartMs(contest, nowMs) }))
    .sort((a, b) => (a.startMs ?? Number.MAX_VALUE) - (b.startMs ?? Number.MAX_VALUE))
    .map(({ contest, startMs }) => ({
      contest,
      day: startMs === undefined ? '' : startMs <= nowMs ? ON_NOW : dayOf(startMs).slice(0, 6),
    }));
}

/** What a new log is for until the operator chooses: a contest that is on now, or else the featured one. */
export function firstOffered(contests: readonly Contest[], nowMs: number): Contest | undefined {
  const running = byDate(contests, nowMs).flatMap(({ contest, day }) =>
    day === ON_NOW ? contest : [],
  );
  const choices = running.length > 0 ? running : contests;
  return choices.find(({ featured }) => featured) ?? choices[0];
}

const shownText = ({ contest: { name, modes }, day }: ListedContest): string =>
  [name, ...modes, day].join(' ');
const ownText = (listed: ListedContest): string => `${shownText(listed)} ${listed.contest.id}`;
const wholeText = (listed: ListedContest): string =>
  [ownText(listed), ...listed.contest.aliases].join(' ');

/**
 * Equally good matches stay in the order of their dates, but a short name that several share means
 * the featured one. Other names serve only if nothing else fits: CQ 160 is also called CQ-WW-160.
 */
export function contestsFound(all: readonly ListedContest[], query: string): ListedContest[] {
  const fits = (listed: ListedContest, text: typeof ownText): boolean =>
    matching([listed], query, text).length > 0;
  const meant = all.filter((listed) => listed.contest.featured && !fits(listed, shownText));
  const named = all.filter((listed) => fits(listed, ownText));
  return matching([...new Set([...meant, ...(named.length > 0 ? named : all)])], query, wholeText);
}
