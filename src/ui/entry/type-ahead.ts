import { useLayoutEffect } from 'react';
import type { Draft } from '../../core/entry/draft.ts';
import { type FieldSelection, type Stroke, withStroke } from '../../core/entry/strokes.ts';
import { keyboardRadio, radioStore } from '../hub/per-radio.ts';
import { editDraft, useEntry } from './entry-store.ts';

// The browser cannot do the editing for a key that waits for the hub's answer, or that was pressed
// in another window. It is done here, where the caret is by then.

const useLastStroke = radioStore<{ readonly selection?: FieldSelection }>(() => ({}));

function focusedField(): HTMLInputElement | undefined {
  const input = document.activeElement;
  return input instanceof HTMLInputElement && input.dataset.field ? input : undefined;
}

function shownSelection(): FieldSelection | undefined {
  const input = focusedField();
  if (!input) return undefined;
  const [start, end] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
  const isBackward = input.selectionDirection === 'backward';
  return {
    draftId: useEntry.getState().draft.id,
    field: Number(input.dataset.field),
    text: input.value,
    anchor: isBackward ? end : start,
    caret: isBackward ? start : end,
  };
}

/** To be called as the key is pressed, since it notes what the operator has selected. */
export function editFor(stroke: Stroke): (draft: Draft) => Draft {
  const lastStroke = useLastStroke.at(keyboardRadio());
  const [shown, whenPressed] = [shownSelection(), lastStroke.getState()];
  return (before) => {
    const now = lastStroke.getState();
    const leftByKeysAhead = now === whenPressed ? undefined : now.selection;
    const { draft, selection } = withStroke(before, stroke, [leftByKeysAhead, shown]);
    lastStroke.setState({ selection });
    return draft;
  };
}

export function typeAhead(stroke: Stroke): void {
  editDraft(editFor(stroke));
}

/** A field that is given new text puts its caret at the end. */
export function useCaretOfLastStroke(): void {
  const { selection } = useLastStroke();
  useLayoutEffect(() => {
    const input = focusedField();
    if (!selection || input?.value !== selection.text) return;
    const { field, anchor, caret } = selection;
    if (Number(input.dataset.field) !== field) return;
    if (caret < anchor) input.setSelectionRange(caret, anchor, 'backward');
    else input.setSelectionRange(anchor, caret);
  }, [selection]);
}
