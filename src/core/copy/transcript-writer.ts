import type { CopyEvent } from './copy-event.ts';
import { STYLE, styleOf, Transcript, type TranscriptEdit } from './transcript.ts';

/** A longer silence is taken for the end of an over. */
const NEW_OVER_SECONDS = 1;
const LONGEST_TAKE_BACK = 200;

/** An edit in the making. Applying one copies the whole transcript, so a burst makes only one. */
interface Draft {
  from: number;
  readonly characters: string[];
  readonly styles: string[];
}

/** Merges one decoder's events and what we send into a transcript, with each over on a new line. */
export class TranscriptWriter {
  readonly transcript: Transcript;
  /** The characters that can still be taken back, each with the line break we put before it. */
  #revocable: { position: number; atSeconds: number }[] = [];

  constructor(keptCharacters?: number) {
    this.transcript = new Transcript(keptCharacters);
  }

  copied(events: readonly CopyEvent[]): TranscriptEdit {
    const draft = this.#draft();
    for (const event of events) {
      if (event.kind === 'takeBack') {
        const [first] = this.#revocable.splice(Math.max(0, this.#revocable.length - event.count));
        if (!first) continue;
        draft.from = Math.min(draft.from, first.position);
        draft.characters.length = draft.styles.length = first.position - draft.from;
        continue;
      }
      const previous = this.#revocable.at(-1);
      const newOver =
        !previous || Math.abs(event.atSeconds - previous.atSeconds) > NEW_OVER_SECONDS;
      const position = draft.from + draft.characters.length;
      this.#revocable.push({ position, atSeconds: event.atSeconds });
      this.#append(draft, event.text, styleOf(event.confidence), newOver);
    }
    this.#revocable = this.#revocable.slice(-LONGEST_TAKE_BACK);
    return this.#apply(draft);
  }

  sent(text: string, { opensOver }: { opensOver: boolean }): TranscriptEdit {
    const draft = this.#draft();
    this.#append(draft, text, STYLE.sent, opensOver || this.#revocable.length > 0);
    this.#revocable = [];
    return this.#apply(draft);
  }

  #draft(): Draft {
    return { from: this.transcript.end, characters: [], styles: [] };
  }

  #append(draft: Draft, text: string, style: string, onNewLine: boolean): void {
    const last = draft.characters.at(-1) ?? this.transcript.slice(draft.from - 1, draft.from).text;
    const added = onNewLine && /[^\n]/.test(last) && !text.startsWith('\n') ? `\n${text}` : text;
    // By UTF-16 unit, which is what positions count.
    for (const character of added.split('')) {
      draft.characters.push(character);
      draft.styles.push(style);
    }
  }

  #apply({ from, characters, styles }: Draft): TranscriptEdit {
    if (characters.length > 0 || from < this.transcript.end)
      this.transcript.apply({ from, text: characters.join(''), styles: styles.join('') });
    return this.transcript.slice(from);
  }
}
