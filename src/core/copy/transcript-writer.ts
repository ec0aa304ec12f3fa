import type { CopyEvent } from './copy-event.ts';
import { STYLE, styleOf, Transcript, type TranscriptEdit } from './transcript.ts';

/** A longer silence is taken for the end of an over. */
const NEW_OVER_SECONDS = 1;
const LONGEST_TAKE_BACK = 200;

/** Merges one decoder's events and what we send into a transcript, with each over on a new line. */
export class TranscriptWriter {
  readonly transcript: Transcript;
  /** The characters that can still be taken back, each with the line break we put before it. */
  #revocable: { position: number; atSeconds: number }[] = [];

  constructor(keptCharacters?: number) {
    this.transcript = new Transcript(keptCharacters);
  }

  copied(events: readonly CopyEvent[]): TranscriptEdit {
    let from = this.transcript.end;
    for (const event of events) {
      if (event.kind === 'takeBack') {
        const [first] = this.#revocable.splice(Math.max(0, this.#revocable.length - event.count));
        if (!first) continue;
        this.transcript.apply({ from: first.position, text: '', styles: '' });
        from = Math.min(from, first.position);
        continue;
      }
      const previous = this.#revocable.at(-1);
      const newOver =
        !previous || Math.abs(event.atSeconds - previous.atSeconds) > NEW_OVER_SECONDS;
      this.#revocable.push({ position: this.transcript.end, atSeconds: event.atSeconds });
      this.#append(event.text, styleOf(event.confidence), newOver);
    }
    this.#revocable = this.#revocable.slice(-LONGEST_TAKE_BACK);
    return this.transcript.slice(from);
  }

  sent(text: string, { opensOver }: { opensOver: boolean }): TranscriptEdit {
    const from = this.transcript.end;
    this.#append(text, STYLE.sent, opensOver || this.#revocable.length > 0);
    this.#revocable = [];
    return this.transcript.slice(from);
  }

  #append(text: string, style: string, onNewLine: boolean): void {
    const from = this.transcript.end;
    const midLine = /[^\n]/.test(this.transcript.slice(from - 1).text);
    const added = onNewLine && midLine && !text.startsWith('\n') ? `\n${text}` : text;
    this.transcript.apply({ from, text: added, styles: style.repeat(added.length) });
  }
}
