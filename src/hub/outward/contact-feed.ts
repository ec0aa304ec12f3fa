import { isDeepStrictEqual } from 'node:util';
import { type ContactChange, contactMessages } from '../../bridges/n1mm/contact.ts';
import type { LogUpdate } from '../../core/log/change.ts';
import { type Qso, sourceOf } from '../../core/log/qso.ts';
import type { Timer } from '../base/clock.ts';
import type { Logbook, WriteOrigin } from '../logbook/logbook.ts';

/** Receivers write each QSO to a database, and lose what comes faster than they can. */
const BACKLOG_STEP_MS = 50;
const MOST_AT_ONCE = 5;

interface FeedOptions {
  readonly logbook: Logbook;
  readonly computer: string;
  readonly send: (xml: string) => void;
}

/** Tells of every change to the log from now on: a few at once, many at a steady pace. */
export class ContactFeed {
  readonly #options: FeedOptions;
  /** One entry for a QSO, however often it changes while it waits. */
  readonly #backlog = new Map<string, ContactChange>();
  #before = new Map<string, Qso>();
  #timer: Timer | undefined;

  constructor(options: FeedOptions) {
    this.#options = options;
    this.#follow();
    options.logbook.on('switched', this.#follow).on('updated', this.#update);
  }

  close(): void {
    this.#options.logbook.off('switched', this.#follow).off('updated', this.#update);
    this.#timer?.cancel();
  }

  readonly #follow = (): void => {
    const qsos = this.#options.logbook.view()?.contents.qsos ?? [];
    this.#before = new Map(qsos.map((qso) => [qso.id, qso]));
  };

  readonly #update = ({ qsos, deletedIds }: LogUpdate, origin: WriteOrigin): void => {
    const { logbook, computer } = this.#options;
    const open = logbook.view();
    if (!open) return;
    const changed = new Map<string, Qso | undefined>(qsos.map((qso) => [qso.id, qso]));
    for (const id of deletedIds) changed.set(id, undefined);
    const source = { computer, logName: open.name, log: logbook.log };

    for (const [id, now] of changed) {
      const { was } = this.#backlog.get(id) ?? { was: this.#before.get(id) };
      if (now) this.#before.set(id, now);
      else this.#before.delete(id);
      // Each station tells of its own work, or a listener would hear of it once from each.
      // What came from a file is in the other logbooks already, or gets there by a file.
      if (origin !== 'here' || sourceOf(id) === 'file') continue;
      this.#backlog.set(id, { ...source, was, now });
      if (changed.size <= MOST_AT_ONCE) this.#tell(id);
    }
    this.#drainSoon();
  };

  #drainSoon(): void {
    if (this.#timer || this.#backlog.size === 0) return;
    this.#timer = this.#options.logbook.clock.setTimeout(() => {
      this.#timer = undefined;
      const [oldest] = this.#backlog.keys();
      if (oldest !== undefined) this.#tell(oldest);
      this.#drainSoon();
    }, BACKLOG_STEP_MS);
  }

  #tell(id: string): void {
    const change = this.#backlog.get(id);
    this.#backlog.delete(id);
    if (!change || isDeepStrictEqual(change.was, change.now)) return;
    for (const xml of contactMessages(change)) this.#options.send(xml);
  }
}
