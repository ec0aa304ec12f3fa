import type { WebSocket } from 'ws';
import type { HubMessage } from '../../api/page-messages.ts';

/** A page this far behind has hung. It gets everything afresh when it reconnects. */
const MOST_BUFFERED_BYTES = 64 * 2 ** 20;
const MOST_UNSEEN_PROBLEMS = 5;

/** The pages that are connected. */
export class Pages {
  readonly #sockets = new Set<WebSocket>();
  /** Each gives one part of the state as it is now, for a page that has just connected. */
  readonly #greetings: (() => HubMessage)[] = [];
  readonly #outbox: [WebSocket, string][] = [];
  #unseenProblems: string[] = [];

  get count(): number {
    return this.#sockets.size;
  }

  /** Every new page is told this. The function that it returns tells all pages again. */
  publish(current: () => HubMessage): () => void {
    this.#greetings.push(current);
    return () => this.tellAll(current());
  }

  add(page: WebSocket): void {
    for (const greeting of this.#greetings) this.tell(page, greeting());
    this.#sockets.add(page);
    page.on('close', () => this.#sockets.delete(page));
    for (const text of this.#unseenProblems.splice(0)) this.tell(page, { type: 'problem', text });
  }

  tell(page: WebSocket, message: HubMessage): void {
    this.#post(page, JSON.stringify(message));
  }

  tellAll(message: HubMessage, except?: WebSocket): void {
    if (this.#sockets.size === 0) return;
    const json = JSON.stringify(message);
    for (const page of this.#sockets) if (page !== except) this.#post(page, json);
  }

  /** On the terminal and on the page; with no page open, on the next one. */
  report(text: string): void {
    console.error(text);
    this.tellAll({ type: 'problem', text });
    if (this.#sockets.size > 0) return;
    this.#unseenProblems = [...this.#unseenProblems, text].slice(-MOST_UNSEEN_PROBLEMS);
  }

  /** In the next turn, so that a keyer has its bytes before the browser starts to redraw. */
  #post(page: WebSocket, json: string): void {
    if (this.#outbox.push([page, json]) > 1) return;
    setTimeout(() => {
      for (const letter of this.#outbox.splice(0)) send(...letter);
    });
  }
}

function send(page: WebSocket, json: string): void {
  if (page.bufferedAmount > MOST_BUFFERED_BYTES) page.terminate();
  else page.send(json);
}
