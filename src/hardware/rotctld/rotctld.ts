import type { Address } from '../../core/address.ts';
import { causeOf, type Reply } from '../rigctld/codec.ts';
import { HamlibLink } from '../rigctld/hamlib-link.ts';

const OUT_OF_RANGE = -1;

export function onCompass(degrees: number): number {
  return ((Math.round(degrees) % 360) + 360) % 360;
}

/** A rotator behind Hamlib's daemon. Each method rejects with a sentence that says why. */
export class Rotctld {
  readonly #link: HamlibLink;

  constructor(address: Address) {
    this.#link = new HamlibLink(address, { hint: 'Is rotctld running?' });
  }

  async azimuthDegrees(): Promise<number> {
    return (await this.#position()).azimuth;
  }

  async turnTo(degrees: number): Promise<void> {
    // The command must give an elevation, and any but the present one would tip the antenna.
    const { elevation } = await this.#position();
    const turn = (azimuth: number): Promise<Reply> => this.#link.ask(`P ${azimuth} ${elevation}`);
    const reply = await turn(onCompass(degrees));
    // A rotator that stops at south counts from -180 to 180.
    succeeded(reply.code === OUT_OF_RANGE ? await turn(onCompass(degrees) - 360) : reply);
  }

  async stop(): Promise<void> {
    succeeded(await this.#link.ask('S'));
  }

  close(): Promise<void> {
    return this.#link.close();
  }

  async #position(): Promise<{ azimuth: number; elevation: number }> {
    const [azimuth = NaN, elevation = 0] = succeeded(await this.#link.ask('p')).values.map(
      Number.parseFloat,
    );
    if (!Number.isFinite(azimuth + elevation))
      throw new Error('its answer is no heading. Is that rotctld’s port?');
    return { azimuth, elevation };
  }
}

function succeeded(reply: Reply): Reply {
  if (reply.code === 0) return reply;
  throw new Error(causeOf(reply.code));
}
