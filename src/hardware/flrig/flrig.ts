import type { Address } from '../../core/address.ts';
import {
  dialHzIn,
  NO_SPLIT_IN_SO2V,
  type PttOrder,
  type Reading,
  type Rig,
  Unsupported,
  type VfoName,
} from '../../core/radio/rig.ts';
import type { RigMode } from '../../core/settings/rig.ts';
import { connectionProblem, describeAddress } from '../../links/connection-problem.ts';
import type { Argument } from '../../links/xml-rpc-codec.ts';
import { XmlRpcLink } from '../../links/xml-rpc-link.ts';
import { CatPtt } from '../cat-ptt.ts';
import { nameOf, rigModeNamed } from './mode-names.ts';

/** A radio behind flrig. Polls ask one thing at a time, so PTT never waits behind a queue of them. */
export class Flrig implements Rig {
  readonly route: string;
  readonly #address: Address;
  readonly #link: XmlRpcLink;
  readonly #ptt: CatPtt;

  /** Outside SO2V it is empty, which to flrig is the VFO in use. */
  readonly #vfo: VfoName | '';

  constructor(address: Address, { vfo }: { vfo?: VfoName } = {}) {
    this.#vfo = vfo ?? '';
    this.route = `flrig on ${describeAddress(address)}`;
    this.#address = address;
    this.#link = new XmlRpcLink(address);
    const pttCall = (ptt: PttOrder) => ['rig.set_ptt', { int: ptt === 'off' ? 0 : 1 }] as const;
    this.#ptt = new CatPtt({ by: 'xmlRpc', address, calls: [pttCall('off')] }, async (ptt) => {
      await this.#call(...pttCall(ptt));
      await this.#checkRadio();
    });
  }

  async read(): Promise<Reading> {
    const mode = rigModeNamed(await this.#call(`rig.get_mode${this.#vfo}`));
    const hz = await this.#call(`rig.get_vfo${this.#vfo}`);
    const isSplit = !this.#vfo && Number(await this.#call('rig.get_split')) > 0;
    const splitHz = isSplit ? await this.#call(`rig.get_vfo${await this.#otherVfo()}`) : undefined;
    await this.#checkRadio();
    return { hz: dialHzIn(hz), mode, splitHz: splitHz ? dialHzIn(splitHz) : null, ritHz: 0 };
  }

  async setHz(hz: number): Promise<void> {
    await this.#call(`rig.set_vfo${this.#vfo}`, { double: hz });
  }

  async setMode(mode: RigMode): Promise<void> {
    await this.#call(`rig.set_mode${this.#vfo}`, await this.#nameOf(mode));
  }

  async setSplit(split: { hz: number; mode: RigMode } | null): Promise<void> {
    if (this.#vfo) throw new Unsupported(NO_SPLIT_IN_SO2V);
    if (split) {
      const vfo = await this.#otherVfo();
      await this.#call(`rig.set_mode${vfo}`, await this.#nameOf(split.mode));
      await this.#call(`rig.set_vfo${vfo}`, { double: split.hz });
    }
    await this.#call('rig.set_split', { int: split ? 1 : 0 });
  }

  async sendOn(vfo: VfoName): Promise<void> {
    await this.#call('rig.set_split', { int: vfo === 'B' ? 1 : 0 });
    await this.#checkRadio();
  }

  setRit(): Promise<void> {
    return Promise.reject(new Unsupported('flrig gives other programs no way to set RIT.'));
  }

  async sendRaw(bytes: readonly number[]): Promise<void> {
    const pairs = bytes.map((byte) => `x${byte.toString(16).padStart(2, '0').toUpperCase()}`);
    await this.#call('rig.cat_string', pairs.join(' '));
    await this.#checkRadio();
  }

  setPtt(ptt: PttOrder): Promise<void> {
    return this.#ptt.set(ptt);
  }

  async close(): Promise<void> {
    this.#ptt.close();
    this.#link.close();
  }

  /** With no radio it makes up 14070 kHz and USB, and takes every order without a word. */
  async #checkRadio(): Promise<void> {
    if (['', 'NONE'].includes(await this.#call('rig.get_xcvr')))
      throw new Error('flrig has no radio. Switch the radio on, and initialise it in flrig.');
  }

  async #otherVfo(): Promise<string> {
    return (await this.#call('rig.get_AB')) === 'B' ? 'A' : 'B';
  }

  async #nameOf(mode: RigMode): Promise<string> {
    const name = nameOf(mode, await this.#explained(this.#link.list('rig.get_modes')));
    if (!name) throw new Unsupported(`flrig lists no ${mode} for this radio.`);
    return name;
  }

  async #call(method: string, ...args: Argument[]): Promise<string> {
    return String(await this.#explained(this.#link.call(method, ...args)));
  }

  #explained<T>(answer: Promise<T>): Promise<T> {
    return answer.catch((error: unknown) => {
      throw new Error(connectionProblem(error, this.#address, 'Is flrig running?'));
    });
  }
}
