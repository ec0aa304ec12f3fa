import type { Tuning } from '../../core/copy/text-engine.ts';
import type { XmlRpcLink } from '../../links/xml-rpc-link.ts';
import { SharedTuning } from '../text/shared-tuning.ts';
import { carrierHzOf, MODEMS, needsReverse, type Panel, textOf, tuningOn } from './codec.ts';

/** Sets fldigi's modem and reads it back. The dial is never touched: the radio has one owner. */
export class FldigiTuner {
  readonly tuning = new SharedTuning();
  readonly #link: XmlRpcLink;

  constructor(link: XmlRpcLink) {
    this.#link = link;
  }

  /** True if there was anything to write. */
  async write(): Promise<boolean> {
    const link = this.#link;
    const wanted = this.tuning.wanted;
    const change = this.tuning.takeUnwritten();
    const modem = wanted && MODEMS.get(wanted.mode);
    if (!modem || Object.keys(change).length === 0) return false;

    if (change.mode && (await link.call('modem.get_name')) !== modem) {
      await link.call('modem.set_by_name', modem);
    }
    if (change.afc !== undefined) await link.call('main.set_afc', change.afc);
    if (change.squelch !== undefined) await link.call('main.set_squelch', change.squelch);
    // On a fresh start the lock comes off first, to bring the transmitter to our tones as well.
    if (change.net || change.mode) await link.call('main.set_lock', false);
    if (change.markHz !== undefined && modem === 'RTTY') {
      const sideband = textOf(await link.call('main.get_wf_sideband'));
      await link.call('main.set_reverse', needsReverse(wanted, sideband));
    }
    if (change.markHz !== undefined || change.net) {
      await link.call('modem.set_carrier', { int: carrierHzOf(wanted) });
    }
    if (change.net === false) await link.call('main.set_lock', true);
    return true;
  }

  /** The panel, and what the operator has changed on it. */
  async look(): Promise<{ panel: Panel; retuned: Partial<Tuning> }> {
    const text = async (method: string): Promise<string> =>
      textOf(await this.#link.call(method)).slice(0, 40);
    const isOn = async (method: string): Promise<boolean> => (await text(method)) === '1';
    const panel = {
      modem: await text('modem.get_name'),
      carrierHz: Number(await text('modem.get_carrier')),
      sideband: await text('main.get_wf_sideband'),
      reverse: await isOn('main.get_reverse'),
      afc: await isOn('main.get_afc'),
      squelch: await isOn('main.get_squelch'),
      locked: await isOn('main.get_lock'),
      status: await text('main.get_status1'),
    };
    const { wanted } = this.tuning;
    const seen = wanted && MODEMS.has(wanted.mode) && tuningOn(panel, wanted);
    return { panel, retuned: seen ? this.tuning.observe(seen) : {} };
  }
}
