/**
 * How a request that would keep the hub from hearing Esc stays off the air.
 * - `changes` waits for the message that is going out, and is refused if more would follow by itself.
 * - `reads` waits for that message, and is never refused.
 * - `cannotWait` is refused instead, since later it might mean something else.
 * - `stops` ends the message first, as its work would anyway.
 */
export type LongKind = 'changes' | 'reads' | 'cannotWait' | 'stops';

interface Length {
  readonly kind: LongKind;
  readonly isLong: (request: never) => boolean;
}

const lengths = new WeakMap<object, Length>();

/** Marks a route's answer as long, for those requests of which `isLong` holds. `OffAir.guard` does the rest. */
export function long<Request, Answer>(
  kind: LongKind,
  isLong: (request: NoInfer<Request>) => boolean,
  answer: (request: Request) => Answer,
): (request: Request) => Answer {
  lengths.set(answer, { kind, isLong });
  return answer;
}

export const always = (): boolean => true;

export function lengthOf(answer: object): Length | undefined {
  return lengths.get(answer);
}
