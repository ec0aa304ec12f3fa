import { create } from 'zustand';
import type { PaperContact, PaperLine } from '../../core/log/paper.ts';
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

/** What has been typed from paper. It outlasts the closing of the form. */
interface PaperSheet {
  /** Undefined until something is typed. */
  readonly line: PaperLine | undefined;
  readonly unwritten: readonly { contact: PaperContact; why: string }[];
}

const BLANK_SHEET = { line: undefined, unwritten: [] };

export const usePaperSheet = create<PaperSheet>(() => BLANK_SHEET);

useHub.subscribe(({ log }, was) => {
  if (log === was.log) return;
  if (log?.name !== was.log?.name) {
    useLogView.setState(AT_REST);
    usePaperSheet.setState(BLANK_SHEET);
  }
  // With no line begun, the next sheet goes on from what has been logged since.
  const { date, time, call, exchange } = usePaperSheet.getState().line ?? {};
  if (useLogView.getState().form !== 'paper' && ![date, time, call, exchange].some(Boolean))
    usePaperSheet.setState({ line: undefined });
  const { id } = useLogEditing.getState();
  if (id && !log?.scored.find(id)) useLogEditing.setState({}, true);
});
