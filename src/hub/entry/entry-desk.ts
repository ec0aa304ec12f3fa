import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { z } from 'zod';
import type { ExchangeReading } from '../../core/contest/rules.ts';
import { blankDraft, type Draft, draftSchema, withClickedCall } from '../../core/entry/draft.ts';
import {
  type Desk,
  type EntryState,
  exchangeToSend,
  type Progress,
} from '../../core/entry/situation.ts';
import { canSend } from '../../core/radio/abilities.ts';
import { resetTones } from '../../core/radio/tones.ts';
import type { Logbook } from '../log/logbook.ts';
import { addQso } from '../log/qso-writes.ts';
import type { SerialDesk } from '../log/serial-desk.ts';
import type { Radio } from '../radio/radio.ts';
import type { LiveSettings } from '../settings/live-settings.ts';

const SAVE_AFTER_MS = 250;

const savedSchema = z.object({
  draft: draftSchema,
  running: z.boolean(),
  stack: z.array(z.string()),
  progress: z.object({
    exchangeSentTo: z.string().optional(),
    sent: z.record(z.string(), z.string()).optional(),
  }),
});

type OwnState = Omit<EntryState, 'nextSerial' | 'radio'>;

interface EntryDeskEvents {
  change: [];
  clearRit: [];
  twoRadios: [command: 'JUMPRX' | 'STEREOON' | 'STEREOOFF'];
  clear: [what: 'pane' | 'grabList'];
  spotMe: [];
  clusterCommand: [line: string];
}

/** One radio's QSO in progress. It is kept with the log, so a restart resumes in mid-QSO. */
export class EntryDesk extends EventEmitter<EntryDeskEvents> {
  readonly #logbook: Logbook;
  readonly #settings: LiveSettings;
  readonly #radio: Radio;
  readonly #serials: SerialDesk;
  #draft = blankDraft(randomUUID());
  #state: OwnState = { running: true, repeatingCq: false, progress: {}, stack: [] };
  #saveTimer: NodeJS.Timeout | undefined;

  constructor(o: { logbook: Logbook; settings: LiveSettings; serials: SerialDesk; radio: Radio }) {
    super();
    this.#logbook = o.logbook;
    this.#settings = o.settings;
    this.#radio = o.radio;
    this.#serials = o.serials;
    this.#restore();
    o.logbook.on('switched', () => this.#restore());
  }

  get draft(): Draft {
    return this.#draft;
  }

  get state(): EntryState {
    const { index, current } = this.#radio;
    return { ...this.#state, radio: index, nextSerial: this.#serials.next(this, current.hz) };
  }

  /** Undefined unless other stations must first agree to this many serials. */
  claimSerials(count: () => number): Promise<void> | undefined {
    return this.#serials.isShared
      ? this.#serials.claim(this, this.#radio.current.hz, count())
      : undefined;
  }

  now(): Desk {
    return {
      log: this.#logbook.log,
      settings: this.#settings.current,
      entry: this.state,
      draft: this.#draft,
      hz: this.#radio.signalHz,
      mode: this.#radio.current.mode,
      canSend: canSend(this.#radio.current),
      nowMs: Date.now(),
    };
  }

  change(state: Partial<OwnState>): void {
    this.#state = { ...this.#state, ...state };
    if (state.progress) this.#holdSerial();
    this.#saveSoon();
    this.emit('change');
  }

  /** On another band or mode the QSO begins again, and what was typed stays. */
  startOver(): void {
    this.#serials.wipe(this);
    this.change({ progress: {}, lastQsoId: undefined });
  }

  runHere(): void {
    const { hz, mode } = this.#radio.current;
    this.change({ running: true, runHz: hz, runMode: mode });
  }

  advance(progress: Progress): void {
    this.change({ progress: { ...this.#state.progress, ...progress } });
  }

  setDraft(draft: Draft): void {
    const anotherQso = draft.id !== this.#draft.id;
    const before = this.#draft;
    this.#draft = draft;
    if (!anotherQso) return this.#saveSoon();
    const wasGivenUp = this.#state.progress.sent || before.call !== '';
    if (wasGivenUp && !(this.#logbook.isOpen && this.#logbook.hasUsed(before.id)))
      this.#serials.wipe(this);
    this.change({ progress: {} });
  }

  moveCaret(caret: number): void {
    this.setDraft({ ...this.#draft, caret });
  }

  startQso(call: string): void {
    this.setDraft(blankDraft(randomUUID(), call));
    this.unstack(call);
  }

  takeCall(call: string): void {
    this.setDraft(withClickedCall(this.#draft, call));
  }

  stack(call: string): void {
    if (call) this.change({ stack: [...new Set([...this.#state.stack, call])] });
  }

  unstack(call: string): void {
    this.change({ stack: this.#state.stack.filter((stacked) => stacked !== call) });
  }

  resetTones(): void {
    this.#radio.change({ modem: resetTones(this.#radio.current.modem) });
  }

  /** The entry clears only once the QSO is on disk. */
  logDraft(call: string, reading: ExchangeReading): void {
    const desk = this.now();
    const { id } = desk.draft;
    // The id is in the log if a page missed our answer and asks again. For another call, it is a
    // page that typed over a stale draft, and that QSO must not be lost.
    if (desk.log.find(id)?.call !== call) {
      const contact = {
        id: this.#logbook.hasUsed(id) ? randomUUID() : id,
        time: new Date(desk.nowMs).toISOString(),
        call,
        hz: desk.hz,
        mode: desk.mode,
        sent: exchangeToSend(desk),
        ...(this.#radio.index > 0 && { radio: this.#radio.index }),
      };
      addQso(this.#logbook, contact, reading);
      this.#state = { ...this.#state, lastQsoId: contact.id };
      this.#serials.logged(this, desk.log.rules.serialOf(contact.sent) ?? 0);
    }
    this.unstack(call);
    this.startQso('');
  }

  saveNow(): void {
    clearTimeout(this.#saveTimer);
    this.#saveTimer = undefined;
    try {
      this.#logbook.remember(this.#savedAs, { ...this.#state, draft: this.#draft });
    } catch {
      // The page still holds the draft, and a failing disk is reported when a QSO is logged.
    }
  }

  #holdSerial(): void {
    const { sent } = this.#state.progress;
    const serial = sent && this.#logbook.log.rules.serialOf(sent);
    if (serial) this.#serials.hold(this, this.#radio.current.hz, serial);
  }

  get #savedAs(): string {
    return `entry ${this.#radio.index}`;
  }

  #saveSoon(): void {
    this.#saveTimer ??= setTimeout(() => this.saveNow(), SAVE_AFTER_MS);
  }

  #restore(): void {
    const saved = savedSchema.safeParse(this.#logbook.recall(this.#savedAs)).data;
    const open = saved && !this.#logbook.hasUsed(saved.draft.id) ? saved : undefined;
    this.#draft = open?.draft ?? blankDraft(randomUUID());
    this.#state = {
      running: saved?.running ?? true,
      stack: saved?.stack ?? [],
      progress: open?.progress ?? {},
      repeatingCq: false,
    };
    this.#holdSerial();
    this.emit('change');
  }
}
