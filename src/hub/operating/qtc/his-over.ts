import type { HisOver } from '../../../core/qtc/series.ts';
import type { Receiver } from '../../radio/receive/receiver.ts';

/** Several times a series that is sent twice over. */
const LONGEST_OVER = 2000;
/** He may have begun before the operator opens a series for him. */
const LOOK_BACK = 400;

/** What a radio's panes have printed since we last sent. */
export class HisOverText {
  readonly #receiver: Receiver;
  #starts: number[] = [];

  constructor(receiver: Receiver) {
    this.#receiver = receiver;
  }

  get panes(): HisOver['panes'] {
    return this.#receiver.views.map(({ text: { from, text, styles } }, pane) => {
      const start = Math.max(0, (this.#starts[pane] ?? 0) - from);
      const end = start + LONGEST_OVER;
      return { text: text.slice(start, end), styles: styles.slice(start, end) };
    });
  }

  /** Forgets all that has printed. */
  restart(): void {
    this.#starts = this.#ends;
  }

  keepOnlyRecent(): void {
    this.#starts = this.#ends.map((end, pane) =>
      Math.max(this.#starts[pane] ?? 0, end - LOOK_BACK),
    );
  }

  get #ends(): number[] {
    return this.#receiver.views.map(({ text: { from, text } }) => from + text.length);
  }
}
