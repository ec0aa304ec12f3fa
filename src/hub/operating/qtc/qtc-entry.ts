import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { QtcAction } from '../../../api/qtc.ts';
import { previewOf } from '../../../core/entry/preview.ts';
import { couldBe } from '../../../core/entry/same-station.ts';
import { modeOf } from '../../../core/log/mode.ts';
import type { Direction } from '../../../core/qtc/ledger.ts';
import { keysQtcs, type Piece, piecesOf } from '../../../core/qtc/messages.ts';
import {
  type Incoming,
  MOST_OVERS,
  OFFER,
  type Outgoing,
  type Series,
  seriesSchema,
  type Typed,
} from '../../../core/qtc/series.ts';
import { holdsWork, sheetOf } from '../../../core/qtc/sheet.ts';
import { type Saying, stepInSending } from '../../../core/qtc/steps.ts';
import { stationVisited } from '../../../core/radio/run-frequency.ts';
import type { PaneSettings } from '../../../core/settings/panes.ts';
import type { Timer } from '../../base/clock.ts';
import { Refusal } from '../../base/refusal.ts';
import { wholeCall } from '../../logbook/qtc-writes.ts';
import type { Receiver } from '../../radio/receive/receiver.ts';
import type { RadioTransmitter } from '../../radio/transmit/radio-transmitter.ts';
import type { Outcome } from '../../radio/transmit/transmitter.ts';
import type { Entry } from '../entry.ts';
import type { OperatorKeys } from '../operator-keys.ts';
import { HisOverText } from './his-over.ts';
import { type SeriesParts, SeriesWrites } from './series-writes.ts';

const TAKE_COPY_AFTER_MS = 100;

const unspaced = (text: string): string => text.replace(/\s/g, '');

interface Parts extends SeriesParts {
  readonly entry: Entry;
  readonly keys: OperatorKeys;
  readonly receiver: Receiver;
  readonly transmitter: RadioTransmitter;
  readonly panes: () => readonly PaneSettings[];
}

/** The QTC series in hand at one radio. It is kept with the log, so a restart resumes in mid-series. */
export class QtcEntry extends EventEmitter<{ change: [] }> {
  readonly #parts: Parts;
  readonly #writes: SeriesWrites;
  readonly #tap: HisOverText;
  #series: Series | null = null;
  /** The text of each row that is going out, to tell how far a stopped transmission got. */
  readonly #goingTexts = new Map<number, string>();
  #asked: number | undefined;
  #isReserving = false;
  #stops = 0;
  #copyTimer: Timer | undefined;

  constructor(parts: Parts) {
    super();
    const { receiver, transmitter, logbook } = parts;
    this.#parts = parts;
    this.#writes = new SeriesWrites(parts);
    this.#tap = new HisOverText(receiver);
    receiver.on('copy', () => this.#takeCopySoon());
    receiver.on('panes', () => this.#beginOver());
    transmitter.on('unkeyed', (outcome) => this.#afterTransmission(outcome));
    // First, so that nothing else which follows the switch saves this series into the other log.
    logbook.prependListener('switched', () => this.#restore());
    logbook.on('updated', () => this.#followLog());
    this.#restore();
  }

  get series(): Series | null {
    return this.#series;
  }

  async act(action: QtcAction): Promise<void> {
    if (action.kind === 'open') return this.#open(action.direction, action.call);
    const series = this.#series;
    if (series?.id !== action.id) return;
    if (action.kind === 'type') return this.#type(series, action.typed);
    if (action.kind === 'discard') return this.#discard(series);
    return series.direction === 'sent'
      ? this.#actInSending(series, action)
      : this.#actInReceiving(series, action);
  }

  /** A series that waits for its number does not go out. */
  cancelPending(): void {
    this.#stops++;
  }

  close(): void {
    this.#takeCopy();
    this.#series = null;
  }

  #open(direction: Direction, typedCall: string): void {
    const { rules } = this.#parts.logbook.log;
    if (!rules.edition.qtc) throw new Refusal(`${rules.contest.name} has no QTCs.`);
    const before = this.#series;
    if (before && holdsWork(before, rules))
      throw new Refusal(`Log or discard the series with ${before.typed.call} first.`);
    const typed = { revision: 0, call: wholeCall(typedCall), corrections: [] };
    const common = { id: randomUUID(), typed };
    this.#parts.keys.cancelPending();
    this.#asked = undefined;
    if (direction === 'received') {
      this.#tap.keepOnlyRecent();
      this.#series = { ...common, direction, saidReady: false, overs: [{ panes: [] }] };
      return this.#takeCopy();
    }
    const blank = { header: '', lines: [], heldBack: 0, sent: [], going: [] };
    this.#propose({ ...common, ...blank, direction, reserved: false, takesHeldBack: false });
  }

  #type(series: Series, typed: Typed): void {
    if (typed.revision <= series.typed.revision) return;
    if (series.direction === 'received') this.#keep({ ...series, typed });
    else if (!series.reserved) this.#propose({ ...series, typed });
  }

  #discard(series: Series): void {
    if (series.direction === 'sent' && series.going.length > 0) this.#parts.transmitter.abort();
    if (series.direction === 'sent' && series.reserved) this.#writes.settle(series, []);
    if (holdsWork(series, this.#parts.logbook.log.rules)) this.#tap.restart();
    this.#keep(null);
  }

  #actInReceiving(series: Incoming, action: QtcAction): void {
    if (action.kind === 'say') {
      const { say } = action;
      const { header } = sheetOf(series, this.#parts.logbook.log.rules);
      this.#transmit(this.#pieces(series, header.text, say));
      this.#asked = say.what === 'line' ? say.row : undefined;
      if (say.what === 'ready') this.#keep({ ...series, saidReady: true });
    } else if (action.kind === 'logReceived') {
      const header = this.#writes.logReceived(series, action.header, action.lines);
      this.#tap.restart();
      if (action.thanks) this.#transmit(this.#pieces(series, header, { what: 'thanks' }));
    }
  }

  async #actInSending(series: Outgoing, action: QtcAction): Promise<void> {
    if (action.kind === 'takeHeldBack' && !series.reserved)
      return this.#propose({ ...series, takesHeldBack: true });
    if (action.kind === 'logSent') return this.#onceReserved(series, (now) => this.#logSent(now));
    const inPrint = modeOf(this.#parts.radio.current.mode).isPrinted;
    const step = action.kind === 'next' ? stepInSending(series, inPrint) : undefined;
    const say = action.kind === 'say' ? action.say : step?.say;
    if (!say) return;
    if (step?.say.what !== 'thanks')
      return this.#onceReserved(series, (now) => this.#send(now, say));
    this.#logSent(series);
    this.#transmit(this.#pieces(series, series.header, say));
  }

  async #onceReserved(series: Outgoing, work: (series: Outgoing) => void): Promise<void> {
    if (series.reserved) return work(series);
    if (this.#isReserving) return;
    const [stops, { hz, mode }] = [this.#stops, this.#parts.radio.current];
    this.#isReserving = true;
    await this.#parts.qtcNumbers
      .take((number) => {
        this.#isReserving = false;
        const [now, radio] = [this.#series, this.#parts.radio.current];
        if (now?.id !== series.id || now.direction !== 'sent') return;
        const reserved = this.#writes.reserve(now, number);
        this.#keep(reserved);
        if (stops === this.#stops && radio.hz === hz && radio.mode === mode) work(reserved);
      })
      .finally(() => (this.#isReserving = false));
  }

  #logSent(series: Outgoing): void {
    if (series.going.length > 0) throw new Refusal('Not logged: the series is still being sent.');
    const sent = series.sent.filter((row) => row !== OFFER);
    this.#writes.settle(series, sent.length > 0 ? sent : [...series.lines.keys()]);
  }

  #send(series: Outgoing, say: Saying): void {
    if (say.what === 'line' && say.row >= series.lines.length)
      throw new Refusal(`This series has no line ${say.row + 1}.`);
    const pieces = this.#pieces(series, series.header, say);
    const rows = pieces.flatMap(({ row }) => row ?? []);
    if (!keysQtcs(this.#parts.radio.current))
      return this.#keep({ ...series, sent: [...new Set([...series.sent, ...rows])] });
    const now = this.#parts.entry.now();
    const texts = pieces.map(({ message }) => unspaced(previewOf(message, now).text));
    for (const [at, { row }] of pieces.entries())
      if (row !== undefined) this.#goingTexts.set(row, texts[at]!);
    // First, since a keyer that fails ends the transmission before it returns.
    this.#keep({ ...series, going: [...series.going, ...rows] });
    try {
      if (!this.#transmit(pieces)) this.#keep({ ...series, sent: [...series.sent, ...rows] });
    } catch (error) {
      this.#keep(series);
      throw error;
    }
  }

  #pieces(series: Series, header: string, say: Saying): Piece[] {
    const { settings, mode } = this.#parts.entry.now();
    return piecesOf(series, header, say, { settings, mode });
  }

  /** False if nothing goes out: the operator speaks or keys it himself. */
  #transmit(pieces: readonly Piece[]): boolean {
    const { keys, radio } = this.#parts;
    const message = pieces.map((piece) => piece.message).join('');
    const visited = stationVisited(radio.current);
    if (visited && this.#series && !couldBe(visited, this.#series.typed.call))
      throw new Refusal(
        `Not sent: this is ${visited}’s frequency, and the series is ${this.#series.typed.call}’s.`,
      );
    return keysQtcs(radio.current) && keys.announcing(() => keys.sendMessage(message)) !== '';
  }

  #afterTransmission({ text, aborted }: Outcome): void {
    this.#beginOver();
    const series = this.#series;
    if (series?.direction !== 'sent' || series.going.length === 0) return;
    const whole = series.going.filter(
      (row) => !aborted || unspaced(text).includes(this.#goingTexts.get(row) ?? ''),
    );
    this.#keep({ ...series, going: [], sent: [...new Set([...series.sent, ...whole])] });
  }

  #beginOver(): void {
    if (this.#copyTimer) this.#takeCopy();
    this.#tap.restart();
    const series = this.#series;
    if (series?.direction !== 'received') return;
    const overs = series.overs.filter(({ panes }) => panes.some(({ text }) => text.trim() !== ''));
    // The first few hold the series itself.
    if (overs.length >= MOST_OVERS) overs.splice(MOST_OVERS / 2, 1);
    this.#keep({ ...series, overs: [...overs, { asked: this.#asked, panes: [] }] });
    this.#asked = undefined;
  }

  #takeCopySoon(): void {
    if (this.#series?.direction === 'received')
      this.#copyTimer ??= this.#parts.logbook.clock.setTimeout(
        () => this.#takeCopy(),
        TAKE_COPY_AFTER_MS,
      );
  }

  #takeCopy(): void {
    this.#copyTimer?.cancel();
    this.#copyTimer = undefined;
    const series = this.#series;
    if (series?.direction !== 'received') return;
    const [{ mode }, settings] = [this.#parts.radio.current, this.#parts.panes()];
    const hearsHim = (_: unknown, at: number): boolean =>
      settings[at]?.engine !== 'builtIn' || settings[at].followsTuning;
    const panes = modeOf(mode).isPrinted ? this.#tap.panes.filter(hearsHim) : [];
    this.#keep({ ...series, overs: series.overs.with(-1, { ...series.overs.at(-1), panes }) });
  }

  #propose(series: Outgoing): void {
    this.#keep(this.#writes.proposed(series, this.#parts.qtcNumbers.next));
  }

  /** Logging a series is what closes it, wherever that was done. */
  #followLog(): void {
    const series = this.#series;
    if (!series) return;
    const now = this.#writes.caughtUp(series);
    if (now !== series) this.#keep(now);
    else if (series.direction === 'sent' && !series.reserved) this.#propose(series);
  }

  #keep(series: Series | null): void {
    this.#series = series;
    this.#parts.logbook.remember(this.#savedAs, series);
    this.emit('change');
  }

  get #savedAs(): string {
    return `QTC series ${this.#parts.radio.index}`;
  }

  #restore(): void {
    const saved = seriesSchema.safeParse(this.#parts.logbook.recall(this.#savedAs)).data;
    this.#series = saved?.direction === 'sent' ? { ...saved, going: [] } : (saved ?? null);
    this.#copyTimer?.cancel();
    this.#copyTimer = undefined;
    this.#beginOver();
    this.#followLog();
    this.emit('change');
  }
}
