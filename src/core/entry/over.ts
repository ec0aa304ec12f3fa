import { CW, readableCw } from '../codes/morse.ts';
import { familyOf } from '../transmit/family.ts';
import type { MessageFacts, MessagePart } from './macros.ts';
import { KEY } from './messages.ts';

/** Builds the text of one transmission. Messages run together share a line and single spaces. */
export class Over {
  /** In RTTY and PSK the spaces around a message set it off from the noise. Elsewhere they only waste time. */
  readonly #isPrinted: boolean;
  #text = '';
  #atJoin = false;
  #followsCall = false;
  #lastKey: number | undefined;

  constructor(mode: string) {
    this.#isPrinted = familyOf(mode) === 'rtty';
  }

  add(part: MessagePart, facts: () => MessageFacts): void {
    if (part.kind === 'key') {
      this.#atJoin = this.#text !== '';
      this.#followsCall = part.key === KEY.exchange && this.#lastKey === KEY.hisCall;
      this.#lastKey = part.key;
    }
    if (part.kind === 'command' && part.command.startsWith('LOGTHEN'))
      this.#atJoin = this.#text !== '';
    if (part.kind !== 'text') return;
    const said = part.say(facts());
    if (said === '') return;
    if (this.#followsCall && said.trim() !== '') {
      this.#followsCall = false;
      // An exchange that begins with his call is whole by itself, and ESM has just sent the call.
      if (said === facts().hisCall && this.#text.trimEnd().endsWith(said)) return;
    }
    const next = this.#atJoin && said === '\n' ? ' ' : said;
    this.#text += (this.#atJoin ? gapBetween(this.#text, next) : '') + next;
    this.#atJoin = false;
  }

  get text(): string {
    if (readableCw(this.#text).trim() === '') return '';
    const text = this.#text.replace(/ {2,}/g, ' ');
    return this.#isPrinted ? text : backAtSpeed(text.trim());
  }
}

/** So that a message which follows in the same transmission starts at the usual speed. */
function backAtSpeed(text: string): string {
  const steps = text.split(CW.faster).length - text.split(CW.slower).length;
  return text + (steps > 0 ? CW.slower : CW.faster).repeat(Math.abs(steps));
}

/** What keeps two messages that follow each other from running into one word. */
export function gapBetween(before: string, after: string): string {
  return /\S$/.test(before) && /^\S/.test(after) ? ' ' : '';
}
