import { z } from 'zod';

/** The longest pause within one running of a contest is far shorter, and the next running is further off. */
const OTHER_RUNNING_MS = 5 * 86_400_000;

const timeMs = z.number().min(-8e15).max(8e15).optional();

/** What a hub says of its open log before anything is merged. */
export const logCardSchema = z.object({
  contestId: z.string().max(200),
  call: z.string().max(200),
  /** The same in every copy of a log that has been shared. */
  sharedId: z.string().max(100).optional(),
  firstMs: timeMs,
  lastMs: timeMs,
});
export type LogCard = z.infer<typeof logCardSchema>;

/** Why the two are not one log, following the other station's name. Both ends come to the same answer. */
export function whyNotMerge(ours: LogCard, theirs: LogCard): string | undefined {
  if (theirs.contestId !== ours.contestId)
    return `has a different contest open: ${theirs.contestId}, where we have ${ours.contestId}`;
  if (ours.sharedId !== undefined && ours.sharedId === theirs.sharedId) return undefined;
  if (theirs.call !== ours.call) return `is logging as ${theirs.call}, and we as ${ours.call}`;
  const follows = (a: LogCard, b: LogCard): boolean =>
    (a.firstMs ?? NaN) - (b.lastMs ?? NaN) > OTHER_RUNNING_MS;
  if (!follows(ours, theirs) && !follows(theirs, ours)) return undefined;
  const day = ({ lastMs = 0 }: LogCard): string => new Date(lastMs).toISOString().slice(0, 10);
  return `has this contest's log of ${day(theirs)} open, and ours is of ${day(ours)}`;
}
