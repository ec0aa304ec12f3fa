import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Message } from '../../bridges/wsjtx/messages.ts';
import { Problems } from '../../core/formats/problems.ts';
import { mendedExchange, sortOutCopies } from '../../core/ft8/copies.ts';
import {
  idOf,
  type LoggedQso,
  loggedQsoSchema,
  loggedQsosIn,
  qsoOf,
} from '../../core/ft8/logged-qso.ts';
import { messageOf } from '../../core/input-error.ts';
import type { LogChange } from '../../core/log/change.ts';
import { writeFileAtomically } from '../../store/atomic-file.ts';
import type { Office } from '../office.ts';

const RETRY_MS = 3000;
const MOST_WAITING = 5000;
/** The log's memory of copies whose ids are not their originals', so that they stay deleted too. */
const COPIES_FACT = 'wsjtxCopies';
const MOST_REMEMBERED_COPIES = 2000;

export function loggedQsosOf(message: Message<'QSOLogged' | 'LoggedADIF'>): LoggedQso[] {
  if (message.type === 'LoggedADIF') return loggedQsosIn(message.adif ?? '', new Problems(''));
  const { reportSent, exchangeSent, myGrid, reportReceived, exchangeReceived, dxGrid } = message;
  const logged = loggedQsoSchema.parse({
    time: message.timeOff ?? message.timeOn ?? new Date().toISOString(),
    call: message.dxCall,
    hz: message.txFrequency,
    mode: message.mode,
    sent: { report: reportSent, exchange: exchangeSent, grid: myGrid },
    received: { report: reportReceived, exchange: exchangeReceived, grid: dxGrid },
    myCall: message.myCall,
    operator: message.operatorCall,
    name: message.name,
    power: message.txPower,
    comment: message.comments,
  });
  return logged.call ? [logged] : [];
}

/** Puts WSJT-X's QSOs in the log, each once. What cannot go in yet waits, on disk if it can. */
export class Intake {
  readonly #office: Office;
  readonly #file: string;
  readonly #onChange: () => void;
  readonly #waiting = new Map<string, LoggedQso>();
  #obstacle = '';
  #retry: NodeJS.Timeout | undefined;

  constructor(office: Office, onChange: () => void) {
    this.#office = office;
    this.#file = join(office.dataDir, 'wsjtx-waiting.json');
    this.#onChange = onChange;
    this.#readWaiting();
    office.logbook.on('switched', () => this.#logWaiting());
    this.#logWaiting();
  }

  get warning(): string | undefined {
    const { size } = this.#waiting;
    if (size === 0) return undefined;
    const [first] = this.#waiting.values();
    const which =
      size === 1 ? `The QSO with ${first?.call} from WSJT-X is` : `${size} QSOs from WSJT-X are`;
    return `${which} kept, and will be logged ${this.#obstacle}`;
  }

  /** Whether it was news. */
  arrive(logged: LoggedQso): boolean {
    const id = idOf(logged);
    if (this.#waiting.has(id)) return false;
    if (this.#waiting.size >= MOST_WAITING) {
      this.#office.report(`Too many QSOs are waiting: catch ${logged.call} up from wsjtx_log.adi.`);
      return false;
    }
    this.#waiting.set(id, logged);
    const added = this.#logWaiting();
    const { warning } = this;
    if (!warning) return added > 0;
    this.#office.report(warning);
    this.#saveWaiting();
    return true;
  }

  /** Into the open log, now. Gives the number that were new; if it throws, none was added. */
  add(logged: readonly LoggedQso[], { mend }: { mend: boolean }): number {
    const { logbook } = this.#office;
    const { log } = logbook;
    const copyIds = new Set(z.array(z.string()).catch([]).parse(logbook.recall(COPIES_FACT)));
    const wasSeen = (id: string): boolean => copyIds.has(id) || logbook.hasUsed(id);
    const arrivals = logged.map((each) => qsoOf(each, log.rules));
    const { fresh, copies } = sortOutCopies(arrivals, log, wasSeen);
    const changes: LogChange[] = fresh.map((qso) => ({
      kind: 'qso',
      id: qso.id,
      fields: { ...qso, ...logbook.signature },
    }));
    for (const { copy, original } of mend ? copies : []) {
      const received = original && mendedExchange(original, copy, log.rules);
      if (received) changes.push({ kind: 'qso', id: original.id, fields: { received } });
    }
    if (changes.length > 0) logbook.apply(changes);
    const unseen = copies.map(({ copy }) => copy.id).filter((id) => !wasSeen(id));
    if (unseen.length > 0) {
      logbook.remember(COPIES_FACT, [...copyIds, ...unseen].slice(-MOST_REMEMBERED_COPIES));
    }
    return fresh.length;
  }

  close(): void {
    clearTimeout(this.#retry);
  }

  #logWaiting(): number {
    const { logbook } = this.#office;
    clearTimeout(this.#retry);
    if (this.#waiting.size === 0) return 0;
    this.#onChange();
    if (!logbook.isOpen || logbook.isPractice) {
      this.#obstacle = logbook.isOpen ? 'in your real log, after practice.' : 'once a log is open.';
      return 0;
    }
    try {
      const added = this.add([...this.#waiting.values()], { mend: true });
      this.#waiting.clear();
      this.#saveWaiting();
      return added;
    } catch (error) {
      this.#obstacle = `as soon as the log can be written. ${messageOf(error)}`;
      this.#retry = setTimeout(() => this.#logWaiting(), RETRY_MS);
      return 0;
    }
  }

  #saveWaiting(): void {
    try {
      if (this.#waiting.size === 0) rmSync(this.#file, { force: true });
      else writeFileAtomically(this.#file, JSON.stringify([...this.#waiting.values()]));
    } catch (error) {
      if (this.#waiting.size === 0) return;
      this.#office.report(
        `QSOs from WSJT-X are waiting in memory only (${messageOf(error)}), so leave Stuntbox running.`,
      );
    }
  }

  #readWaiting(): void {
    if (!existsSync(this.#file)) return;
    try {
      const stored = z.array(loggedQsoSchema).parse(JSON.parse(readFileSync(this.#file, 'utf8')));
      for (const logged of stored) this.#waiting.set(idOf(logged), logged);
    } catch {
      const aside = `${this.#file}.damaged-${Date.now()}`;
      renameSync(this.#file, aside);
      this.#office.report(
        `${aside}: these QSOs from WSJT-X cannot be read; catch them up from wsjtx_log.adi.`,
      );
    }
  }
}
