import { isLoggableCall } from '../callsign/shape.ts';
import { couldBe } from '../entry/same-station.ts';
import type { Scene } from './callers.ts';

const THANKS = ['TU', 'QSL', '73'];
const INVITATIONS = ['CQ', 'QRZ', 'QRZ?', 'TEST'];

/** What we sent, as another operator understands it. */
export class OurOver {
  readonly #words: readonly string[];
  readonly #scene: Scene;
  /** The words of our exchange that never change. */
  readonly #fixed: readonly string[];

  constructor(text: string, scene: Scene) {
    const { rules, mode } = scene;
    this.#words = text
      .toUpperCase()
      .split(/[\s-]+/)
      .filter(Boolean);
    this.#scene = scene;
    const sent = rules.keepsBetweenQsos(rules.sentExchange({ serial: 1, mode, timeMs: 0 }));
    this.#fixed = Object.values(sent).flatMap((value) => value.split(' '));
  }

  get givesOurCall(): boolean {
    return this.#words.includes(this.#scene.rules.station.call);
  }

  get invites(): boolean {
    return this.#words.some((word) => INVITATIONS.includes(word));
  }

  get asksAgain(): boolean {
    return this.#words.some((word) => word === 'AGN' || word.endsWith('?'));
  }

  get asksForCall(): boolean {
    return this.#words.some((word) => /^(?:CALL|CL)\??$/.test(word));
  }

  get holdsExchange(): boolean {
    return this.#words.some(
      (word) => /^(?:\d+|[\dTAN]{3,4})$/.test(word) || this.#fixed.includes(word),
    );
  }

  /** Other stations' calls, whole or in part. */
  get calls(): string[] {
    const { call } = this.#scene.rules.station;
    return this.#words
      .filter((word) => word !== call && !this.#fixed.includes(word) && !/^[\dTAN]{3}$/.test(word))
      .filter(
        (word) => isLoggableCall(word.replaceAll('?', '')) || /^(?=.*\d)(?=.*[A-Z]).*\?/.test(word),
      );
  }

  /** What follows our TU, less the call of the station that we thanked. Undefined with no TU. */
  afterThanking(call: string): OurOver | undefined {
    const at = this.#words.findIndex(
      (word) => THANKS.includes(word) && !this.#fixed.includes(word),
    );
    if (at === -1) return undefined;
    return new OurOver(
      this.#words
        .slice(at + 1)
        .filter((word) => word !== call)
        .join(' '),
      this.#scene,
    );
  }

  /** The station that we named, or else the one that we most nearly did. */
  addressee<Station extends { call: string }>(stations: readonly Station[]): Station | undefined {
    const { calls } = this;
    return (
      stations.find(({ call }) => calls.includes(call)) ??
      stations.find(({ call }) => calls.some((word) => couldBe(word, call)))
    );
  }
}
