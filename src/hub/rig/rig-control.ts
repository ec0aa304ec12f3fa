import { isDeepStrictEqual } from 'node:util';
import type { RigMessage, RigView } from '../../api/rig-messages.ts';
import { messageOf } from '../../core/input-error.ts';
import type { Lamp } from '../../core/lamp.ts';
import { modeClassOf, modeOf } from '../../core/log/mode.ts';
import { formatKhz } from '../../core/radio/dial.ts';
import { nameAt } from '../../core/radio/two-radios.ts';
import { lackOf, RIG_LAMP } from '../../core/settings/rig.ts';
import type { Keyer, Ptt } from '../../core/transmit/keyer.ts';
import type { Position } from '../radio/position.ts';
import type { RadioControl } from '../radio/radio.ts';
import { Refusal } from '../refusal.ts';
import type { Shack } from '../service.ts';
import { RigConnection } from './connection.ts';
import { Follower } from './follower.ts';
import { type RigSenders, rigSenders } from './rig-senders.ts';

const NO_RADIO = 'no radio is connected (Shack, Radio).';
const LEFT_ALONE = 'the radio is left alone during practice.';
/** The radio keys itself for a voice memory, and its unkeying is how we know that it has ended. */
const RADIO_KEYS_ITSELF: Ptt = { problem: undefined, set: () => Promise.resolve() };

/** Joins one position to the radio that its settings name. */
export class RigControl implements RadioControl {
  readonly #shack: Shack;
  readonly #position: Position;
  readonly #follower: Follower;
  readonly #publish: () => void;
  #open: { connection: RigConnection; senders: RigSenders } | undefined;
  #route: unknown;
  #reopening = Promise.resolve();
  #published: RigView | undefined;
  /** Outlasts the practice log until practice has put the tuning back. */
  #wasPractice: boolean;

  constructor(shack: Shack, position: Position) {
    const { office, transmitter, pages } = shack;
    const { logbook, settings } = office;
    const { radio, desk } = position;
    this.#shack = shack;
    this.#position = position;
    this.#wasPractice = logbook.isPractice;
    const follower = (this.#follower = new Follower(radio, {
      rig: () => (this.isUp ? this.#open?.connection.rig : undefined),
      isLeftAlone: () => this.#isLeftAlone,
      isOnAir: () => position.isKeyed,
      contestModes: () => {
        const contest = logbook.isOpen ? logbook.log.rules.contest : undefined;
        return contest && !contest.general ? contest.modes : [];
      },
      report: office.report,
      changed: () => this.#show(),
    }));
    this.#publish = pages.publish((): RigMessage => {
      return { type: 'rig', radio: radio.index, ...this.view };
    });

    radio.control = this;
    radio.on('qsy', (to) => this.#open && follower.qsyMade(to));
    desk.on('clearRit', () => this.isUp && follower.setRit(0));
    transmitter.on('change', () => follower.writeIfFree());
    transmitter.switches.add((to) => (to === radio.index ? this.#takeTransmitter() : undefined));
    settings.on('change', () => {
      follower.settingsChanged();
      this.#applySettings();
    });
    logbook.on('switched', () => {
      if (logbook.isPractice !== this.#wasPractice) follower.forget();
      this.#wasPractice = logbook.isPractice;
      this.#applySettings();
    });
    this.#offerSenders();
    this.#applySettings();
  }

  get isUp(): boolean {
    return !this.#isLeftAlone && (this.#open?.connection.isUp ?? false);
  }

  get view(): RigView {
    const vfo = this.isUp ? this.#follower.vfo : undefined;
    const state = this.#lamp?.state;
    return {
      stale: state === 'failed' || state === 'connecting',
      vfo: vfo ? { hz: vfo.hz, splitHz: vfo.splitHz, ritHz: vfo.ritHz } : null,
    };
  }

  unkey(): void {
    // If this fails, the connection goes on trying and its lamp says why.
    if (!this.#isLeftAlone) this.#open?.connection.setPtt('off').catch(() => {});
  }

  setRit(hz: number): void {
    this.#answering();
    this.#follower.setRit(hz);
  }

  /** The arrow keys: RIT in Run, so that we keep our frequency, and the dial in S&P. */
  step(steps: number): void {
    if (!this.isUp) return;
    const { radio, desk } = this.#position;
    const byHz = steps * modeOf(radio.current.mode).stepHz;
    if (desk.state.running) this.#follower.setRit((this.#follower.vfo?.ritHz ?? 0) + byHz);
    else this.#follower.turnDial(byHz);
  }

  /** Asks the radio afresh, and transmits nothing. */
  async test(): Promise<string> {
    const { rig } = this.#answering();
    const askedAtMs = performance.now();
    const { hz, mode, splitHz, problem } = await rig.read().catch((error: unknown) => {
      throw new Refusal(`The test failed: ${messageOf(error)}`);
    });
    if (problem) throw new Refusal(`The test failed: ${problem}`);
    const split = splitHz ? `, sending on ${formatKhz(splitHz)} kHz` : '';
    const ms = Math.ceil(performance.now() - askedAtMs);
    return `The radio is on ${formatKhz(hz)} kHz in ${mode ?? 'a mode that we do not use'}${split}, and answered in ${ms} ms.`;
  }

  async close(): Promise<void> {
    this.#position.radio.control = undefined;
    this.#reopen(false);
    await this.#reopening;
  }

  get #isLeftAlone(): boolean {
    return this.#wasPractice || this.#shack.office.logbook.isPractice;
  }

  get #lamp(): Lamp | undefined {
    const { kind, hamlib } = this.#position.radio.current.rig;
    if (kind === 'none' || !this.#position.radio.isInUse) return undefined;
    if (this.#isLeftAlone) return { state: 'off', why: 'left alone during practice.' };
    const lack = kind === 'hamlib' && lackOf(hamlib);
    if (lack) return { state: 'failed', why: `choose its ${lack} (Shack, Radio).` };
    return this.#open?.connection.lamp ?? { state: 'connecting', why: 'connecting.' };
  }

  #answering(): RigConnection {
    if (this.#open && this.isUp) return this.#open.connection;
    throw new Refusal(`The radio cannot be reached: ${this.#lamp?.why ?? NO_RADIO}`);
  }

  /** Every time, since the split button is there for the operator too. */
  #takeTransmitter(): Promise<void> | undefined {
    const { vfo, current } = this.#position.radio;
    if (!vfo || this.#isLeftAlone || (vfo === 'A' && current.rig.kind === 'none')) return undefined;
    return this.#follower.settle().then(() => this.#answering().rig.sendOn(vfo));
  }

  #offerSenders(): void {
    const { senders, radio } = this.#position;
    const offered = <Name extends keyof RigSenders>(name: Name): RigSenders[Name] | string =>
      this.#isLeftAlone ? LEFT_ALONE : (this.#open?.senders[name] ?? NO_RADIO);
    senders.offerPtt('cat', () => {
      const { mode, phoneSender } = radio.current;
      const playsMemory = modeClassOf(mode) === 'PHONE' && phoneSender === 'radio';
      return playsMemory ? RADIO_KEYS_ITSELF : offered('ptt');
    });
    senders.offer('cw', 'radio', () => offered('cw'));
    senders.offer('phone', 'radio', (): Keyer | string =>
      ['rts', 'dtr'].includes(radio.current.ptt.phone.method)
        ? 'the radio keys itself for its voice memories, so set the PTT for SSB to VOX or CAT.'
        : offered('voice'),
    );
  }

  #applySettings(): void {
    const { control, current, isInUse, vfo } = this.#position.radio;
    const { rig } = current;
    const route = rig.kind === 'none' || !isInUse ? undefined : [rig.kind, rig[rig.kind], vfo];
    // Even opening a port may key a radio, so in practice that waits too.
    if (control === this && !this.#isLeftAlone && !isDeepStrictEqual(route, this.#route)) {
      this.#route = route;
      this.#reopen(true);
    }
    this.#show();
  }

  /** The old connection is closed first: it may hold the port that the new one needs. */
  #reopen(isWanted: boolean): void {
    if (this.#open) this.#position.stop();
    this.#follower.forget();
    this.#reopening = this.#reopening.then(async () => {
      const old = this.#open;
      this.#open = undefined;
      await old?.connection.close();
      if (isWanted) this.#connect();
    });
  }

  #connect(): void {
    const { office } = this.#shack;
    const { radio } = this.#position;
    if (!radio.isInUse) return;
    const connection = RigConnection.open(
      radio.current.rig,
      {
        isLeftAlone: () => this.#isLeftAlone,
        isOnAir: () => this.#position.isKeyed,
      },
      radio.vfo,
    );
    if (!connection) return;
    const senders = rigSenders(connection, radio, () => this.#follower.settle());
    this.#open = { connection, senders };
    connection.on('reading', (reading, askedAtMs) => this.#follower.hear(reading, askedAtMs));
    connection.on('lamp', () => {
      if (!connection.isUp) this.#follower.miss();
      this.#show();
    });
    connection.on('lostOnAir', () => {
      office.report(`Sending stopped, as the radio was lost: ${connection.lamp.why}`);
      this.#position.stop();
    });
  }

  #show(): void {
    const { index } = this.#position.radio;
    this.#shack.lamps.set(nameAt(RIG_LAMP, index), this.#lamp);
    if (isDeepStrictEqual(this.view, this.#published)) return;
    this.#published = this.view;
    this.#publish();
  }
}
