import { EventEmitter } from 'node:events';
import type { z } from 'zod';
import { type HubMessage, type PageMessage, pageMessageSchema } from '../../api/page-messages.ts';
import { parseJson } from '../../core/text/json.ts';
import type { Clock, Timer } from '../base/clock.ts';
import type { ReportProblem } from '../base/refusal.ts';
import { Windows } from './windows.ts';

/** A page this far behind has hung. It gets everything afresh when it reconnects. */
const MOST_BUFFERED_BYTES = 64 * 2 ** 20;
const MOST_UNSEEN_PROBLEMS = 5;
const INVALID_PAYLOAD = 1007;
const PING_EVERY_MS = 1000;
/** A window that has not answered for this long has hung or lost its network, and Esc cannot come from it. */
const SILENT_AFTER_MS = 5000;

/** As much of a WebSocket as the hub uses. */
export interface Page {
  readonly bufferedAmount: number;
  send(data: string | ArrayBuffer): void;
  close(code?: number, reason?: string): void;
  terminate(): void;
  on(event: 'message', listener: (data: Buffer, isBinary: boolean) => void): unknown;
  on(event: 'close', listener: () => void): unknown;
}

interface ScreenEvents {
  message: [Exclude<PageMessage, { type: 'here' | 'leaving' }>, Page];
  /** An operator's window has closed, or fallen silent. */
  windowLost: [Page];
  shown: [];
}

/** What some parts of the hub put on the pages. While it is not shown, they speak to nobody. */
export class Screen extends EventEmitter<ScreenEvents> {
  pages: Pages | undefined;
  /** Each gives one part of the state as it is now. */
  readonly greetings: ((isNewPage: boolean) => HubMessage)[] = [];

  /** Somebody is at the Esc key. A script that only listens is nobody. */
  get hasOperator(): boolean {
    return this.pages?.hasOperator ?? false;
  }

  /** Every new page is told this. The function that it returns tells all pages again. */
  publish(current: (isNewPage: boolean) => HubMessage): () => void {
    this.greetings.push(current);
    return () => this.pages?.tellAll(() => current(false));
  }

  tell(page: Page, message: HubMessage): void {
    this.pages?.tell(page, message);
  }

  tellAll(message: HubMessage, except?: Page): void {
    this.pages?.tellAll(() => message, except);
  }
}

/** The pages that are connected. They see what is common, and the screen of one station. */
export class Pages {
  readonly common = new Screen();
  readonly windows: Windows;
  readonly #clock: Clock;
  readonly #print: ReportProblem;
  readonly #pings: Timer;
  readonly #sockets = new Set<Page>();
  /** The operators' windows, and when each was last heard from. */
  readonly #heardAtMs = new Map<Page, number>();
  readonly #outbox: [Page, string][] = [];
  #station = new Screen();
  #unseenProblems: string[] = [];

  constructor(clock: Clock, print: ReportProblem) {
    this.#clock = clock;
    this.#print = print;
    this.windows = new Windows(clock);
    this.common.pages = this;
    this.#pings = clock.setInterval(() => this.#ping(), PING_EVERY_MS);
  }

  get hasOperator(): boolean {
    return [...this.#heardAtMs.keys()].some((page) => !this.#isSilent(page));
  }

  show(station: Screen): void {
    this.#station.pages = undefined;
    this.#station = station;
    station.pages = this;
    for (const greeting of station.greetings) this.tellAll(() => greeting(false));
    station.emit('shown');
  }

  add(page: Page): void {
    for (const greeting of [...this.common.greetings, ...this.#station.greetings])
      this.tell(page, greeting(true));
    this.#sockets.add(page);
    page.on('message', (data) => {
      const message = readJsonMessage(page, data, pageMessageSchema);
      if (!message) return;
      this.#heardAtMs.set(page, this.#clock.steadyMs());
      if (message.type === 'here' || message.type === 'leaving') this.windows[message.type](page);
      else this.#station.emit('message', message, page);
    });
    page.on('close', () => {
      this.#sockets.delete(page);
      this.#lose(page);
      this.windows.gone(page);
    });
    for (const text of this.#unseenProblems.splice(0)) this.tell(page, { type: 'problem', text });
  }

  tell(page: Page, message: HubMessage): void {
    this.#post(page, JSON.stringify(message));
  }

  tellAll(message: () => HubMessage, except?: Page): void {
    if (this.#sockets.size === 0) return;
    const json = JSON.stringify(message());
    for (const page of this.#sockets) if (page !== except) this.#post(page, json);
  }

  /** On the terminal and on the page; with no page open, on the next one. */
  readonly report: ReportProblem = (text) => {
    this.#print(text);
    this.tellAll(() => ({ type: 'problem', text }));
    if (this.#sockets.size > 0) return;
    this.#unseenProblems = [...this.#unseenProblems, text].slice(-MOST_UNSEEN_PROBLEMS);
  };

  close(): void {
    this.#pings.cancel();
    this.windows.close();
  }

  #isSilent(page: Page): boolean {
    return this.#clock.steadyMs() - (this.#heardAtMs.get(page) ?? 0) > SILENT_AFTER_MS;
  }

  /** We ask, because a hidden window's own timers may run only once a minute. */
  #ping(): void {
    for (const page of this.#heardAtMs.keys()) {
      if (this.#isSilent(page)) this.#lose(page);
      else this.tell(page, { type: 'ping' });
    }
  }

  #lose(page: Page): void {
    if (this.#heardAtMs.delete(page)) this.#station.emit('windowLost', page);
  }

  /** In the next turn, so that a keyer has its bytes before the browser starts to redraw. */
  #post(page: Page, json: string): void {
    if (this.#outbox.push([page, json]) > 1) return;
    setTimeout(() => {
      for (const [to, text] of this.#outbox.splice(0)) {
        if (to.bufferedAmount > MOST_BUFFERED_BYTES) to.terminate();
        else to.send(text);
      }
    });
  }
}

/** Our own page never sends a malformed message, so one that does is hung up on. */
export function readJsonMessage<T>(page: Page, data: Buffer, schema: z.ZodType<T>): T | undefined {
  try {
    return schema.parse(parseJson(data.toString()));
  } catch {
    page.close(INVALID_PAYLOAD, 'The message does not fit the protocol.');
    return undefined;
  }
}
