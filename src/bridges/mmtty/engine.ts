import type { Address } from '../../core/address.ts';
import type { EngineListener, TextEngine, Tuning } from '../../core/copy/text-engine.ts';
import { describeAddress } from '../../links/connection-problem.ts';
import { LineSplitter } from '../../links/line-splitter.ts';
import { TcpLink } from '../../links/tcp-link.ts';
import { charactersOf, TextCleaner } from '../../core/copy/text-cleaner.ts';
import { nowSeconds, Reporter } from '../text/reporter.ts';
import { SharedTuning } from '../text/shared-tuning.ts';
import {
  decodeMessage,
  encodeMessages,
  FROM_ENGINE,
  GONE_AFTER_MS,
  HEARTBEAT,
  HEARTBEAT_MS,
  holdTones,
  LONGEST_LINE,
  type Message,
  type Panel,
  PANEL_PARTS,
  panelAfter,
  TO_ENGINE,
  tuningOn,
} from './codec.ts';
import { MmttyKeyer } from './keyer.ts';

/** For so long after it is tuned or has transmitted, the engine's reports may be out of date. */
const SETTLE_MS = 1000;
/** An engine other than MMTTY may never report some settings. After a while, these stand in. */
const UNREPORTED: Panel = { baud: 4545, mark: 2125, space: 2295, switches: 0 };
const PATIENCE_BEATS = 3;
const ASK_SETTINGS: Message = { w: TO_ENGINE.askSettings, l: 0 };

/** MMTTY or 2Tone, behind `stuntbox mmtty-relay`. */
export function openMmtty(address: Address, listener: EngineListener): TextEngine {
  return new MmttyEngine(address, listener);
}

class MmttyEngine implements TextEngine {
  readonly keyer = new MmttyKeyer(
    (messages) => this.#post(messages),
    () => this.#write(),
    (): number => tuningOn(this.#panel ?? UNREPORTED).baud,
  );
  readonly #place: string;
  readonly #report: Reporter;
  readonly #link: TcpLink;
  readonly #tuning = new SharedTuning();
  readonly #cleaner = new TextCleaner();
  readonly #heartbeat = setInterval(() => this.#beat(), HEARTBEAT_MS);
  #reported: Partial<Panel> = {};
  #partialBeats = 0;
  #settledAtMs = 0;

  constructor(address: Address, listener: EngineListener) {
    this.#place = describeAddress(address);
    this.#report = new Reporter(listener);
    this.#report.lamp('connecting', `looking for ${this.#place}.`);
    this.#link = new TcpLink(address, {
      hint: 'Is "stuntbox mmtty-relay" running, with no other pane on it?',
      silenceMs: GONE_AFTER_MS,
      connected: () => this.#connected(),
      down: (why) => this.#down(why),
    });
  }

  get #panel(): Panel | undefined {
    const { baud, mark, space, switches } = this.#reported;
    return baud && mark && space && switches !== undefined
      ? { baud, mark, space, switches }
      : undefined;
  }

  tune(tuning: Tuning): void {
    if (tuning.mode !== 'RTTY') return;
    this.#tuning.want(tuning);
    this.#write();
  }

  close(): Promise<void> {
    clearInterval(this.#heartbeat);
    this.keyer.closing();
    return this.#link.close();
  }

  #connected(): (chunk: string) => void {
    this.keyer.connected();
    this.#post([ASK_SETTINGS]);
    const lines = new LineSplitter(LONGEST_LINE);
    return (chunk) => {
      const messages = lines.push(chunk).flatMap((line) => decodeMessage(line) ?? []);
      const copied = messages.map((message) => this.#hear(message)).join('');
      this.#report.copy(charactersOf(this.#cleaner.clean(copied), nowSeconds()));
    };
  }

  #down(why: string): void {
    this.#reported = {};
    this.#tuning.forget();
    this.keyer.lost();
    this.#report.lamp('failed', why);
  }

  /** Returns the character, if the message is one that was received. */
  #hear({ w, l }: Message): string {
    if (w === FROM_ENGINE.character) {
      const character = String.fromCharCode(l & 0xff);
      return this.keyer.echoed(character) ? '' : character;
    }
    if (w === FROM_ENGINE.ptt) {
      this.#settledAtMs = performance.now() + SETTLE_MS;
      this.keyer.pttChanged(l !== 0);
    }
    const part = PANEL_PARTS.find((name) => FROM_ENGINE[name] === w);
    if (part) this.#note({ [part]: l >>> 0 });
    if (w === FROM_ENGINE.handle && !this.#panel) {
      this.#report.lamp('connecting', `the relay on ${this.#place} is waiting for its engine.`);
    }
    return '';
  }

  #note(parts: Partial<Panel>): void {
    const wasUp = this.#panel !== undefined;
    this.#reported = { ...this.#reported, ...parts };
    if (this.#panel && !wasUp) {
      this.#write();
      this.keyer.ready();
      this.#report.lamp('up', `connected through the relay on ${this.#place}.`);
    }
  }

  #write(): void {
    const before = this.#panel;
    // While it transmits, new tones would go on the air.
    if (!before || this.keyer.isKeyed) return;
    const change = this.#tuning.takeUnwritten();
    if (Object.keys(change).length === 0) return;
    const after = panelAfter(before, change);
    // Setting the mark may carry the space along, so the two are always set together.
    const retoned = change.markHz !== undefined;
    const parts = PANEL_PARTS.filter(
      (part) => after[part] !== before[part] || (retoned && (part === 'mark' || part === 'space')),
    );
    this.#reported = after;
    this.#settledAtMs = performance.now() + SETTLE_MS;
    const { wanted } = this.#tuning;
    if (change.net === false && wanted) this.#post([holdTones(wanted)]);
    this.#post([...parts.map((part) => ({ w: TO_ENGINE[part], l: after[part] })), ASK_SETTINGS]);
  }

  #beat(): void {
    const isPartial = !this.#panel && Object.keys(this.#reported).length > 0;
    this.#partialBeats = isPartial ? this.#partialBeats + 1 : 0;
    if (this.#partialBeats > PATIENCE_BEATS) this.#note({ ...UNREPORTED, ...this.#reported });
    this.#write();
    const panel = this.#panel;
    this.#post(panel ? [HEARTBEAT] : [HEARTBEAT, ASK_SETTINGS]);
    // On the air it reports the tones that it sends on, which with NET off are not ours to follow.
    if (!panel || this.keyer.isOnAir || performance.now() < this.#settledAtMs) return;
    const seen = tuningOn(panel);
    this.#report.retuned(this.#tuning.observe(seen));
    const baud = this.#tuning.wanted?.baud ?? seen.baud;
    this.#report.lamp(
      'up',
      Math.abs(baud - seen.baud) > 0.1
        ? `it stays at ${seen.baud} baud: set ${baud} in its own window.`
        : `connected through the relay on ${this.#place}.`,
    );
  }

  #post(messages: readonly Message[]): void {
    if (messages.length > 0) this.#link.write(encodeMessages(messages));
  }
}
