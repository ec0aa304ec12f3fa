import { EventEmitter } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import type { Focus, FocusChange } from '../../api/two-radios.ts';
import { messageOf } from '../../core/input-error.ts';
import { type Ears, earsOf, hasTwoRadios, otherRadio } from '../../core/radio/two-radios.ts';
import { Refusal } from '../base/refusal.ts';
import { AlternatingCq, type Parts } from './alternating-cq.ts';

/** Which radio has the keyboard, the transmitter and the operator's ears, and which gives way. */
export class RadioFocus extends EventEmitter<{ change: [] }> {
  readonly #parts: Parts;
  readonly #alternating: AlternatingCq;
  #keyboard = 0;
  /** Where the operator sent the transmit focus while it could not move. */
  #transmitWish: number | undefined;
  /** Where a macro put the headphones. It holds until the operator changes what it was beside. */
  #earsWish: { ears: Ears; beside: string } | undefined;
  #shown: Focus | undefined;

  constructor(parts: Parts) {
    super();
    this.#parts = parts;
    const { settings, positions, transmitter, screen } = parts;
    this.#alternating = new AlternatingCq(parts, {
      changed: () => this.#review(),
      listensOn: (to) => screen.tellAll({ type: 'moveKeyboard', to, ifIdle: true }),
    });
    // Not from inside the transmitter's own step.
    transmitter.on('change', () => queueMicrotask(() => this.#review()));
    transmitter.on('waiting', (radio) => this.#makeWayFor(radio));
    settings.on('change', () => this.#review());
    this.on(
      'change',
      screen.publish(() => ({ type: 'focus', focus: this.focus })),
    );
    screen.on('shown', () => {
      if (hasTwoRadios(settings.current))
        screen.tellAll({ type: 'moveKeyboard', to: this.#keyboard, ifIdle: false });
    });
    for (const { entry, radio } of positions) {
      entry.on('command', (command) => {
        if (!hasTwoRadios(settings.current)) return;
        const to = otherRadio(radio.index);
        const isSplit = radio.current.rig.splitHz !== null;
        const takesTransmitter = command === 'JUMPRXTX' || (command === 'CONDJUMP' && !isSplit);
        if (takesTransmitter) this.#transmitSoonOn(to);
        if (command === 'JUMPRX' || takesTransmitter)
          screen.tellAll({ type: 'moveKeyboard', to, ifIdle: false });
        if (!command.startsWith('STEREO')) return;
        this.#earsWish = undefined;
        settings.change({ twoRadios: { stereo: command === 'STEREOON' } });
      });
      entry.on('order', (order) => {
        if (!hasTwoRadios(settings.current)) return;
        if (order.to === 'transmitter') this.#transmitSoonOn(order.radio);
        if (order.to !== 'ears') return;
        this.#earsWish = { ears: order.ears, beside: this.#ownChoice };
        this.#review();
      });
    }
  }

  get focus(): Focus {
    const { settings, transmitter } = this.#parts;
    const { twoRadios } = settings.current;
    const keyboard = this.#keyboard;
    const sending = twoRadios.setup === 'so2r' ? transmitter.state.radio : undefined;
    return {
      keyboard,
      transmit: transmitter.switchedTo,
      ears:
        twoRadios.setup === 'off'
          ? 0
          : (this.#earsWish?.ears ?? earsOf(twoRadios, { keyboard, sending })),
      alternating: this.#alternating.isOn,
    };
  }

  change({ keyboard, transmit, alternating }: FocusChange): void {
    if (!hasTwoRadios(this.#parts.settings.current))
      throw new Refusal('The second radio is switched off (Shack, Two radios).');
    this.#keyboard = keyboard ?? this.#keyboard;
    this.#transmitWish = transmit ?? this.#transmitWish;
    this.#review();
    if (alternating) this.#alternating.start(this.#keyboard);
    if (alternating === false) this.#alternating.stop();
  }

  stopAlternating(): void {
    this.#alternating.stop();
  }

  get #ownChoice(): string {
    const { setup, listen, stereo } = this.#parts.settings.current.twoRadios;
    return [this.#keyboard, setup, listen, stereo].join();
  }

  /** Not at once: the macro's own message is about to take the transmitter. */
  #transmitSoonOn(radio: number): void {
    queueMicrotask(() => {
      this.#transmitWish = radio;
      this.#review();
    });
  }

  #makeWayFor(radio: number): void {
    const { whenBusy } = this.#parts.settings.current.twoRadios;
    const sending = this.#parts.positions[otherRadio(radio)];
    if (whenBusy === 'interrupt' || (whenBusy === 'interruptCq' && sending?.keys.isCallingCq))
      sending?.stop();
  }

  #review(): void {
    const { report, settings, transmitter } = this.#parts;
    if (!hasTwoRadios(settings.current)) this.#keyboard = this.#transmitWish = 0;
    if (this.#earsWish?.beside !== this.#ownChoice) this.#earsWish = undefined;
    const { transmitting, stuck } = transmitter.state;
    // WSJT-X keys the first radio by itself, and its audio may pass through the switch.
    const wish = transmitting && transmitter.isIdle ? 0 : this.#transmitWish;
    if (wish !== undefined && transmitter.isIdle && !stuck) {
      this.#transmitWish = undefined;
      if (wish !== transmitter.switchedTo)
        transmitter.switchTo(wish).catch((error: unknown) => {
          report(`The transmit focus may not have moved: ${messageOf(error)}`);
        });
    }
    if (isDeepStrictEqual(this.focus, this.#shown)) return;
    this.#shown = this.focus;
    this.emit('change');
  }
}
