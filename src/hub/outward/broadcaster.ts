import { hostname } from 'node:os';
import { isDeepStrictEqual } from 'node:util';
import { radioInfo, type RadioState } from '../../bridges/n1mm/radio-info.ts';
import { scoreDocument } from '../../bridges/n1mm/score.ts';
import { readAddress } from '../../core/address.ts';
import type { Lamp } from '../../core/lamp.ts';
import { N1MM_LAMP, type Topic } from '../../core/settings/outward.ts';
import type { Settings } from '../../core/settings/settings.ts';
import { UdpSender } from '../../links/udp-sender.ts';
import { packageVersion } from '../package-root.ts';
import type { Shack } from '../service.ts';
import { ContactFeed } from './contact-feed.ts';

/** Receivers expect the radio at least every 10 s. */
const REPEAT_MS = 9000;
/** Keeps the walk through the whole log away from the moment of logging. */
const SCORE_DELAY_MS = 1000;

/** N1MM's UDP messages, for as long as they are switched on. */
export class Broadcaster {
  readonly #shack: Shack;
  readonly #computer = hostname();
  readonly #version = packageVersion();
  readonly #destinations = new Map<string, UdpSender>();
  #addresses: Settings['outward']['n1mm'] | undefined;
  #contacts: ContactFeed | undefined;
  #radiosTold: readonly RadioState[] = [];
  #repeat: NodeJS.Timeout | undefined;
  #radioCheck: NodeJS.Immediate | undefined;
  #scoreTimer: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(shack: Shack) {
    this.#shack = shack;
    const { office, positions, transmitter } = shack;
    office.settings.on('change', () => this.#followSettings());
    for (const { desk } of positions) desk.on('change', () => this.#radioSoon());
    transmitter.on('change', () => this.#radioSoon());
    for (const event of ['switched', 'rescored', 'updated'] as const) {
      office.logbook.on(event, () => {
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
    const { n1mm } = this.#shack.office.settings.current.outward;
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
    const { office, positions } = this.#shack;
    this.#contacts ??= new ContactFeed({
      logbook: office.logbook,
      computer: this.#computer,
      isRunQso: (id) => positions.some(({ desk }) => id === desk.draft.id && desk.state.running),
      send: (xml) => this.#send('contacts', xml),
    });
    const tellAgain = (): void => {
      this.#radiosTold = [];
      this.#radioSoon();
      this.#scoreSoon();
    };
    this.#repeat ??= setInterval(tellAgain, REPEAT_MS);
    tellAgain();
  }

  #stop(): void {
    this.#contacts?.close();
    clearInterval(this.#repeat);
    clearImmediate(this.#radioCheck);
    clearTimeout(this.#scoreTimer);
    this.#contacts = this.#repeat = this.#radioCheck = this.#scoreTimer = undefined;
  }

  /** Not at once: as practice ends, the radio is on the practice frequency for a few more events. */
  #radioSoon(): void {
    if (!this.#addresses) return;
    this.#radioCheck ??= setImmediate(() => {
      this.#radioCheck = undefined;
      const radios = this.#realRadios();
      for (const [index, radio] of radios.entries())
        if (!isDeepStrictEqual(radio, this.#radiosTold[index]))
          this.#send('radio', radioInfo(radio));
      this.#radiosTold = radios;
    });
  }

  #realRadios(): RadioState[] {
    const { office, positions, transmitter } = this.#shack;
    const real = positions.filter(({ radio }) => radio.isInUse && !office.logbook.isPractice);
    return real.map(({ radio, desk, transmitter: own }) => ({
      splitHz: radio.current.rig.splitHz,
      operator: office.settings.current.sharing.operator,
      computer: this.#computer,
      number: radio.index + 1,
      activeNumber: transmitter.switchedTo + 1,
      hz: radio.current.hz,
      mode: radio.current.mode,
      call: office.logbook.view()?.contents.station.call ?? '',
      running: desk.state.running,
      transmitting: own.state.transmitting,
    }));
  }

  #scoreSoon(): void {
    if (!this.#addresses?.score.length) return;
    this.#scoreTimer ??= setTimeout(() => {
      this.#scoreTimer = undefined;
      const { logbook } = this.#shack.office;
      if (!logbook.isOpen || logbook.isPractice || logbook.log.rules.contest.general) return;
      const xml = scoreDocument(logbook.log, { version: this.#version, nowMs: Date.now() });
      this.#send('score', xml);
    }, SCORE_DELAY_MS);
  }

  #send(topic: Topic, xml: string): void {
    for (const address of new Set(this.#addresses?.[topic])) {
      void this.#destinations.get(address)?.send(xml);
    }
  }

  #showLamp(): void {
    this.#shack.lamps.set(N1MM_LAMP, this.#addresses && this.#lamp());
  }

  #lamp(): Lamp {
    if (this.#shack.office.logbook.isPractice) {
      return { state: 'off', why: 'practice is never sent.' };
    }
    if (this.#destinations.size === 0) return { state: 'off', why: 'no address is given.' };
    const problem = [...this.#destinations.values()].find((each) => each.problem)?.problem;
    if (problem) return { state: 'failed', why: problem };
    return { state: 'up', why: `sending to ${[...this.#destinations.keys()].join(', ')}.` };
  }
}
