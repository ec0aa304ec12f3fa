import { isDeepStrictEqual } from 'node:util';
import type { Lamp } from '../../core/lamp.ts';
import { nameAt } from '../../core/radio/two-radios.ts';
import type { Screen } from './pages.ts';

/** The status of each connection, by the name that the operator sees. */
export class Lamps {
  readonly #lamps = new Map<string, Lamp>();
  readonly #publish: () => void;

  constructor(screen: Screen) {
    this.#publish = screen.publish(() => ({ type: 'lamps', lamps: this.all }));
  }

  get all(): Record<string, Lamp> {
    return Object.fromEntries(this.#lamps);
  }

  /** For a set of lamps that come and go together. The function that it returns shows them anew. */
  group(current: () => ReadonlyMap<string, Lamp>, radio = 0): () => void {
    let shown: ReadonlyMap<string, Lamp> = new Map();
    const show = (): void => {
      const names = [...shown.keys(), ...(shown = current()).keys()];
      for (const name of names) this.set(nameAt(name, radio), shown.get(name));
    };
    show();
    return show;
  }

  /** Undefined removes it: what is switched off takes no room on the screen. */
  set(name: string, lamp: Lamp | undefined): void {
    if (isDeepStrictEqual(lamp, this.#lamps.get(name))) return;
    if (lamp) this.#lamps.set(name, lamp);
    else this.#lamps.delete(name);
    this.#publish();
  }
}
