import { hostname } from 'node:os';
import { isDeepStrictEqual } from 'node:util';
import { radioInfo, type RadioState } from '../../bridges/n1mm/radio-info.ts';
import { scoreDocument } from '../../bridges/n1mm/score.ts';
import { readAddress } from '../../core/address.ts';
import type { Lamp } from '../../core/lamp.ts';
import { N1MM_LAMP, type Topic } from '../../core/settings/outward.ts';
import type { Settings } from '../../core/settings/settings.ts';
import { UdpSender } from '../../links/udp-sender.ts';
import type { Clock, Timer } from '../base/clock.ts';
import { packageVersion } from '../base/package-root.ts';
import type { Logbook } from '../logbook/logbook.ts';
import type { Position } from '../operating/position.ts';
import type { Transmitter } from '../radio/transmit/transmitter.ts';
import type { Lamps } from '../server/lamps.ts';
import type { FollowedSettings } from '../settings/live-settings.ts';
import { ContactFeed } from './contact-feed.ts';

/** Receivers expect the radio at least every 10 s. */
const REPEAT_MS = 9000;
/** Keeps the walk through the whole log away from the moment of logging. */
const SCORE_DELAY_MS = 1000;

export interface BroadcastParts {
  readonly positions: readonly Pick<Position, 'radio' | 'entry' | 'transmitter'>[];
  readonly transmitter: Transmitter;
  readonly settings: FollowedSettings;
  readonly logbook: Logbook;
  readonly lamps: Lamps;
  readonly clock: Clock;
}

/** N1MM's UDP messages, for as long as they are switched on. */
export class Broadcaster {
  readonly #parts: BroadcastParts;
  readonly #computer = hostname();
  readonly #version = packageVersion();
  readonly #destinations = new Map<string, UdpSender>();
  #addresses: Settings['outward']['n1mm'] | undefined;
  #contacts: ContactFeed | undefined;
  #radiosTold: readonly RadioState[] = [];
  #repeat: Timer | undefined;
  #radioCheck: NodeJS.Immediate | undefined;
  #scoreTimer: Timer | undefined;
  #closed = false;

  constructor(parts: BroadcastParts) {
    this.#parts = parts;
    const { logbook, settings, positions, transmitter } = parts;
    settings.on('change', () => this.#followSettings());
    for (const { entry, radio } of positions) {
      entry.on('change', () => this.#radioSoon());
      radio.on('change', () => this.#radioSoon());
    }
    transmitter.on('change', () => this.#radioSoon());
    for (const event of ['switched', 'rescored', 'updated'] as const) {
      logbook.on(event, () => {
        this.#radioSoon();
        this.#scoreSoon();
        this.#showLamp();
      });
    }
    this.#followSettings();
  }

  close(): void {
    this.#closed = true;
    this.#followSettings();
  }

  #followSettings(): void {
    const { n1mm } = this.#parts.settings.current.outward;
    const addresses = n1mm.on && !this.#closed ? n1mm : undefined;
    if (!isDeepStrictEqual(addresses, this.#addresses)) {
      this.#addresses = addresses;
      this.#matchDestinations();
      if (addresses) this.#start();
      else this.#stop();
      this.#showLamp();
    }
    this.#radioSoon();
  }

  #matchDestinations(): void {
    const { contacts = [], radio = [], score = [] } = this.#addresses ?? {};
    const wanted = [...contacts, ...radio, ...score];
    for (const [address, destination] of this.#destinations) {
      if (wanted.includes(address)) continue;
      destination.close();
      this.#destinations.delete(address);
    }
    for (const address of wanted) {
      const to = readAddress(address);
      if (!to || this.#destinations.has(address)) continue;
      this.#destinations.set(address, new UdpSender(to, undefined, () => this.#showLamp()));
    }
  }

  #start(): void {
    const { logbook } = this.#parts;
    this.#contacts ??= new ContactFeed({
      logbook,
      computer: this.#computer,
      send: (xml) => this.#send('contacts', xml),
    });
    const tellAgain = (): void => {
      this.#radiosTold = [];
      this.#radioSoon();
      this.#scoreSoon();
    };
    this.#repeat ??= this.#parts.clock.setInterval(tellAgain, REPEAT_MS);
    tellAgain();
  }

  #stop(): void {
    this.#contacts?.close();
    this.#repeat?.cancel();
    clearImmediate(this.#radioCheck);
    this.#scoreTimer?.cancel();
    this.#contacts = this.#repeat = this.#radioCheck = this.#scoreTimer = undefined;
  }

  /** Once for the several events that one key sets off. */
  #radioSoon(): void {
    if (!this.#addresses) return;
    this.#radioCheck ??= setImmediate(() => {
      this.#radioCheck = undefined;
      const radios = this.#radios();
      for (const [index, radio] of radios.entries())
        if (!isDeepStrictEqual(radio, this.#radiosTold[index]))
          this.#send('radio', radioInfo(radio));
      this.#radiosTold = radios;
    });
  }

  #radios(): RadioState[] {
    const { logbook, settings, positions, transmitter } = this.#parts;
    const inUse = positions.filter(({ radio }) => radio.isInUse);
    return inUse.map(({ radio, entry, transmitter: own }) => ({
      splitHz: radio.current.rig.splitHz,
      operator: settings.current.sharing.operator,
      computer: this.#computer,
      number: radio.index + 1,
      activeNumber: transmitter.switchedTo + 1,
      hz: radio.current.hz,
      mode: radio.current.mode,
      call: logbook.view()?.contents.station.call ?? '',
      running: entry.state.running,
      transmitting: own.state.transmitting,
    }));
  }

  #scoreSoon(): void {
    if (!this.#addresses?.score.length) return;
    this.#scoreTimer ??= this.#parts.clock.setTimeout(() => {
      this.#scoreTimer = undefined;
      const { logbook } = this.#parts;
      if (!logbook.isOpen || logbook.log.rules.contest.general) return;
      const xml = scoreDocument(logbook.log, {
        version: this.#version,
        nowMs: this.#parts.clock.nowMs(),
      });
      this.#send('score', xml);
    }, SCORE_DELAY_MS);
  }

  #send(topic: Topic, xml: string): void {
    for (const address of new Set(this.#addresses?.[topic])) {
      void this.#destinations.get(address)?.send(xml);
    }
  }

  #showLamp(): void {
    this.#parts.lamps.set(N1MM_LAMP, this.#addresses && this.#lamp());
  }

  #lamp(): Lamp {
    if (this.#destinations.size === 0) return { state: 'off', why: 'no address is given.' };
    const problem = [...this.#destinations.values()].find((each) => each.problem)?.problem;
    if (problem) return { state: 'failed', why: problem };
    return { state: 'up', why: `sending to ${[...this.#destinations.keys()].join(', ')}.` };
  }
}
