import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import type { QtcAction } from '../../api/qtc.ts';
import { previewOf } from '../../core/entry/preview.ts';
import { modeOf } from '../../core/log/mode.ts';
import type { Direction } from '../../core/qtc/ledger.ts';
import { keysQtcs, type Piece, piecesOf } from '../../core/qtc/messages.ts';
import {
  type Incoming,
  MOST_OVERS,
  OFFER,
  type Outgoing,
  type Series,
  seriesSchema,
  type Typed,
} from '../../core/qtc/series.ts';
import { holdsWork, sheetOf } from '../../core/qtc/sheet.ts';
import { type Saying, stepInSending } from '../../core/qtc/steps.ts';
import type { Office } from '../office.ts';
import type { Position } from '../radio/position.ts';
import { Refusal } from '../refusal.ts';
import type { Outcome } from '../transmit/transmitter.ts';
import { OverTap } from './over-tap.ts';
import { wholeCall } from './qtc-writes.ts';
import { SeriesWrites } from './series-writes.ts';

const TAKE_COPY_AFTER_MS = 100;

const unspaced = (text: string): string => text.replace(/\s/g, '');

/** The QTC series in hand at one radio. It is kept with the log, so a restart resumes in mid-series. */
export class QtcDesk extends EventEmitter<{ change: [] }> {
  readonly #office: Office;
  readonly #position: Position;
  readonly #writes: SeriesWrites;
  readonly #tap: OverTap;
  #series: Series | null = null;
  /** The text of each row that is going out, to tell how far a stopped transmission got. */
  readonly #goingTexts = new Map<number, string>();
  #asked: number | undefined;
  #isReserving = false;
  #stops = 0;
  #copyTimer: NodeJS.Timeout | undefined;

  constructor(office: Office, position: Position) {
    super();
    this.#office = office;
    this.#position = position;
    this.#writes = new SeriesWrites(office, position.radio);
    this.#tap = new OverTap(position.receiver);
    position.receiver.on('copy', () => this.#takeCopySoon());
    position.receiver.on('panes', () => this.#beginOver());
    position.transmitter.on('unkeyed', (outcome) => this.#afterTransmission(outcome));
    position.on('escape', () => this.#stops++);
    // First, so that nothing else which follows the switch saves this series into the other log.
    office.logbook.prependListener('switched', () => this.#restore());
    office.logbook.on('updated', () => this.#followLog());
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

  close(): void {
    this.#takeCopy();
    this.#series = null;
  }

  #open(direction: Direction, typedCall: string): void {
    const { rules } = this.#office.logbook.log;
    if (!rules.edition.qtc) throw new Refusal(`${rules.contest.name} has no QTCs.`);
    const before = this.#series;
    if (before && holdsWork(before, rules))
      throw new Refusal(`Log or discard the series with ${before.typed.call} first.`);
    const typed = { revision: 0, call: wholeCall(typedCall), corrections: [] };
    const common = { id: randomUUID(), typed };
    this.#position.keys.cancelPending();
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
    if (series.direction === 'sent' && series.going.length > 0) this.#position.stop();
    if (series.direction === 'sent' && series.reserved) this.#writes.settle(series, []);
    if (holdsWork(series, this.#office.logbook.log.rules)) this.#tap.restart();
    this.#keep(null);
  }

  #actInReceiving(series: Incoming, action: QtcAction): void {
    if (action.kind === 'say') {
      const { say } = action;
      const { header } = sheetOf(series, this.#office.logbook.log.rules);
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
    const inPrint = modeOf(this.#position.radio.current.mode).isPrinted;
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
    const [stops, { hz, mode }] = [this.#stops, this.#position.radio.current];
    this.#isReserving = true;
    await this.#office.qtcNumbers
      .take((number) => {
        this.#isReserving = false;
        const [now, radio] = [this.#series, this.#position.radio.current];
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
    if (!keysQtcs(this.#position.radio.current))
      return this.#keep({ ...series, sent: [...new Set([...series.sent, ...rows])] });
    const desk = this.#position.desk.now();
    const texts = pieces.map(({ message }) => unspaced(previewOf(message, desk).text));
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
    const { settings, mode } = this.#position.desk.now();
    return piecesOf(series, header, say, { settings, mode });
  }

  /** False if nothing goes out: the operator speaks or keys it himself. */
  #transmit(pieces: readonly Piece[]): boolean {
    const { keys, radio } = this.#position;
    const message = pieces.map((piece) => piece.message).join('');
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
      this.#copyTimer ??= setTimeout(() => this.#takeCopy(), TAKE_COPY_AFTER_MS);
  }

  #takeCopy(): void {
    clearTimeout(this.#copyTimer);
    this.#copyTimer = undefined;
    const series = this.#series;
    if (series?.direction !== 'received') return;
    const { mode, panes: settings } = this.#position.radio.current;
    const hearsHim = (_: unknown, at: number): boolean =>
      settings[at]?.engine !== 'builtIn' ||
      settings[at].followsTuning ||
      this.#office.logbook.isPractice;
    const panes = modeOf(mode).isPrinted ? this.#tap.panes.filter(hearsHim) : [];
    this.#keep({ ...series, overs: series.overs.with(-1, { ...series.overs.at(-1), panes }) });
  }

  #propose(series: Outgoing): void {
    this.#keep(this.#writes.proposed(series, this.#office.qtcNumbers.next));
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
    this.#office.logbook.remember(this.#savedAs, series);
    this.emit('change');
  }

  get #savedAs(): string {
    return `QTC series ${this.#position.radio.index}`;
  }

  #restore(): void {
    const saved = seriesSchema.safeParse(this.#office.logbook.recall(this.#savedAs)).data;
    this.#series = saved?.direction === 'sent' ? { ...saved, going: [] } : (saved ?? null);
    clearTimeout(this.#copyTimer);
    this.#copyTimer = undefined;
    this.#beginOver();
    this.#followLog();
    this.emit('change');
  }
}
