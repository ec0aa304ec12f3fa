import type { Random } from '../random.ts';
import type { PracticeSettings } from '../settings/practice.ts';
import { type Caller, inventCaller, type Scene } from './callers.ts';
import { beginContact, type Contact } from './contact.ts';
import { OurOver } from './our-over.ts';
import { Phrases } from './phrases.ts';
import { QtcPartner } from './qtc-partner.ts';

export interface Answer {
  readonly caller: Caller;
  readonly text: string;
  /** He waits for the answer before his to end. The others call over each other. */
  readonly tailEnds?: boolean;
}

const TAIL_ENDER_CHANCE = 0.2;
const CALLS_BEFORE_GIVING_UP = 3;

/** The stations that answer our CQ. They know only what we really sent, and act on it as operators would. */
export class Pileup {
  readonly #scene: Scene;
  readonly #settings: () => PracticeSettings;
  readonly #random: Random;
  readonly #contacts: Contact[];
  readonly #phrases: Phrases;
  /** Each waiting station, and how often it has called in vain. */
  readonly #waiting = new Map<Caller, number>();
  #working: Contact | undefined;
  /** The last station to give us his exchange, who may have QTCs. */
  #worked: { contact: Contact; qtcs: QtcPartner } | undefined;

  /** It adds each QSO to `contacts`. */
  constructor(o: {
    scene: Scene;
    settings: () => PracticeSettings;
    random: Random;
    contacts: Contact[];
  }) {
    this.#scene = o.scene;
    this.#settings = o.settings;
    this.#random = o.random;
    this.#contacts = o.contacts;
    this.#phrases = new Phrases(o.scene.mode, o.scene.rules.station.call, o.random);
  }

  /** The answers to one over of ours, in the order that they come. */
  hear(text: string): Answer[] {
    const aboutQtcs = this.#answerQtcs(text);
    if (aboutQtcs) return aboutQtcs;
    const whole = new OurOver(text, this.#scene);
    const working = this.#working;
    const afterThanks = working && whole.afterThanking(working.caller.call);
    if (working && afterThanks && (working.sentHis || !afterThanks.holdsExchange)) {
      working.finished = working.sentHis;
      this.#waiting.delete(working.caller);
      this.#working = undefined;
      return this.#answerByName(afterThanks) ?? this.#offerQtcs(working) ?? this.#answerCq();
    }

    const byName = this.#answerByName(whole);
    if (byName) return byName;
    if (whole.invites) return this.#answerCq();
    if (working && whole.calls.length === 0) return this.#answerInQso(working, whole) ?? [];
    // Asked again, or we answered somebody who is not there.
    return whole.asksAgain || whole.calls.length > 0 ? this.#callAgain() : [];
  }

  #answerQtcs(over: string): Answer[] | undefined {
    const text = this.#worked?.qtcs.hear(over);
    if (!text || !this.#worked) return undefined;
    const { contact } = this.#worked;
    contact.finished = true;
    this.#waiting.delete(contact.caller);
    this.#working = undefined;
    return [{ caller: contact.caller, text }];
  }

  #offerQtcs(contact: Contact): Answer[] | undefined {
    const text = this.#worked?.contact === contact ? this.#worked.qtcs.offer() : undefined;
    return text ? [{ caller: contact.caller, text }] : undefined;
  }

  #answerByName(over: OurOver): Answer[] | undefined {
    const caller = over.addressee([...this.#waiting.keys()]);
    if (!caller) return undefined;
    if (this.#working?.caller !== caller) this.#working = beginContact(caller, this.#contacts);
    const working = this.#working;
    // A sloppy operator does not notice that we have his call wrong.
    if (over.calls.includes(caller.call) || (caller.sloppy && over.holdsExchange))
      return this.#answerInQso(working, over) ?? this.#exchangeFrom(working);
    working.hasOurExchange ||= over.holdsExchange;
    return [{ caller, text: this.#phrases.correcting(caller) }];
  }

  #answerInQso(working: Contact, over: OurOver): Answer[] | undefined {
    const { caller } = working;
    if (over.holdsExchange) {
      working.hasOurExchange = true;
      return this.#exchangeFrom(working);
    }
    if (over.asksForCall) return [{ caller, text: this.#phrases.correcting(caller) }];
    if (!working.hasOurExchange) return [{ caller, text: `${caller.call} AGN? AGN?` }];
    if (!over.asksAgain) return undefined;
    if (!working.sentHis) return this.#exchangeFrom(working);
    return [{ caller, text: this.#phrases.fill(caller) }];
  }

  #exchangeFrom(working: Contact): Answer[] {
    const answer = { caller: working.caller, text: this.#phrases.answering(working.caller) };
    const isFirst = !working.sentHis;
    working.sentHis = true;
    if (isFirst && this.#scene.rules.edition.qtc) {
      const qtcs = new QtcPartner(this.#scene, working.caller.call, this.#random);
      this.#worked = { contact: working, qtcs };
    }
    if (!isFirst || this.#random() >= TAIL_ENDER_CHANCE || !this.#settings().tailEnders)
      return [answer];
    const caller =
      [...this.#waiting.keys()].find((one) => one !== working.caller) ?? this.#arrive();
    return [answer, { caller, text: this.#phrases.calling(caller), tailEnds: true }];
  }

  #answerCq(): Answer[] {
    this.#worked = undefined;
    this.#working = undefined;
    for (const [caller, tries] of this.#waiting) {
      if (tries >= CALLS_BEFORE_GIVING_UP) this.#waiting.delete(caller);
    }
    const size = 1 + Math.floor(this.#random() * this.#settings().pileup);
    while (this.#waiting.size < size) this.#arrive();
    return this.#callAgain();
  }

  #arrive(): Caller {
    const caller = inventCaller(this.#scene, this.#random, this.#settings().sloppy);
    this.#waiting.set(caller, 0);
    return caller;
  }

  #callAgain(): Answer[] {
    return Array.from(this.#waiting, ([caller, tries]) => {
      this.#waiting.set(caller, tries + 1);
      return { caller, text: this.#phrases.calling(caller) };
    });
  }
}
