import { onTestFinished } from 'vitest';
import { Relay } from '../../../src/bridges/mmtty/relay.ts';
import { until } from '../../links/loopback.ts';

export const RELAY_WINDOW = 0x1a2b;
const ENGINE_WINDOW = 0x3c4d;
const NET = 0b1000;
const REPORTS = { baud: 0x8006, mark: 0x8007, space: 0x8008, switches: 0x8009 };

/**
 * MMTTY's remote mode as its manual gives it, behind the relay's window. Its transmitter moves only
 * when the test says.
 */
export class StandInMmtty {
  readonly posted: { w: number; l: number }[] = [];
  /** The switches are for the third demodulator, with the band-pass filter and AFC. */
  readonly panel = { baud: 4545, mark: 1275, space: 1445, switches: 0b100110 };
  /** The text of each time that it was keyed. */
  readonly overs: string[] = [];
  /** Where it sends with NET off. */
  defaultTones = { mark: 2125, space: 2295 };
  reports = Object.keys(REPORTS);
  baudIsFixed = false;
  /** What its decoder makes of what it sends. */
  echo = (text: string) => text;
  isHung = false;
  transmitting = false;
  finishing = false;
  unsent = '';
  #hear?: (message: { w: number; l: number }) => void;

  readonly window = {
    handle: RELAY_WINDOW,
    listen: (hear) => (this.#hear = hear),
    post: (to, message) => to === ENGINE_WINDOW && this.#obey(message),
    close: () => {},
  };

  say(w: number, l: number) {
    setImmediate(() => this.#hear?.({ w, l }));
  }

  start() {
    this.say(0x800f, 1234);
    this.say(0x8000, ENGINE_WINDOW);
    this.say(0x8002, 0);
  }

  print(text: string) {
    for (const character of text) this.say(0x8003, character.charCodeAt(0));
  }

  set(change: object) {
    Object.assign(this.panel, change);
    const shown = this.transmitting ? { ...this.panel, ...this.sendsOn } : this.panel;
    for (const name of this.reports) this.say(REPORTS[name], shown[name]);
  }

  get sendsOn() {
    const { mark, space } = this.panel.switches & NET ? this.panel : this.defaultTones;
    return { mark, space };
  }

  key(on: boolean) {
    if (on === this.transmitting) return;
    if (on) this.overs.push('');
    this.transmitting = on;
    this.finishing = false;
    this.say(0x8004, Number(on));
    this.set({});
  }

  /** Sends that many characters, once it has them. */
  async transmit(count: number) {
    await until(() => this.unsent.length >= count);
    const text = this.unsent.slice(0, count);
    this.unsent = this.unsent.slice(count);
    this.overs.push(this.overs.pop() + text);
    this.print(this.echo(text));
    if (this.finishing && !this.unsent) this.key(false);
  }

  #obey({ w, l }) {
    this.posted.push({ w, l });
    if (this.isHung) return;
    if (w === 0 || w === 7) this.set({});
    if (w === 0) this.say(0x8004, Number(this.transmitting));
    if (w === 3 && l === 4) this.unsent = '';
    if (w === 3 && l === 1) this.finishing = true;
    if (w === 3 && (l === 0 || (l === 1 && !this.unsent))) this.key(false);
    if (w === 3 && l === 2) this.key(true);
    if (w === 4 && this.transmitting) this.unsent += String.fromCharCode(l);
    if (w === 8 && !this.baudIsFixed) this.set({ baud: l });
    if (w === 9) this.set({ mark: l });
    if (w === 10) this.set({ space: l });
    if (w === 11) this.set({ switches: l });
    if (w === 27) this.defaultTones = { mark: l & 0xffff, space: (l & 0xffff) + (l >> 16) };
  }
}

/** The real relay on a free port, with an engine that has yet to `start`. */
export async function startRelay() {
  const mmtty = new StandInMmtty();
  const news: string[] = [];
  const relay = new Relay(mmtty.window, (text) => news.push(text));
  onTestFinished(() => relay.close());
  return { mmtty, relay, news, address: await relay.listen({ host: '127.0.0.1', port: 0 }) };
}
