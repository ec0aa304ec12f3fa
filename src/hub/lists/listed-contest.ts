import type { Contest } from '../../core/contest/contest.ts';
import { InputError } from '../../core/input-error.ts';
import type { Library } from '../library/library.ts';

/** By name only: a request never makes the hub read a path. */
export function listedContest(library: Library, name: string): Contest {
  const contest = library.find(name);
  if (contest) return contest;
  throw new InputError(`There is no contest named ${name}; \`stuntbox contests\` lists them.`);
}
