import type { WsjtxView } from '../../api/wsjtx-messages.ts';
import { WsjtxClient } from '../../bridges/wsjtx/client.ts';
import type { Message } from '../../bridges/wsjtx/messages.ts';
import type { Peer } from '../../bridges/wsjtx/peer.ts';
import { readAddress } from '../../core/address.ts';
import { Problems } from '../../core/formats/problems.ts';
import { type LoggedQso, loggedQsoSchema, loggedQsosIn } from '../../core/ft8/logged-qso.ts';
import type { Datagrams } from '../../links/udp-listener.ts';
import { type Clock, isoTime } from '../base/clock.ts';
import { Refusal, type ReportProblem } from '../base/refusal.ts';
import type { StoredHistory } from '../lists/history-file.ts';
import { WsjtxAdmission } from '../logbook/admission/from-wsjtx.ts';
import type { HeldList } from '../logbook/admission/held-list.ts';
import type { Logbook } from '../logbook/logbook.ts';
import { isLargeFile } from '../logbook/long-work.ts';
import type { Position } from '../operating/position.ts';
import type { Transmitter } from '../radio/transmit/transmitter.ts';
import type { Lamps } from '../server/lamps.ts';
import type { Screen } from '../server/pages.ts';
import { long } from '../server/long-routes.ts';
import type { Feature, RoutesAt } from '../server/routes.ts';
import type { FollowedSettings } from '../settings/live-settings.ts';
import { CatchUp, usualLogPath } from './catch-up.ts';
import { Instance } from './instance.ts';
import { RadioSharing } from './radio-sharing.ts';
import { Viewer } from './view.ts';

const NAME = 'WSJT-X';
/** Decodes come in bursts, and each burst is ranked and drawn once. */
const BURST_ENDS_MS = 2;
const LONGEST_BURST_MS = 100;

interface Parts {
  /** The first radio's. */
  readonly position: Position;
  readonly transmitter: Transmitter;
  readonly settings: FollowedSettings;
  readonly logbook: Logbook;
  readonly held: HeldList;
  readonly history: StoredHistory;
  readonly screen: Screen;
  readonly lamps: Lamps;
  readonly report: ReportProblem;
  /** In place of the socket. */
  readonly datagrams?: Datagrams;
}

interface Wsjtx extends Feature<RoutesAt<'wsjtx'>> {
  /** The name of one that has Enable Tx on. */
  readonly armedProgram: () => string | undefined;
}

export function startWsjtx(parts: Parts): Wsjtx {
  const bridge = new WsjtxBridge(parts);
  return {
    routes: {
      'GET wsjtx': () => bridge.view(),
      'POST wsjtx/answer': ({ body }) => bridge.answer(body.id),
      'POST wsjtx/choose': ({ body }) => bridge.choose(body.key),
      'POST wsjtx/catch-up': long(
        'changes',
        ({ upload }) => isLargeFile(upload),
        ({ upload }) => bridge.catchUp.fromUpload(upload),
      ),
    },
    armedProgram: () => bridge.view().instances.find(({ txEnabled }) => txEnabled)?.name,
    close: () => bridge.close(),
  };
}

/** Joins every running WSJT-X to the log, the radio, the transmitter and the page. */
class WsjtxBridge {
  readonly catchUp: CatchUp;
  readonly #parts: Parts;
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

  constructor(parts: Parts) {
    const { held, logbook, settings, position, screen } = parts;
    const changed = (): void => this.#changed();
    this.#parts = parts;
    this.#viewer = new Viewer({ ...parts, radio: position.radio });
    this.#sharing = new RadioSharing({ ...parts, radio: position.radio }, () => [
      ...this.#instances.values(),
    ]);
    this.#publish = screen.publish(() => ({ type: 'wsjtx', ...this.view() }));
    this.#admission = new WsjtxAdmission(parts).on('change', changed);
    held.on('change', changed);
    this.catchUp = new CatchUp(parts, this.#admission, changed);
    position.on('escape', () => this.#instances.forEach((instance) => instance.halt()));
    logbook.on('updated', changed).on('rescored', changed);
    logbook.on('switched', () => {
      changed();
      this.#catchUpAll();
      this.#followChosen();
    });
    position.radio.on('qsy', ({ hz, signalHz, band, mode }) => {
      if (hz ?? signalHz) return;
      if (band) this.#followBandChoice();
      else if (mode) this.#followChosen();
    });
    position.radio.on('change', () => {
      this.#sharing.followOurMode();
      if (this.#instances.size > 0) changed();
    });
    settings.on('change', () => this.#applySettings());
    this.#applySettings();
  }

  get #chosen(): Instance | undefined {
    const all = [...this.#instances.values()];
    return all.find(({ key }) => key === this.#chosenKey) ?? all[0];
  }

  view(): WsjtxView {
    const views = [...this.#instances.values()].map((instance) => this.#viewer.of(instance));
    const chosen = this.#chosen?.key ?? null;
    const apart = this.#chosen && this.#sharing.apartFrom(this.#chosen);
    const ofAll = [apart, this.#admission.warning, this.catchUp.warning].flatMap(
      (text) => text ?? [],
    );
    return {
      instances: views.map(({ summary }) => summary).sort((a, b) => a.name.localeCompare(b.name)),
      chosen,
      periods: views.find(({ summary }) => summary.key === chosen)?.periods ?? [],
      warnings: [...new Set([...ofAll, ...views.flatMap(({ warnings }) => warnings)])],
    };
  }

  answer(decodeId: number): void {
    const { transmitter } = this.#parts;
    if (transmitter.state.transmitting && !this.#sharing.isOnAir) {
      throw new Refusal('Not answered: Stuntbox itself is transmitting.');
    }
    for (const instance of this.#instances.values()) {
      const decode = instance.periods.decodes.find(({ id }) => id === decodeId);
      if (!decode) continue;
      this.#turnTo(instance);
      this.#sharing.retuned(instance);
      return instance.answer(decode);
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
    if (!this.#parts.settings.current.wsjtx.colours) return;
    for (const instance of this.#instances.values()) {
      instance.colour(this.#viewer.rank(instance, instance.periods.newest));
    }
  }

  #applySettings(): void {
    if (this.#closed) return;
    const { settings } = this.#parts;
    const { enabled, address, forwardTo, logPath } = settings.current.wsjtx;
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
  }

  #listen(address: string, forwardTo: readonly string[]): WsjtxClient | undefined {
    const here = readAddress(address);
    if (!here) return undefined;
    const others = forwardTo.filter((to) => to !== address).flatMap((to) => readAddress(to) ?? []);
    return new WsjtxClient(here, others, this.#parts.datagrams)
      .on('lamp', () => this.#showLamp())
      .on('appeared', (peer) => this.#add(peer))
      .on('message', (peer, message) => this.#instances.get(peer)?.hear(message))
      .on('logged', (message) => {
        const news = loggedQsosOf(message, this.#parts.logbook.clock).filter((logged) =>
          this.#admission.arrive(logged),
        );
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
    const { report, position } = this.#parts;
    const { control } = position.radio;
    control?.unkey();
    const outcome = control?.isUp
      ? ', so we are unkeying the radio'
      : '. Check that the radio has unkeyed';
    report(`${peer.id} was lost while it was transmitting${outcome}.`);
  }

  #showLamp(): void {
    this.#parts.lamps.set(NAME, this.#client?.lamp);
  }

  #add(peer: Peer): void {
    const instance = new Instance(peer, this.#parts.logbook.clock);
    this.#instances.set(peer, instance);
    instance.on('change', () => this.#changed());
    instance.on('taken', () => {
      this.#turnTo(instance);
      this.#sharing.enabled(instance);
    });
    instance.on('status', () => this.#sharing.police(instance));
    instance.on('retuned', () => instance === this.#chosen && this.#followChosen());
    instance.on('lostOnAir', () => this.#unkeyAfter(instance));
    instance.on('heard', (station) =>
      this.#parts.position.emit('heard', { ...station, source: NAME }),
    );
    this.#catchUpAll();
  }

  #catchUpAll(): void {
    const { enabled, logPath } = this.#parts.settings.current.wsjtx;
    if (!enabled || this.#closed) return;
    for (const path of [logPath, ...[...this.#instances.keys()].map(usualLogPath)]) {
      if (path) this.catchUp.fromPath(path);
    }
  }

  #turnTo(instance: Instance): void {
    this.#chosenKey = instance.key;
    this.#changed();
  }

  /** Without radio control we cannot move WSJT-X, only turn to one that is on that band. */
  #followBandChoice(): void {
    const apart = this.#chosen && this.#sharing.apartFrom(this.#chosen);
    if (!apart) return;
    const there = [...this.#instances.values()].find(
      (each) => each.setup && !this.#sharing.apartFrom(each),
    );
    if (there) this.#turnTo(there);
    else this.#parts.report(apart);
    this.#followChosen();
  }

  #followChosen(): void {
    const chosen = this.#chosen;
    if (chosen?.setup) this.#sharing.retuned(chosen);
  }
}

function loggedQsosOf(message: Message<'QSOLogged' | 'LoggedADIF'>, clock: Clock): LoggedQso[] {
  if (message.type === 'LoggedADIF') return loggedQsosIn(message.adif ?? '', new Problems(''));
  const { reportSent, exchangeSent, myGrid, reportReceived, exchangeReceived, dxGrid } = message;
  const logged = loggedQsoSchema.parse({
    time: message.timeOff ?? message.timeOn ?? isoTime(clock),
    call: message.dxCall,
    hz: message.txFrequency,
    mode: message.mode,
    sent: { report: reportSent, exchange: exchangeSent, grid: myGrid },
    received: { report: reportReceived, exchange: exchangeReceived, grid: dxGrid },
    myCall: message.myCall,
    operator: message.operatorCall,
    name: message.name,
    power: message.txPower,
    comment: message.comments,
  });
  return logged.call ? [logged] : [];
}
