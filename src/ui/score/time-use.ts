import type { TimeUse } from '../../core/contest/scoring/time-limits.ts';
import type { PageLog } from '../hub/state.ts';

const uses = new WeakMap<PageLog, TimeUse>();

/** It takes a pass over the whole log, so it is worked out once for each change. */
export function timeUseIn(log: PageLog): TimeUse {
  if (!uses.has(log)) uses.set(log, log.scored.sheet.timeUse());
  return uses.get(log)!;
}
