import { qtcTest } from '../contest/scoring/qtcs.ts';
import { modeOf } from '../log/mode.ts';
import { headerText, type Report } from '../qtc/report.ts';
import type { Random } from '../random.ts';
import { inventCaller, type Scene } from './callers.ts';

const CHANCE = { offers: 0.3, missesALine: 0.25 };
const OUR_HEADER = /\bQTC (\d+\/(\d+))/;
const OUR_LINE = /\b\d{4}[ /-][A-Z\d/]+[ /-][\dTAN]+/g;
const FIELDS_ASKED = { 'TIME?': 'hhmm', 'CALL?': 'call', 'NR?': 'serial' } as const;

type Traffic =
  | { readonly way: 'gives'; readonly header: string; readonly lines: Report[]; row: number }
  | { readonly way: 'takes'; readonly header: string; readonly count: number; got: Set<string> };

/** The QTC side of a simulated station that we have worked: he gives one series, or takes one. */
export class QtcPartner {
  readonly #scene: Scene;
  readonly #call: string;
  readonly #random: Random;
  #traffic: Traffic | undefined;
  #isDone = false;
  #hasMissedALine = false;

  constructor(scene: Scene, call: string, random: Random) {
    this.#scene = scene;
    this.#call = call;
    this.#random = random;
  }

  /** After our TU, now and then. */
  offer(): string | undefined {
    const offers = this.#mayPass('received') && this.#random() < CHANCE.offers;
    return offers ? this.#announce() : undefined;
  }

  /** His answer, or undefined if our over was not about QTCs. */
  hear(over: string): string | undefined {
    const text = over.toUpperCase().replace(/\s+/g, ' ').trim();
    const [, header, count] = OUR_HEADER.exec(text) ?? [];
    if (header && this.#traffic?.way !== 'takes') {
      if (!this.#mayPass('sent')) return 'SRI NO QTC';
      this.#traffic = { way: 'takes', header, count: Number(count), got: new Set() };
    }
    const traffic = this.#traffic;
    if (traffic?.way === 'takes') return this.#take(text, traffic);
    if (traffic) return this.#give(text, traffic);
    if (!/\bQTC\?|\bQRV\b/.test(text)) return undefined;
    if (!this.#mayPass('received')) return 'SRI NO QTC';
    const announced = this.#announce();
    return text.includes('QRV') && modeOf(this.#scene.mode).isPrinted ? this.hear(text) : announced;
  }

  #mayPass(direction: 'sent' | 'received'): boolean {
    const { rules, band, mode } = this.#scene;
    return !this.#isDone && qtcTest(rules)({ call: this.#call, band, mode, time: '', direction });
  }

  #announce(): string {
    const random = this.#random;
    const upTo = (most: number): number => Math.floor(random() * most);
    const digits = (value: number, width: number): string => String(value).padStart(width, '0');
    const count = this.#scene.rules.edition.qtc?.mostPerStation ?? 0;
    let minute = upTo(1200);
    const lines = Array.from({ length: count }, () => {
      minute += upTo(3);
      return {
        hhmm: digits(Math.floor(minute / 60), 2) + digits(minute % 60, 2),
        call: inventCaller(this.#scene, random, false).call,
        serial: digits(1 + upTo(400), 3),
      };
    });
    const header = headerText({ number: 1 + upTo(40), count });
    this.#traffic = { way: 'gives', header, lines, row: -1 };
    return `${this.#scene.rules.station.call} QTC ${header} QRV?`;
  }

  #give(text: string, traffic: Extract<Traffic, { way: 'gives' }>): string | undefined {
    const { header, lines } = traffic;
    const inPrint = modeOf(this.#scene.mode).isPrinted;
    const lineAt = (row: number): string =>
      Object.values(lines[row] ?? {}).join(inPrint ? '-' : ' ');
    if (/\bQSL\b/.test(text)) return this.#finish('TU 73');
    if (/\bQTC( NR)?\?/.test(text)) return `QTC ${header} QTC ${header}`;
    if (inPrint) {
      const asked = lineAt(Number(/\bAGN (\d+)/.exec(text)?.[1]) - 1);
      if (asked) return `${asked} ${asked}`;
      if (!/\b(?:QRV|AGN)\b/.test(text)) return undefined;
      return [`QTC ${header} QTC ${header}`, ...lines.map((_, row) => lineAt(row)), 'QSL?'].join(
        '\n',
      );
    }
    const [, field] = Object.entries(FIELDS_ASKED).find(([question]) => text === question) ?? [];
    if (field) return lines[traffic.row]?.[field];
    if (text === 'R' || text === 'QRV') traffic.row = Math.min(traffic.row + 1, lines.length - 1);
    else if (!text.includes('AGN')) return undefined;
    return lineAt(traffic.row) || `QTC ${header}`;
  }

  #take(text: string, traffic: Extract<Traffic, { way: 'takes' }>): string | undefined {
    const lines = text.match(OUR_LINE) ?? [];
    if (lines.length === 0) return OUR_HEADER.test(text) ? 'QRV QRV' : undefined;
    const inPrint = modeOf(this.#scene.mode).isPrinted;
    for (const line of lines) traffic.got.add(line);
    const { size } = traffic.got;
    if (!this.#hasMissedALine && this.#random() < CHANCE.missesALine) {
      this.#hasMissedALine = true;
      const line = 1 + Math.floor(this.#random() * size);
      return inPrint ? `AGN ${line} AGN ${line}` : 'AGN';
    }
    if (size >= traffic.count) return this.#finish(`QSL ${traffic.header} TU`);
    return inPrint ? `AGN ${size + 1} AGN ${size + 1}` : 'R';
  }

  #finish(lastWords: string): string {
    this.#traffic = undefined;
    this.#isDone = true;
    return lastWords;
  }
}
