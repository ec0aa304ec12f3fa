import type { WebSocket } from 'ws';
import { type HubMessage, type PageMessage, pageMessageSchema } from '../../api/page-messages.ts';
import { messageOf } from '../../core/input-error.ts';
import type { Office } from '../office.ts';
import type { Position } from '../radio/position.ts';
import type { Transmitter } from '../transmit/transmitter.ts';
import type { Pages } from './pages.ts';
import { readJsonMessage } from './socket-message.ts';

interface Parts {
  readonly build: string;
  readonly pages: Pages;
  readonly office: Office;
  readonly positions: readonly Position[];
  readonly transmitter: Transmitter;
}

/** Keeps every page's copy of the hub's state current, and takes the pages' keys. */
export class PageProtocol {
  readonly #parts: Parts;
  /** The page that began keyboard sending, which must not outlive it. */
  #typist: WebSocket | undefined;

  constructor(parts: Parts) {
    this.#parts = parts;
    const { pages, office, positions, transmitter } = parts;
    const { settings, logbook } = office;

    settings.on(
      'change',
      pages.publish(() => ({ type: 'settings', settings: settings.current })),
    );
    const publishLog = pages.publish(() => ({ type: 'log', log: logbook.view() }));
    logbook.on('switched', publishLog).on('rescored', publishLog);
    logbook.on('updated', (update) => pages.tellAll({ type: 'logUpdate', update }));
    office.held.on(
      'change',
      pages.publish(() => ({ type: 'held', count: office.held.all.length })),
    );
    transmitter.on(
      'change',
      pages.publish(() => ({ type: 'transmitter', transmitter: transmitter.state })),
    );
    positions.forEach((position, radio) => this.#publishPosition(position, radio));
  }

  attach(page: WebSocket): void {
    const { pages, build } = this.#parts;
    pages.tell(page, { type: 'hello', build });

    pages.add(page);
    page.on('message', (data: Buffer) => {
      const message = readJsonMessage(page, data, pageMessageSchema);
      if (!message) return;
      this.#obey(page, message).catch((error: unknown) =>
        pages.tell(page, { type: 'problem', text: messageOf(error) }),
      );
    });
    page.on('close', () => this.#onLeft(page));
  }

  /** Another program could go on sending with no window open, and nobody at the Esc key. */
  #onLeft(page: WebSocket): void {
    const { pages, positions, transmitter } = this.#parts;
    if (page === this.#typist) transmitter.release();
    if (pages.count === 0) for (const { keys } of positions) keys.cancelPending();
  }

  #publishPosition({ desk, keys, qtc, receiver, audio }: Position, radio: number): void {
    const { pages, office } = this.#parts;
    const publishEntry = pages.publish(() => ({ type: 'entry', radio, entry: desk.state }));
    desk.on('change', publishEntry);
    office.logbook.on('updated', publishEntry).on('rescored', publishEntry);
    office.serials.on('change', publishEntry);
    desk.on('clear', (what) => pages.tellAll({ type: 'clear', radio, what }));

    const draft = (stored: boolean): HubMessage => ({
      type: 'draft',
      radio,
      draft: desk.draft,
      stored,
    });
    pages.publish(() => draft(true));
    keys.on('draftChanged', () => pages.tellAll(draft(false)));
    office.logbook.on('switched', () => pages.tellAll(draft(false)));

    qtc.on(
      'change',
      pages.publish(() => ({ type: 'qtc', radio, series: qtc.series })),
    );
    receiver.on(
      'panes',
      pages.publish(() => ({ type: 'panes', radio, panes: receiver.views })),
    );
    receiver.on('copy', (pane, edit) => pages.tellAll({ type: 'copy', radio, pane, edit }));
    receiver.on(
      'state',
      pages.publish(() => ({ type: 'receiver', radio, receiver: receiver.state })),
    );
    audio.on(
      'change',
      pages.publish(() => ({ type: 'audio', radio, origin: audio.origin, lamp: audio.lamp })),
    );
  }

  async #obey(page: WebSocket, message: PageMessage): Promise<void> {
    const { pages, positions } = this.#parts;
    if (message.type === 'stop') return positions.forEach((position) => position.escape());
    const { radio } = message;
    const position = positions[radio];
    if (!position) throw new RangeError(`There is no radio ${radio + 1}.`);
    const { keys, desk } = position;
    if (message.type === 'keyboard') {
      this.#typist = page;
      return keys.keyboard(message.on);
    }
    if (message.type === 'typed') return keys.typed(message.text);
    if (message.type === 'qtc') return position.qtc.act(message.action);

    keys.mirror(message.draft);
    try {
      if (message.type !== 'act') return;
      const granted = keys.serialsFor(message.action, message.grabCall);
      // Only then, so that a lone station's key is carried out in this very turn.
      if (granted) await granted;
      keys.act(message.action, message.grabCall);
    } finally {
      // Also after a failure, which may have come after the QSO was logged.
      if (message.type === 'act') pages.tell(page, { type: 'acted', radio, draft: desk.draft });
      pages.tellAll({ type: 'draft', radio, draft: desk.draft, stored: false }, page);
    }
  }
}
