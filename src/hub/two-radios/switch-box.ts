import { isDeepStrictEqual } from 'node:util';
import type { Focus } from '../../api/two-radios.ts';
import { bandOf } from '../../core/log/band.ts';
import type { Port } from '../../core/settings/devices.ts';
import { Otrsp, type Routing } from '../../hardware/otrsp/client.ts';
import type { Shack } from '../service.ts';

const LAMP = 'OTRSP';

/** Keeps the OTRSP switch that the settings name in step with the focus. */
export class SwitchBox {
  readonly #shack: Shack;
  readonly #focus: () => Focus;
  #port: Port | undefined;
  #box: Otrsp | undefined;
  #reopening = Promise.resolve();
  #closed = false;

  constructor(shack: Shack, focus: () => Focus) {
    this.#shack = shack;
    this.#focus = focus;
    shack.transmitter.switches.add(() => {
      if (!this.#port) return undefined;
      return this.#reopening.then(() => {
        this.#box?.route(this.#routing());
        return this.#box?.settled();
      });
    });
  }

  follow(): void {
    const { settings, logbook } = this.#shack.office;
    const { setup, otrsp } = settings.current.twoRadios;
    const isWanted = setup === 'so2r' && otrsp.port.path && !logbook.isPractice && !this.#closed;
    const port = isWanted ? otrsp.port : undefined;
    if (isDeepStrictEqual(port, this.#port)) return this.#box?.route(this.#routing());
    this.#port = port;
    // A switch that is opened or let go in mid-message could move it to the other radio.
    this.#shack.transmitter.abort();
    this.#reopening = this.#reopening.then(() => this.#reopen(port));
  }

  close(): Promise<void> {
    this.#closed = true;
    this.follow();
    return this.#reopening;
  }

  async #reopen(port: Port | undefined): Promise<void> {
    const { lamps } = this.#shack;
    const old = this.#box;
    this.#box = undefined;
    await old?.close();
    lamps.set(LAMP, undefined);
    if (port) this.#box = new Otrsp(port, this.#routing(), (lamp) => lamps.set(LAMP, lamp));
  }

  #routing(): Routing {
    const { settings, radios } = this.#shack.office;
    const { bandData } = settings.current.twoRadios.otrsp;
    return {
      ...this.#focus(),
      bands: bandData ? radios.map(({ current }) => bandOf(current.hz)) : [],
    };
  }
}
