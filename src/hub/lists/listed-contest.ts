import { didYouMean } from '../../core/contest/catalogue.ts';
import type { Contest } from '../../core/contest/contest.ts';
import { InputError } from '../../core/input-error.ts';
import type { Library } from '../library/library.ts';

/** By name only: a request never makes the hub read a path. */
export function listedContest(library: Library, name: string): Contest {
  const contest = library.find(name);
  if (contest) return contest;
  const advice = didYouMean(library.near(name)) ?? '`stuntbox contests` lists them.';
  throw new InputError(`There is no contest named ${name}; ${advice}`);
}
