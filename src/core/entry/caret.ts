import type { ExchangeBox } from '../contest/rules.ts';
import { CALL_FIELD } from './draft.ts';

/** Space skips the report, which seldom changes, and returns to the call after the last box. */
export function afterSpace(caret: number, boxes: readonly ExchangeBox[]): number {
  const next = boxes.findIndex((box, index) => index > caret && !box.isReport);
  return next === -1 ? CALL_FIELD : next;
}

/** Tab visits every field, in a circle. */
export function afterTab(caret: number, boxes: readonly ExchangeBox[], step: 1 | -1): number {
  const fields = boxes.length + 1;
  return ((Math.min(caret, boxes.length - 1) + 1 + step + fields) % fields) - 1;
}
