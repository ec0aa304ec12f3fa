import type { WsjtxView } from '../../api/wsjtx-messages.ts';
import { WsjtxClient } from '../../bridges/wsjtx/client.ts';
import type { Peer } from '../../bridges/wsjtx/peer.ts';
import { readAddress } from '../../core/address.ts';
import { WsjtxAdmission } from '../admission/from-wsjtx.ts';
import { Refusal } from '../refusal.ts';
import type { Shack } from '../service.ts';
import { CatchUp, usualLogPath } from './catch-up.ts';
import { Instance } from './instance.ts';
import { loggedQsosOf } from './logged-qsos.ts';
import { RadioSharing } from './radio-sharing.ts';
import { Viewer } from './view.ts';

const NAME = 'WSJT-X';
/** Decodes come in bursts, and each burst is ranked and drawn once. */
const BURST_ENDS_MS = 2;
const LONGEST_BURST_MS = 100;

/** Joins every running WSJT-X to the log, the radio, the transmitter and the page. */
export class WsjtxBridge {
  readonly catchUp: CatchUp;
  readonly #shack: Shack;
  readonly #admission: WsjtxAdmission;
  readonly #viewer: Viewer;
  readonly #sharing: RadioSharing;
  readonly #instances = new Map<Peer, Instance>();
  readonly #publish: () => void;
  #client: WsjtxClient | undefined;
  #chosenKey: string | undefined;
  #applied = { link: '', logPath: '' };
  #burst: { startMs: number; timer: NodeJS.Timeout } | undefined;
  #closed = false;

  constructor(shack: Shack) {
    const { office, position, pages } = shack;
    const changed = (): void => this.#changed();
    this.#shack = shack;
    this.#viewer = new Viewer(office, position.radio);
    this.#sharing = new RadioSharing(shack, () => [...this.#instances.values()]);
    this.#publish = pages.publish(() => ({ type: 'wsjtx', ...this.view() }));
    this.#admission = new WsjtxAdmission(office).on('change', changed);
    office.held.on('change', changed);
    this.catchUp = new CatchUp(office, this.#admission, changed);
    position.on('escape', () => this.#instances.forEach((instance) => instance.halt()));
    office.logbook.on('updated', changed).on('rescored', changed);
    office.logbook.on('switched', () => {
      changed();
      this.#catchUpAll();
      this.#followChosen();
    });
    position.radio.on('qsy', ({ hz, signalHz, band, mode }) => {
      if (mode && !(hz ?? signalHz ?? band)) this.#followChosen();
    });
    office.settings.on('change', () => this.#applySettings());
    this.#applySettings();
  }

  get #chosen(): Instance | undefined {
    const all = [...this.#instances.values()];
    return all.find(({ key }) => key === this.#chosenKey) ?? all[0];
  }

  view(): WsjtxView {
    const views = [...this.#instances.values()].map((instance) => this.#viewer.of(instance));
    const chosen = this.#chosen?.key ?? null;
    const ofAll = [this.#admission.warning, this.catchUp.warning].flatMap((text) => text ?? []);
    return {
      instances: views.map(({ summary }) => summary).sort((a, b) => a.name.localeCompare(b.name)),
      chosen,
      periods: views.find(({ summary }) => summary.key === chosen)?.periods ?? [],
      warnings: [...new Set([...ofAll, ...views.flatMap(({ warnings }) => warnings)])],
    };
  }

  answer(decodeId: number): void {
    const { office, transmitter } = this.#shack;
    if (office.logbook.isPractice) throw new Refusal('Nothing is transmitted during practice.');
    if (transmitter.state.transmitting && !this.#sharing.isOnAir) {
      throw new Refusal('Not answered: Stuntbox itself is transmitting.');
    }
    for (const instance of this.#instances.values()) {
      const decode = instance.periods.decodes.find(({ id }) => id === decodeId);
      if (decode) return instance.answer(decode);
    }
    throw new Refusal('That decode is too old to answer. Wait to hear the station again.', 404);
  }

  choose(key: string): void {
    const instance = [...this.#instances.values()].find((each) => each.key === key);
    if (!instance) throw new Refusal(`${key} is not heard.`, 404);
    this.#turnTo(instance);
    this.#sharing.take(instance);
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#stopListening();
    this.#sharing.close();
    clearTimeout(this.#burst?.timer);
    await this.catchUp.close();
    this.#admission.close();
  }

  #changed(): void {
    this.#sharing.followAir();
    if (this.#closed) return;
    const nowMs = performance.now();
    this.#burst ??= { startMs: nowMs, timer: setTimeout(() => this.#show(), BURST_ENDS_MS) };
    if (nowMs - this.#burst.startMs < LONGEST_BURST_MS) this.#burst.timer.refresh();
  }

  #show(): void {
    this.#burst = undefined;
    this.#publish();
    if (!this.#shack.office.settings.current.wsjtx.colours) return;
    for (const instance of this.#instances.values()) {
      instance.colour(this.#viewer.rank(instance, instance.periods.newest));
    }
  }

  #applySettings(): void {
    if (this.#closed) return;
    const { office } = this.#shack;
    const { enabled, address, forwardTo, logPath } = office.settings.current.wsjtx;
    const was = this.#applied;
    const now = (this.#applied = {
      link: enabled ? [address, ...forwardTo].join(' ') : '',
      logPath: enabled ? logPath : '',
    });
    if (now.link !== was.link) {
      this.#stopListening();
      this.#client = enabled ? this.#listen(address, forwardTo) : undefined;
      this.#showLamp();
    }
    if (now.logPath !== was.logPath) {
      this.#catchUpAll();
      this.#changed();
    }
    this.#sharing.followOurMode();
  }

  #listen(address: string, forwardTo: readonly string[]): WsjtxClient | undefined {
    const here = readAddress(address);
    if (!here) return undefined;
    const others = forwardTo.filter((to) => to !== address).flatMap((to) => readAddress(to) ?? []);
    return new WsjtxClient(here, others)
      .on('lamp', () => this.#showLamp())
      .on('appeared', (peer) => this.#add(peer))
      .on('message', (peer, message) => this.#instances.get(peer)?.hear(message))
      .on('logged', (message) => {
        const news = loggedQsosOf(message).filter((logged) => this.#admission.arrive(logged));
        const source = [...this.#instances.values()].find(({ peer }) => peer.id === message.id);
        if (!source || news.length === 0) return;
        this.#turnTo(source);
        this.#sharing.logged(source);
      })
      .on('gone', (peer) => {
        const instance = this.#instances.get(peer);
        if (this.#client && instance?.sending.transmitting) this.#unkeyAfter(instance);
        instance?.close();
        this.#instances.delete(peer);
        this.#changed();
      });
  }

  /** It is we who are leaving, so whatever is on the air is left alone. */
  #stopListening(): void {
    const client = this.#client;
    this.#client = undefined;
    client?.close();
  }

  #unkeyAfter({ peer }: Instance): void {
    const { office, position } = this.#shack;
    const { control } = position.radio;
    control?.unkey();
    const outcome = control?.isUp
      ? ', so we are unkeying the radio'
      : '. Check that the radio has unkeyed';
    office.report(`${peer.id} was lost while it was transmitting${outcome}.`);
  }

  #showLamp(): void {
    this.#shack.lamps.set(NAME, this.#client?.lamp);
  }

  #add(peer: Peer): void {
    const instance = new Instance(peer);
    this.#instances.set(peer, instance);
    instance.on('change', () => this.#changed());
    instance.on('taken', () => {
      this.#turnTo(instance);
      this.#sharing.enabled(instance);
    });
    instance.on('status', () => this.#sharing.police(instance));
    instance.on('retuned', () => instance === this.#chosen && this.#followChosen());
    instance.on('lostOnAir', () => this.#unkeyAfter(instance));
    instance.on('heard', (station) => {
      const { office, position } = this.#shack;
      if (!office.logbook.isPractice) position.emit('heard', { ...station, source: NAME });
    });
    this.#catchUpAll();
  }

  #catchUpAll(): void {
    const { enabled, logPath } = this.#shack.office.settings.current.wsjtx;
    if (!enabled || this.#closed) return;
    for (const path of [logPath, ...[...this.#instances.keys()].map(usualLogPath)]) {
      if (path) this.catchUp.fromPath(path);
    }
  }

  #turnTo(instance: Instance): void {
    this.#chosenKey = instance.key;
    this.#changed();
  }

  #followChosen(): void {
    const chosen = this.#chosen;
    if (chosen?.setup) this.#sharing.retuned(chosen);
  }
}
