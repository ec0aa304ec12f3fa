import { withPlainZeros } from '../callsign/shape.ts';
import { CALL_FIELD, type Draft, LONGEST_FIELD } from './draft.ts';

export function cleaned(text: string, field: number): string {
  const unwanted = field === CALL_FIELD ? /[^A-Z0-9/?*.,]/g : /[^ -~]/g;
  const spelt = field === CALL_FIELD ? withPlainZeros(text) : text;
  return spelt.toUpperCase().replace(unwanted, '').slice(0, LONGEST_FIELD);
}

export function textOf(draft: Draft, field: number): string {
  return field === CALL_FIELD ? draft.call : (draft.boxes[field]?.text ?? draft.freeText);
}

export function withText(draft: Draft, field: number, typed: string): Draft {
  const text = cleaned(typed, field);
  if (field === CALL_FIELD) return { ...draft, call: text };
  if (field >= draft.boxes.length) return { ...draft, freeText: text };
  return { ...draft, boxes: draft.boxes.with(field, { text, guessed: false }) };
}
