import { isBlank } from '../../core/entry/draft.ts';
import { bandOf } from '../../core/log/band.ts';
import { canSend } from '../../core/radio/abilities.ts';
import { otherRadio } from '../../core/radio/two-radios.ts';
import type { Position } from '../radio/position.ts';
import { Refusal } from '../refusal.ts';
import type { Shack } from '../service.ts';

const ONE_BAND = 'both radios are on one band, where the big sponsors ban alternating CQs.';

interface Listener {
  changed(): void;
  /** This radio has called, and may be answered now. */
  listensOn(radio: number): void;
}

/** When an over ends on one radio and both entries are empty, the other calls CQ. */
export class AlternatingCq {
  readonly #shack: Shack;
  readonly #listener: Listener;
  #isOn = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(shack: Shack, listener: Listener) {
    this.#shack = shack;
    this.#listener = listener;
    const { office, positions, transmitter } = shack;
    transmitter.on('unkeyed', (radio, { aborted }) => {
      // A CQ that gave way to the other radio's message is no wish to stop.
      if (aborted && !transmitter.state.waiting) this.stop();
      else if (this.#isOn && !aborted) this.#callSoonOn(otherRadio(radio));
    });
    office.logbook.on('switched', () => this.stop());
    office.settings.on('change', () => this.#review());
    for (const position of positions) {
      position.on('escape', () => this.stop());
      position.desk.on('change', () => this.#review());
    }
  }

  get isOn(): boolean {
    return this.#isOn;
  }

  start(radio: number): void {
    const problem = this.#problem();
    if (problem) throw new Refusal(`No alternating CQ: ${problem}`);
    for (const { desk } of this.#shack.positions) desk.runHere();
    this.#isOn = true;
    this.#listener.changed();
    this.#callOn(radio);
  }

  stop(): void {
    clearTimeout(this.#timer);
    if (!this.#isOn) return;
    this.#isOn = false;
    this.#listener.changed();
  }

  get #sharesBand(): boolean {
    return new Set(this.#shack.positions.map(({ radio }) => bandOf(radio.current.hz))).size === 1;
  }

  #problem(): string | undefined {
    const { office, positions } = this.#shack;
    if (!office.logbook.isOpen) return 'no log is open.';
    if (office.settings.current.twoRadios.setup !== 'so2r') return 'it needs two radios.';
    const mute = positions.find(({ radio }) => !canSend(radio.current))?.radio;
    if (mute) return `radio ${mute.index + 1} has no keyer for ${mute.current.mode}.`;
    return this.#sharesBand ? ONE_BAND : undefined;
  }

  #review(): void {
    const { office, positions } = this.#shack;
    const repeats = ({ radio, desk }: Position): boolean => radio.isInUse && desk.state.repeatingCq;
    if (this.#sharesBand && positions.every(repeats)) {
      positions.at(-1)?.desk.change({ repeatingCq: false });
      office.report(`Repeat CQ is off on radio 2: ${ONE_BAND}`);
    }
    if (!this.#isOn) return;
    const problem = this.#problem();
    if (problem) office.report(`Alternating CQ has stopped: ${problem}`);
    if (problem || positions.some(({ desk }) => !desk.state.running)) this.stop();
  }

  #callSoonOn(radio: number): void {
    const { office, pages } = this.#shack;
    if (this.#isFree) this.#listener.listensOn(otherRadio(radio));
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      // With no window open nobody is at the Esc key.
      () => (pages.count > 0 ? this.#callOn(radio) : this.stop()),
      1000 * office.settings.current.twoRadios.alternateGapSeconds,
    );
  }

  get #isFree(): boolean {
    const { positions, transmitter } = this.#shack;
    const { transmitting, waiting } = transmitter.state;
    return (
      !transmitting &&
      !waiting &&
      positions.every(({ desk, qtc }) => isBlank(desk.draft) && !qtc.series)
    );
  }

  #callOn(radio: number): void {
    if (!this.#isFree) return;
    const { positions, transmitter } = this.#shack;
    positions[radio]?.keys.callCq();
    if (!transmitter.state.transmitting) this.stop();
  }
}
