import { createStore } from 'zustand';
import type { PaneView } from '../../api/page-messages.ts';
import { type Line, Lines } from '../../core/copy/lines.ts';
import { type Rows, scrolledRows, wrappedRows } from '../../core/copy/rows.ts';
import { Transcript, type TranscriptEdit } from '../../core/copy/transcript.ts';
import { useHub } from '../hub/state.ts';

/** A pointer that moved this recently is being aimed, and its row is not written over. */
const AIMING_MS = 2000;

interface Display {
  readonly rows: Rows;
  /** The lines that `rows` refers to. While paused, as they were when the pause began. */
  readonly shown: readonly Line[];
  readonly paused: boolean;
  /** How many lines the operator has scrolled back. */
  readonly back: number;
}

const newestOf = (lines: readonly Line[]): number => lines.at(-1)?.number ?? -1;

export function mostLinesBack({ shown, rows }: Display): number {
  return shown.length < rows.length ? 0 : shown.length - rows.length + 1;
}

/** One receive pane's text, and which of its lines stands on which row. */
export class Pane {
  readonly name: string;
  readonly builtIn: boolean;
  readonly transcript = new Transcript();
  readonly display = createStore<Display>(() => ({ rows: [], shown: [], paused: false, back: 0 }));
  #columns = 80;
  #clearedAt = 0;
  #lines: Lines;
  /** The layout that the rows' line numbers belong to. */
  #placed: Lines | undefined;
  #pointer: { row: number; movedAtMs: number } | undefined;

  constructor({ name, builtIn, text }: PaneView) {
    this.name = name;
    this.builtIn = builtIn;
    this.transcript.apply(text);
    this.#lines = new Lines(this.transcript, this.#columns);
  }

  apply(edit: TranscriptEdit): void {
    this.transcript.apply(edit);
    this.#lines.update(edit.from);
    this.follow();
  }

  resize(rowCount: number, columns: number): void {
    if (columns !== this.#columns)
      this.#lines = new Lines(this.transcript, columns, this.#clearedAt);
    this.#columns = columns;
    this.follow(rowCount);
  }

  clear(): void {
    this.#clearedAt = this.transcript.end;
    this.#lines = new Lines(this.transcript, this.#columns, this.#clearedAt);
    this.setPaused(false);
  }

  pointAt(row: number | undefined): void {
    this.#pointer = row === undefined ? undefined : { row, movedAtMs: performance.now() };
    if (row === undefined) this.follow();
  }

  setPaused(paused: boolean): void {
    if (this.display.getState().back > 0) this.#placed = undefined;
    this.display.setState({ paused, back: 0 });
    this.follow();
  }

  /** Scrolling back pauses the pane, and returning to the end resumes it. */
  scrollBackTo(lines: number): void {
    const now = this.display.getState();
    const back = Math.min(Math.max(0, lines), mostLinesBack(now));
    if (back > 0)
      this.display.setState({
        paused: true,
        back,
        rows: scrolledRows(now.rows.length, newestOf(now.shown) - back),
      });
    else if (now.back > 0) this.setPaused(false);
  }

  /** While the pointer is in the pane even the scrolling view holds still, and wraps instead. */
  follow(rowCount = this.display.getState().rows.length): void {
    const { rows, paused, shown, back } = this.display.getState();
    const resized = rowCount !== rows.length;
    if (paused) {
      if (resized) this.display.setState({ rows: scrolledRows(rowCount, newestOf(shown) - back) });
      return;
    }
    const { all } = this.#lines;
    const afresh = resized || this.#lines !== this.#placed;
    this.#placed = this.#lines;
    const pointer = this.#pointer;
    const aimedAt =
      pointer && performance.now() - pointer.movedAtMs < AIMING_MS ? pointer.row : undefined;
    const scrolls = useHub.getState().settings.pane.scrolling && (afresh || !pointer);
    this.display.setState({
      shown: all,
      rows: scrolls
        ? scrolledRows(rowCount, newestOf(all))
        : wrappedRows(afresh ? scrolledRows(rowCount, -1) : rows, newestOf(all), aimedAt),
    });
  }
}
