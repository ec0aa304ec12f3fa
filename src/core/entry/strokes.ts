import type { Draft } from './draft.ts';
import { cleaned, textOf, withText } from './field-text.ts';

/** A field's text, selected from the anchor to the caret. */
interface Line {
  readonly text: string;
  readonly anchor: number;
  readonly caret: number;
}

/** It holds only while the same QSO has the same text in the same field. */
export interface FieldSelection extends Line {
  readonly draftId: string;
  readonly field: number;
}

/** What a key does to a field. One that only moves the caret gives no text. */
export type Stroke = (line: Line) => Omit<Line, 'text'> & { readonly text?: string };

type Reach = (line: Line) => number;

const start: Reach = ({ anchor, caret }) => Math.min(anchor, caret);
const end: Reach = ({ anchor, caret }) => Math.max(anchor, caret);
const left: Reach = ({ caret }) => Math.max(caret - 1, 0);
const right: Reach = ({ text, caret }) => Math.min(caret + 1, text.length);
const wordLeft: Reach = ({ text, caret }) => text.slice(0, caret).replace(/\w*\W*$/, '').length;
const first: Reach = () => 0;
const last: Reach = ({ text }) => text.length;

export function inserting(typed: string): Stroke {
  return (line) => {
    const before = line.text.slice(0, start(line)) + typed;
    const caret = before.length;
    return { text: before + line.text.slice(end(line)), anchor: caret, caret };
  };
}

function erasing(reach: Reach): Stroke {
  return (line) =>
    inserting('')(line.anchor === line.caret ? { ...line, caret: reach(line) } : line);
}

function moving(reach: Reach, outOfSelection = reach): Stroke {
  return (line) => {
    const caret = line.anchor === line.caret ? reach(line) : outOfSelection(line);
    return { anchor: caret, caret };
  };
}

function selecting(reach: Reach): Stroke {
  return (line) => ({ anchor: line.anchor, caret: reach(line) });
}

const selectingAll: Stroke = (line) => ({ anchor: 0, caret: last(line) });

export const STROKES_BY_CHORD: ReadonlyMap<string, Stroke> = new Map([
  ['Backspace', erasing(left)],
  ['Shift+Backspace', erasing(left)],
  ['Ctrl+Backspace', erasing(wordLeft)],
  ['Delete', erasing(right)],
  ['ArrowLeft', moving(left, start)],
  ['ArrowRight', moving(right, end)],
  ['Home', moving(first)],
  ['End', moving(last)],
  ['Shift+ArrowLeft', selecting(left)],
  ['Shift+ArrowRight', selecting(right)],
  ['Shift+Home', selecting(first)],
  ['Shift+End', selecting(last)],
  ['Ctrl+A', selectingAll],
  ['Meta+A', selectingAll],
]);

/** Acts on the first selection that still holds. Failing that it replaces a guess, or adds to what was typed. */
export function withStroke(
  draft: Draft,
  stroke: Stroke,
  selections: readonly (FieldSelection | undefined)[],
): { draft: Draft; selection: FieldSelection } {
  const { id: draftId, caret: field } = draft;
  const text = textOf(draft, field);
  const line = selections.find(
    (known) => known?.draftId === draftId && known.field === field && known.text === text,
  ) ?? { text, anchor: draft.boxes[field]?.guessed ? 0 : text.length, caret: text.length };
  const { text: typed, anchor, caret } = stroke(line);
  if (typed === undefined) return { draft, selection: { draftId, field, text, anchor, caret } };
  const at = cleaned(typed.slice(0, caret), field).length;
  return {
    draft: withText(draft, field, typed),
    selection: { draftId, field, text: cleaned(typed, field), anchor: at, caret: at },
  };
}
