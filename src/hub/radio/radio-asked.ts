import type { Context } from 'hono';
import { Refusal } from '../refusal.ts';

/** Of things that each radio has one of, the one that `?radio=` names: the first radio's, unless it is 1. */
export function ofRadioAsked<T>(context: Context, byRadio: readonly T[]): T {
  const asked = context.req.query('radio') ?? '0';
  const found = /^\d$/.test(asked) ? byRadio[Number(asked)] : undefined;
  if (found === undefined) throw new Refusal('Give radio=0 for the first radio, or 1.', 404);
  return found;
}
