import { create } from 'zustand';
import { useHub } from '../hub/state.ts';

/** `row` is where it last was, which its neighbour takes over when it leaves the list. */
export interface Cursor {
  readonly id: string;
  readonly row?: number;
}

/** What the operator is doing in the log. It outlasts a change of layout. */
interface LogView {
  readonly query: string;
  readonly suspectsOnly: boolean;
  readonly form: 'paper' | 'change' | undefined;
  readonly cursor: Cursor | undefined;
  /** Where a range that Shift extends begins. */
  readonly anchorId: string | undefined;
  /** With none marked, the QSO at the cursor is the selection. */
  readonly marked: ReadonlySet<string>;
  /** Where the caret is wanted, until the panel has put it there. */
  readonly focus: 'rows' | 'search' | 'form' | undefined;
}

export const NO_SELECTION = { cursor: undefined, anchorId: undefined, marked: new Set<string>() };
export const AT_REST = { ...NO_SELECTION, query: '', suspectsOnly: false, form: undefined };

export const useLogView = create<LogView>(() => ({ ...AT_REST, focus: undefined }));

interface LogEditing {
  readonly id?: string;
  readonly startAt?: 'call' | 'note';
  /** The caret goes back to the rows afterwards, and not to the entry. */
  readonly fromRows?: boolean;
}

export const useLogEditing = create<LogEditing>(() => ({}));

useHub.subscribe(({ log }, was) => {
  if (log === was.log) return;
  if (log?.name !== was.log?.name) useLogView.setState(AT_REST);
  const { id } = useLogEditing.getState();
  if (id && !log?.scored.find(id)) useLogEditing.setState({}, true);
});
