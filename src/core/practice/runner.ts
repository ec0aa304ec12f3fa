import type { Random } from '../random.ts';
import { type Caller, inventCaller, type Scene } from './callers.ts';
import { beginContact, type Contact } from './contact.ts';
import { OurOver } from './our-over.ts';
import { Phrases } from './phrases.ts';

/** That a station which we cannot hear answers his CQ, and that it beats us to him. */
const OTHERS_CALL = { unanswered: 0.3, beatsUs: 0.15 };
const MOST_REMINDERS = 1;

/** A station that calls CQ, for us to pounce on. */
export class Runner {
  readonly #scene: Scene;
  readonly #random: Random;
  readonly #contacts: Contact[];
  readonly #phrases: Phrases;
  #caller: Caller;
  /** Us, or the call of a station that we cannot hear. */
  #working: Contact | string | undefined;
  #reminders = 0;
  #passedUsOver = false;
  #hasWorkedUs = false;

  /** It adds its QSO with us to `contacts`. */
  constructor(o: { scene: Scene; random: Random; sloppy: boolean; contacts: Contact[] }) {
    this.#scene = o.scene;
    this.#random = o.random;
    this.#contacts = o.contacts;
    this.#phrases = new Phrases(o.scene.mode, o.scene.rules.station.call, o.random);
    this.#caller = inventCaller(o.scene, o.random, o.sloppy);
  }

  get caller(): Caller {
    return this.#caller;
  }

  /** What he sends when he has heard nothing from us. */
  unanswered(): string {
    const working = this.#working;
    if (typeof working === 'string') return this.#thank();
    if (working && this.#reminders++ < MOST_REMINDERS)
      return this.#phrases.picking(this.#caller, this.#myCall);
    this.#working = undefined;
    return this.#random() < OTHERS_CALL.unanswered
      ? this.#pickAnother()
      : this.#phrases.cq(this.#caller);
  }

  /** His answer to an over of ours, if he has one. */
  hear(text: string): string | undefined {
    const over = new OurOver(text, this.#scene);
    const working = this.#working;
    if (typeof working === 'string') return undefined;
    if (working && over.holdsExchange) {
      working.hasOurExchange = working.finished = this.#hasWorkedUs = true;
      return this.#thank();
    }
    if (working && over.asksAgain)
      return over.asksForCall
        ? this.#phrases.correcting(this.#caller)
        : this.#phrases.fill(this.#caller);
    if (over.invites) return `QRL QSY DE ${this.#caller.call}`;
    if (!over.givesOurCall) return undefined;
    if (this.#hasWorkedUs) return `${this.#myCall} QSO B4 ${this.#caller.call} CQ`;
    this.#passedUsOver = !working && !this.#passedUsOver && this.#random() < OTHERS_CALL.beatsUs;
    if (this.#passedUsOver) return this.#pickAnother();
    this.#working =
      working ?? Object.assign(beginContact(this.#caller, this.#contacts), { sentHis: true });
    this.#reminders = 0;
    return this.#phrases.picking(this.#caller, this.#myCall);
  }

  get #myCall(): string {
    return this.#scene.rules.station.call;
  }

  #pickAnother(): string {
    this.#working = inventCaller(this.#scene, this.#random, false).call;
    return this.#phrases.picking(this.#caller, this.#working);
  }

  #thank(): string {
    const { rules } = this.#scene;
    const { call, sends } = this.#caller;
    const field = rules.fields.find(({ kind, name }) => kind === 'serial' && sends[name]);
    if (field) {
      const next = {
        ...sends,
        [field.name]: String(Number(sends[field.name]) + 1).padStart(3, '0'),
      };
      this.#caller = { ...this.#caller, sends: next, exchange: rules.sentWords(next, call).rest };
    }
    this.#working = undefined;
    return `TU ${call} CQ`;
  }
}
