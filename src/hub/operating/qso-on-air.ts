import { type Draft, hasAnswered, isBlank } from '../../core/entry/draft.ts';
import type { MessageOutcome } from '../../core/entry/key-run.ts';
import type { Progress } from '../../core/entry/situation.ts';
import type { Entry } from './entry.ts';

/** The entry as a key found it. */
interface Before {
  readonly id: string;
  readonly progress: Progress;
}

/** What the transmission under way means to a QSO: it may hold our exchange, or end the QSO. */
export class QsoOnAir {
  readonly #entry: Entry;
  /** The QSO whose exchange is going out for the first time. */
  #exchangeFor: Draft | undefined;
  /** While a QSO's last words go out: the moves that wait for them. */
  #waiting: (() => void)[] | undefined;

  constructor(entry: Entry) {
    this.#entry = entry;
  }

  /** A message has been handed to the transmitter. */
  began({ logs, isCq }: MessageOutcome, before: Before): void {
    const { draft, state } = this.#entry;
    this.noteExchange(before);
    const isRepeat = !isCq && state.justWorked !== undefined && isBlank(draft);
    if (logs || isRepeat) this.#waiting ??= [];
  }

  /** Also for a message that was refused: the QSO can be logged without it, until we can send again. */
  noteExchange({ id, progress }: Before): void {
    const { draft, state } = this.#entry;
    const sentTo = state.progress.exchangeSentTo;
    if (sentTo && (draft.id !== id || sentTo !== progress.exchangeSentTo || progress.wasCut))
      this.#exchangeFor = draft;
  }

  /** Undefined if we may leave the frequency now. */
  whenOver(): Promise<void> | undefined {
    const waiting = this.#waiting;
    return waiting && new Promise((resolve) => waiting.push(resolve));
  }

  /** What he had sent before our exchange is no answer to it. */
  cutShort(): void {
    const [entry, cut] = [this.#entry, this.#exchangeFor];
    this.#exchangeFor = undefined;
    if (cut?.id !== entry.draft.id || !entry.state.progress.exchangeSentTo) return;
    const undone = hasAnswered(cut) ? { exchangeSentTo: undefined } : { wasCut: true };
    entry.change({ progress: { ...entry.state.progress, ...undone } });
  }

  ended(): void {
    for (const move of this.#waiting ?? []) move();
    this.#exchangeFor = this.#waiting = undefined;
  }
}
