import { setTimeout as delay } from 'node:timers/promises';
import type { Address } from '../../core/address.ts';
import type { CopyEvent } from '../../core/copy/copy-event.ts';
import type { EngineListener, TextEngine, Tuning } from '../../core/copy/text-engine.ts';
import { connectionProblem, describeAddress } from '../../links/connection-problem.ts';
import { Guard } from '../../links/guard.ts';
import { XmlRpcLink } from '../../links/xml-rpc-link.ts';
import { charactersOf, TextCleaner } from '../../core/copy/text-cleaner.ts';
import { nowSeconds, Reporter } from '../text/reporter.ts';
import { ABORT, adviceOn, MODEMS, textOf } from './codec.ts';
import { FldigiKeyer } from './keyer.ts';
import { PaneReader } from './pane-reader.ts';
import { FldigiTuner } from './tuner.ts';

const POLL_MS = 50;
const LOOK_EVERY_MS = 400;
const RETRY_MS = 500;
const CLOSE_WITHIN_MS = 3000;

export function openFldigi(address: Address, listener: EngineListener): TextEngine {
  return new FldigiEngine(address, listener);
}

/** fldigi pushes nothing, so one loop makes every call, one at a time. */
class FldigiEngine implements TextEngine {
  readonly keyer: FldigiKeyer;
  readonly #address: Address;
  readonly #report: Reporter;
  readonly #link: XmlRpcLink;
  readonly #tuner: FldigiTuner;
  readonly #pane: PaneReader;
  readonly #guard = new Guard();
  readonly #cleaner = new TextCleaner();
  readonly #running: Promise<void>;
  /** Undefined while it is not connected. */
  #version: string | undefined;
  #modem = '';
  #isTuned = false;
  #everConnected = false;
  #justEchoed = false;
  #lookAtMs = 0;
  #woken = false;
  #endNap: (() => void) | undefined;
  #life: 'open' | 'closing' | 'closed' = 'open';

  constructor(address: Address, listener: EngineListener) {
    this.#address = address;
    this.#report = new Reporter(listener);
    this.#link = new XmlRpcLink(address);
    this.#tuner = new FldigiTuner(this.#link);
    this.#pane = new PaneReader(this.#link);
    this.keyer = new FldigiKeyer(this.#link, {
      problem: () => (this.#isUp ? undefined : 'fldigi is not connected.'),
      modem: () => MODEMS.get(this.#tuner.tuning.wanted?.mode ?? '') ?? this.#modem,
      wake: () => this.#wake(),
      keying: () => this.#guard.post({ by: 'xmlRpc', address, calls: ABORT.map((call) => [call]) }),
    });
    this.#report.lamp('connecting', `looking for ${describeAddress(address)}.`);
    this.#running = this.#run();
  }

  get #isUp(): boolean {
    return this.#life === 'open' && this.#isTuned;
  }

  tune(tuning: Tuning): void {
    this.#tuner.tuning.want(tuning);
    this.#wake();
  }

  async close(): Promise<void> {
    if (this.#life === 'open') this.#life = 'closing';
    this.keyer.fail('the link to fldigi was closed.');
    this.#wake();
    if (this.keyer.isKeyed) {
      await Promise.race([this.#running, delay(CLOSE_WITHIN_MS, undefined, { ref: false })]);
    }
    this.#life = 'closed';
    this.#link.close();
    this.#wake();
    await this.#running;
    this.keyer.lost('the link to fldigi was closed before it had stopped.');
    this.#guard.dismiss();
  }

  async #run(): Promise<void> {
    while (this.#life === 'open' || (this.#life === 'closing' && this.keyer.isKeyed)) {
      this.#woken = false;
      if (!this.keyer.isKeyed) this.#guard.dismiss();
      try {
        await this.keyer.unkey();
        await (this.#life === 'open' ? this.#round() : this.#watchItStop());
        await this.#nap(POLL_MS);
      } catch (error) {
        if (this.#life === 'open') this.#lost(error);
        await this.#nap(RETRY_MS);
      }
    }
  }

  async #round(): Promise<void> {
    this.#version ??= await this.#greet();
    await this.#poll();
    if (!this.keyer.isKeyed) {
      const wrote = await this.#tuner.write();
      if (wrote || performance.now() >= this.#lookAtMs) await this.#look();
      // It cannot transmit until a new modem has started.
      if (wrote) return;
    }
    await this.keyer.act();
  }

  async #greet(): Promise<string> {
    const version = (await this.#read('fldigi.version')).slice(0, 20);
    // What it copied before we first came is old news; what it copied during a break is not.
    if (!this.#everConnected) {
      await this.#read('rx.get_data');
      if ((await this.#read('main.get_trx_state')) === 'TX') this.keyer.stopLeftOver();
    }
    this.#everConnected = true;
    return version;
  }

  async #poll(): Promise<void> {
    const readStream = async (): Promise<string> =>
      this.#cleaner.clean(await this.#read('rx.get_data'));
    let stream = await readStream();
    const atSeconds = nowSeconds();
    const readsPane = this.#modem.includes('PSK');
    if (!readsPane) this.#pane.forget();
    let fromPane: CopyEvent[] | undefined;
    try {
      fromPane = readsPane ? await this.#pane.read() : undefined;
      // What came between the two reads would print again, if the stream had to stand in next time.
      if (fromPane?.length) stream += await readStream();
      const state = await this.#read('main.get_trx_state');
      const echo = await this.#read('tx.get_data');
      // The pane also shows what fldigi sends, a moment before or after the echo tells of it.
      if (echo || this.#justEchoed) {
        fromPane = undefined;
        this.#pane.discardLast();
      }
      this.#justEchoed = echo !== '';
      this.keyer.observe(state, echo);
    } finally {
      this.#report.copy(fromPane ?? charactersOf(stream, atSeconds));
    }
  }

  async #watchItStop(): Promise<void> {
    // This call waits for fldigi's window to act on the requests before it.
    await this.#read('tx.get_data');
    this.keyer.observe(await this.#read('main.get_trx_state'), '');
  }

  async #look(): Promise<void> {
    const { panel, retuned } = await this.#tuner.look();
    if (this.#life !== 'open') return;
    this.#lookAtMs = performance.now() + LOOK_EVERY_MS;
    this.#modem = panel.modem;
    this.#isTuned = true;
    this.#report.retuned(retuned);
    const { wanted } = this.#tuner.tuning;
    const advice = wanted && adviceOn(panel, wanted);
    const place = describeAddress(this.#address);
    this.#report.lamp('up', advice ?? `version ${this.#version} on ${place}, in ${panel.modem}.`);
  }

  #lost(error: unknown): void {
    this.#version = undefined;
    this.#isTuned = false;
    this.#lookAtMs = 0;
    this.#tuner.tuning.forget();
    const warning = this.keyer.isKeyed ? ' It may still be transmitting: check the radio.' : '';
    this.keyer.lost('the link to fldigi was lost.');
    const why = connectionProblem(error, this.#address, 'Is fldigi running?');
    this.#report.lamp('failed', why + warning);
    this.#woken = false;
  }

  async #read(method: string): Promise<string> {
    return textOf(await this.#link.call(method));
  }

  #wake(): void {
    this.#woken = true;
    this.#endNap?.();
  }

  async #nap(ms: number): Promise<void> {
    if (this.#woken) return;
    let timer;
    await new Promise<void>((resolve) => {
      this.#endNap = resolve;
      timer = setTimeout(resolve, ms);
    });
    clearTimeout(timer);
  }
}
