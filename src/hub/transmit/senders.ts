import type { PttMethod } from '../../core/settings/sending.ts';
import type { RadioSettings } from '../../core/settings/settings.ts';
import type { Family } from '../../core/transmit/family.ts';
import type { Keyer, Ptt, Sender } from '../../core/transmit/keyer.ts';
import { Refusal } from '../refusal.ts';

/** Asked at each transmission. It gives the same object for as long as the device is the same, or a sentence that says what to set up. */
type Offer<Device> = () => Device | string;

/** The ways in which one radio can send and be keyed. The services offer theirs, and the settings choose. */
export class Senders {
  readonly #keyers = new Map<string, Offer<Keyer>>();
  readonly #ptts = new Map<PttMethod, Offer<Ptt>>();

  offer<F extends Family>(family: F, name: RadioSettings[`${F}Sender`], keyer: Offer<Keyer>): void {
    this.#keyers.set(`${family} ${name}`, keyer);
  }

  offerPtt(method: PttMethod, ptt: Offer<Ptt>): void {
    this.#ptts.set(method, ptt);
  }

  /** The one that the settings choose for this family of modes. Refuses if it is not set up. */
  chosen(radio: RadioSettings, family: Family): Sender {
    const name = radio[`${family}Sender`];
    const keyer = taken(
      this.#keyers.get(`${family} ${name}`),
      'no keyer is chosen for this mode (Shack, Keying).',
    );
    const { method, leadMs, tailMs } = radio.ptt[family];
    // The sidetone is for the operator's ears, and puts nothing on the air.
    if (method === 'vox' || method === 'keyer' || name === 'sidetone') return { keyer };
    const line = taken(this.#ptts.get(method), `PTT by ${method.toUpperCase()} is not set up.`);
    return { keyer, ptt: { line, leadMs, tailMs } };
  }
}

function taken<Device extends object>(offer: Offer<Device> | undefined, lacking: string): Device {
  const device = offer?.() ?? lacking;
  if (typeof device === 'string') throw new Refusal(`Not sent: ${device}`);
  return device;
}
