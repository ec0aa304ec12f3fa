import type { Scored } from '../contest/parties/joint-sheet.ts';
import { CONTINENTS } from '../contest/places.ts';
import type { Rules } from '../contest/rules.ts';
import type { Contact } from '../contest/scoring/contact.ts';
import { allValuesOf, type Pool } from '../contest/scoring/multipliers.ts';

export interface Place {
  readonly band: string;
  readonly mode: string;
}

/** A band, a mode or both, on which a multiplier counts anew. */
interface Slot extends Place {
  /** Empty where it counts once. */
  readonly name: string;
  readonly worked: ReadonlySet<string>;
}

interface Group {
  readonly name: string;
  readonly values: readonly string[];
}

/** One kind of multiplier. */
export interface Board {
  readonly label: string;
  readonly slots: readonly Slot[];
  /** The slot of the place asked about. */
  readonly here: Slot;
  /** How many there are to work; undefined for an open set, which lists only what is in the log. */
  readonly size: number | undefined;
  readonly groups: readonly Group[];
  /** Such as Japan for JA. */
  readonly fullNames: ReadonlyMap<string, string>;
}

interface Catalogue {
  readonly groups: readonly Group[];
  readonly fullNames: ReadonlyMap<string, string>;
}

/** With more slots than this, as in a VHF contest, those not yet used are left out. */
const MOST_SLOTS = 12;
const LONGEST_UNGROUPED = 100;
const NOBODY = { call: '', country: undefined };
const catalogues = new WeakMap<Pool, Catalogue | undefined>();

const contactAt = (
  { band, mode }: Place,
  time: string,
  them: Contact['them'] = NOBODY,
): Contact => ({
  them,
  band,
  mode,
  time,
  sent: {},
  received: {},
  forecast: true,
});

export function boardsOf({ rules, sheet }: Scored, place: Place, nowMs: number): Board[] {
  const time = new Date(nowMs).toISOString();
  return rules.scoring.pools.map((pool) => {
    const worked = sheet.workedIn(pool);
    const { slots, here } = slotsOf(rules, pool, { place, time, worked });
    if (!catalogues.has(pool)) catalogues.set(pool, catalogueOf(rules, pool, time));
    const { groups, fullNames = new Map<string, string>() } = catalogues.get(pool) ?? {};
    const listed = new Set(groups?.flatMap(({ values }) => values));
    const others = [...new Set(slots.flatMap((slot) => [...slot.worked]))]
      .filter((value) => !listed.has(value))
      .sort(inReadingOrder);
    return {
      label: pool.label,
      slots,
      here,
      size: groups && listed.size + others.length,
      groups: groups ? [...groups, { name: 'Others', values: others }] : byInitial(others),
      fullNames,
    };
  });
}

function slotsOf(
  rules: Rules,
  pool: Pool,
  o: { place: Place; time: string; worked: ReadonlyMap<string, ReadonlySet<string>> },
): Pick<Board, 'slots' | 'here'> {
  const scopeAt = (place: Place): string => pool.scopeOf(contactAt(place, o.time));
  const { modes, bands } = rules.edition;
  const { enteredBand, isEnteredMode } = rules.scoring;
  const byBand = scopeAt({ ...o.place, band: '' }) !== scopeAt({ ...o.place, band: '20m' });
  const byMode = new Set(modes.map((mode) => scopeAt({ ...o.place, mode }))).size > 1;
  const slots = new Map<string, Slot>();
  for (const band of enteredBand ? [enteredBand] : bands) {
    for (const mode of modes.filter(isEnteredMode)) {
      const scope = scopeAt({ band, mode });
      const name = [byBand && band, byMode && mode].filter(Boolean).join(' ');
      const worked = o.worked.get(scope) ?? new Set();
      if (!slots.has(scope)) slots.set(scope, { band, mode, name, worked });
    }
  }
  const all = [...slots.values()];
  // The radio may be on a band or in a mode that is no part of this entry.
  const here =
    slots.get(scopeAt(o.place)) ?? all.find(({ band }) => band === o.place.band) ?? all[0]!;
  const inUse = (slot: Slot): boolean => slot === here || slot.worked.size > 0;
  return { slots: all.length > MOST_SLOTS ? all.filter(inUse) : all, here };
}

/** Everything that can be worked, if that is known. Countries are found by trying each on the rules. */
function catalogueOf(rules: Rules, pool: Pool, time: string): Catalogue | undefined {
  const { scoring, edition, countries } = rules;
  const values = allValuesOf(pool);
  if (values) {
    const names = pool.rules.flatMap((rule) => rule.names);
    return { groups: [{ name: '', values }], fullNames: new Map(names) };
  }
  const counting = pool.rules.filter((rule) => rule.countsCountries);
  if (counting.length === 0) return undefined;
  const places = edition.bands.flatMap((band) => edition.modes.map((mode) => ({ band, mode })));
  const counted = countries.entities.filter((country) =>
    places.some((place) => {
      const contact = contactAt(place, time, { call: country.prefix, country });
      return (
        scoring.isWorkable(contact) &&
        counting.some((rule) => rule.claim(contact)?.value === country.prefix)
      );
    }),
  );
  const groups = [...CONTINENTS].map(([name, code]) => ({
    name,
    values: counted
      .filter(({ continent }) => continent === code)
      .map(({ prefix }) => prefix)
      .sort(),
  }));
  return { groups, fullNames: new Map(counted.map(({ prefix, entity }) => [prefix, entity])) };
}

function byInitial(values: readonly string[]): Group[] {
  if (values.length <= LONGEST_UNGROUPED) return [{ name: '', values }];
  const groups = new Map<string, string[]>();
  for (const value of values) {
    const initial = value.charAt(0);
    if (!groups.get(initial)?.push(value)) groups.set(initial, [value]);
  }
  return [...groups].map(([name, grouped]) => ({ name, values: grouped }));
}

/** 5 before 14. */
function inReadingOrder(a: string, b: string): number {
  const areNumbers = /^\d+$/.test(a) && /^\d+$/.test(b);
  return areNumbers ? Number(a) - Number(b) : a < b ? -1 : 1;
}
