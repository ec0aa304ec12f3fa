import { EventEmitter } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import type { Focus, FocusChange } from '../../api/two-radios.ts';
import { messageOf } from '../../core/input-error.ts';
import { earsOf, hasTwoRadios, otherRadio } from '../../core/radio/two-radios.ts';
import { Refusal } from '../refusal.ts';
import type { Shack } from '../service.ts';
import { AlternatingCq } from './alternating-cq.ts';

/** Which radio has the keyboard, the transmitter and the operator's ears, and which gives way. */
export class Switchboard extends EventEmitter<{ change: [] }> {
  readonly #shack: Shack;
  readonly #alternating: AlternatingCq;
  #keyboard = 0;
  /** Where the operator sent the transmit focus while it could not move. */
  #transmitWish: number | undefined;
  #shown: Focus | undefined;

  constructor(shack: Shack) {
    super();
    this.#shack = shack;
    const { office, positions, transmitter, pages } = shack;
    this.#alternating = new AlternatingCq(shack, {
      changed: () => this.#review(),
      listensOn: (to) => pages.tellAll({ type: 'moveKeyboard', to, ifIdle: true }),
    });
    // Not from inside the transmitter's own step.
    transmitter.on('change', () => queueMicrotask(() => this.#review()));
    transmitter.on('waiting', (radio) => this.#makeWayFor(radio));
    office.settings.on('change', () => this.#review());
    for (const { desk, radio } of positions) {
      desk.on('twoRadios', (command) => {
        if (!hasTwoRadios(office.settings.current)) return;
        if (command === 'JUMPRX')
          pages.tellAll({ type: 'moveKeyboard', to: otherRadio(radio.index), ifIdle: false });
        else office.settings.change({ twoRadios: { stereo: command === 'STEREOON' } });
      });
    }
  }

  get focus(): Focus {
    const { office, transmitter } = this.#shack;
    const { twoRadios } = office.settings.current;
    const keyboard = this.#keyboard;
    const sending = twoRadios.setup === 'so2r' ? transmitter.state.radio : undefined;
    return {
      keyboard,
      transmit: transmitter.switchedTo,
      ears: twoRadios.setup === 'off' ? 0 : earsOf(twoRadios, { keyboard, sending }),
      alternating: this.#alternating.isOn,
    };
  }

  change({ keyboard, transmit, alternating }: FocusChange): void {
    if (!hasTwoRadios(this.#shack.office.settings.current))
      throw new Refusal('The second radio is switched off (Shack, Two radios).');
    this.#keyboard = keyboard ?? this.#keyboard;
    this.#transmitWish = transmit ?? this.#transmitWish;
    this.#review();
    if (alternating) this.#alternating.start(this.#keyboard);
    if (alternating === false) this.#alternating.stop();
  }

  close(): void {
    this.#alternating.stop();
  }

  #makeWayFor(radio: number): void {
    const { whenBusy } = this.#shack.office.settings.current.twoRadios;
    const sending = this.#shack.positions[otherRadio(radio)];
    if (whenBusy === 'interrupt' || (whenBusy === 'interruptCq' && sending?.keys.isCallingCq))
      sending?.stop();
  }

  #review(): void {
    const { office, transmitter } = this.#shack;
    if (!hasTwoRadios(office.settings.current)) this.#keyboard = this.#transmitWish = 0;
    const { transmitting, stuck } = transmitter.state;
    // WSJT-X keys the first radio by itself, and its audio may pass through the switch.
    const wish = transmitting && transmitter.isIdle ? 0 : this.#transmitWish;
    if (wish !== undefined && transmitter.isIdle && !stuck) {
      this.#transmitWish = undefined;
      if (wish !== transmitter.switchedTo)
        transmitter.switchTo(wish).catch((error: unknown) => {
          office.report(`The transmit focus may not have moved: ${messageOf(error)}`);
        });
    }
    if (isDeepStrictEqual(this.focus, this.#shown)) return;
    this.#shown = this.focus;
    this.emit('change');
  }
}
