import { type Country, readCty } from './cty-file.ts';
import { isAtSeaOrAloft, splitCall } from './shape.ts';

export type { Country };

const US_CALL = /^(?:[KNW]|A[A-L])/;
/** Guantanamo Bay has only the two-letter suffixes, which cty.dat cannot express. */
const MAINLAND_KG4 = /^KG4(?:[A-Z]|[A-Z]{3})$/;

/** The edition that a country file says that it is, as yyyy-mm-dd. */
export function dateOfCty(text: string): string | undefined {
  return /=VER(\d{4})(\d\d)(\d\d)/.exec(text)?.slice(1).join('-');
}

export class Countries {
  readonly text: string;
  /** The edition, as yyyy-mm-dd. */
  readonly date: string | undefined;
  readonly entities: readonly Country[];
  readonly #prefixes: ReadonlyMap<string, Country>;
  readonly #calls: ReadonlyMap<string, Country>;
  /** By its first character, the length of the longest prefix, to spare most lookups. */
  readonly #longest = new Map<string, number>();
  readonly #byPrefix: ReadonlyMap<string, Country>;
  #zones: Map<string, Record<'cq' | 'itu', Set<number>>> | undefined;

  constructor(ctyText: string, file = 'cty.dat') {
    const { entities, prefixes, calls } = readCty(ctyText, file);
    this.text = ctyText;
    this.date = dateOfCty(ctyText);
    this.entities = entities;
    this.#prefixes = prefixes;
    this.#calls = calls;
    for (const prefix of prefixes.keys()) {
      const first = prefix.charAt(0);
      this.#longest.set(first, Math.max(prefix.length, this.#longest.get(first) ?? 0));
    }
    this.#byPrefix = new Map(entities.map((country) => [country.prefix.toUpperCase(), country]));
  }

  /** Undefined for an unknown prefix, and for a station at sea or in the air. */
  lookup(text: string): Country | undefined {
    const call = text.trim().toUpperCase();
    const exact = this.#calls.get(call);
    if (exact) return exact;
    if (!call.includes('/')) return this.#byLongestPrefix(call);
    if (isAtSeaOrAloft(call)) return undefined;
    const { home, designator } = splitCall(call);
    if (designator === undefined) return this.lookup(home);
    if (!/^\d$/.test(designator)) return this.#byLongestPrefix(designator) ?? this.lookup(home);
    const moved = US_CALL.test(home)
      ? `K${designator}`
      : home.replace(/(?<=.)\d(?=\D*$)/, designator);
    return this.#byLongestPrefix(moved) ?? this.lookup(home);
  }

  byPrefix(primaryPrefix: string): Country | undefined {
    return this.#byPrefix.get(primaryPrefix.toUpperCase());
  }

  /** Every zone that the file gives to any prefix or call of this entity. */
  zonesOf({ prefix }: Country, kind: 'cq' | 'itu'): ReadonlySet<number> {
    if (!this.#zones) {
      this.#zones = new Map();
      for (const each of [...this.entities, ...this.#prefixes.values(), ...this.#calls.values()]) {
        const zones = this.#zones.get(each.prefix) ?? { cq: new Set(), itu: new Set() };
        this.#zones.set(each.prefix, { cq: zones.cq.add(each.cq), itu: zones.itu.add(each.itu) });
      }
    }
    return this.#zones.get(prefix)?.[kind] ?? new Set();
  }

  #byLongestPrefix(call: string): Country | undefined {
    const longest = MAINLAND_KG4.test(call)
      ? 2
      : Math.min(call.length, this.#longest.get(call.charAt(0)) ?? 0);
    for (let length = longest; length > 0; length--) {
      const country = this.#prefixes.get(call.slice(0, length));
      if (country) return country;
    }
    return undefined;
  }
}
