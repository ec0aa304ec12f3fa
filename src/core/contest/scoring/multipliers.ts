import { listOf } from '../contest.ts';
import type { BonusDefinition, MultiplierDefinition } from '../definition/schema.ts';
import { partOfValue } from '../pattern.ts';
import { CONTINENTS, type Party } from '../places.ts';
import { type Test, testOf } from './condition.ts';
import { awaits, type Contact, findField, keyOf, readingOf, type Setting } from './contact.ts';
import { ROUND } from './points.ts';

/** Multipliers that are counted, capped and shown together; or what earns one bonus. */
export interface Pool {
  readonly index: number;
  readonly label: string;
  readonly most: number;
  readonly separate: boolean;
  /** The most QSOs that can have a value before it counts. */
  mostWaiting: number;
  readonly firstQsos: number;
  /** What so many values in one scope count as. */
  readonly countOf: (values: number) => number;
  readonly bonus: BonusDefinition | undefined;
  /** Where in the pool a contact counts: the band, say. */
  readonly scopeOf: (contact: Contact) => string;
  readonly rules: MultiplierRule[];
}

/** Every value there is, if the pool's lists are closed. */
export function allValuesOf({ rules }: Pool): string[] | undefined {
  const lists = rules.map((rule) => rule.allValues());
  return lists.every((values) => values !== undefined) ? [...new Set(lists.flat())] : undefined;
}

/** One multiplier that a contact would give, if it is the first. */
export interface Claim {
  readonly rule: MultiplierRule;
  readonly scope: string;
  readonly value: string;
  /** The same for every claim to this multiplier in its pool. */
  readonly key: string;
}

export const multiplierKey = (scope: string, value: string): string => `${scope} ${value}`;

const LABELS: Readonly<Record<string, string>> = {
  country: 'Countries',
  dxcc: 'Countries',
  wpx: 'Prefixes',
  callArea: 'Call areas',
  continent: 'Continents',
  call: 'Calls',
  homeCall: 'Calls',
  band: 'Bands',
  cqZone: 'Zones',
  ituZone: 'Zones',
};

const upTo = (last: number): string[] => Array.from({ length: last }, (_, n) => String(n + 1));

function countingOf(definition: MultiplierDefinition): Pool['countOf'] {
  const { every, round = 'down', leastValues = 0, afterValues = 0 } = definition;
  return (all) => {
    const values = all < leastValues ? 0 : Math.max(0, all - afterValues);
    return every ? ROUND[round](values / every) : values;
  };
}

export class MultiplierRule {
  readonly pool: Pool;
  /** What it claims counts for no rule of its pool. */
  readonly cancels: boolean;
  readonly #definition: MultiplierDefinition;
  readonly #source: ReturnType<typeof findField>;
  readonly #read: (contact: Contact) => string | undefined;
  readonly #fits: Test;
  /** By scope and value. A big log makes the same few hundred claims thousands of times. */
  readonly #claims = new Map<string, Map<string, Claim>>();
  readonly #take: ReturnType<typeof partOfValue> | undefined;
  readonly #renamed: ReadonlyMap<string, string | number>;

  /** A multiplier joins the pool that has its label. Any other rule adds one. */
  constructor(
    definition: MultiplierDefinition,
    setting: Setting,
    pools: Pool[],
    bonus?: BonusDefinition,
  ) {
    const { of, as, take, oncePer, most = Infinity, separate = false } = definition;
    const { leastQsos = 1, leastBands = 1, leastCalls = 1 } = definition;
    const { firstQsos = 1, cancels = false } = definition;
    const countOf = countingOf(definition);
    this.cancels = cancels;
    this.#definition = definition;
    this.#source = findField(setting.boxes, of);
    this.#read = readingOf(of, setting);
    this.#fits = testOf(definition, setting);
    this.#take = take === undefined ? undefined : partOfValue(take);
    this.#renamed = new Map(typeof as === 'object' ? Object.entries(as) : []);
    const label = definition.label ?? LABELS[of] ?? this.#source?.field.traits.label ?? of;
    const scopeOf = keyOf(listOf(oncePer), setting);
    const shared = bonus ? undefined : pools.find((pool) => pool.label === label);
    const counting = { most, separate, mostWaiting: 0, firstQsos, countOf, bonus };
    this.pool = shared ?? { index: pools.length, label, ...counting, scopeOf, rules: [] };
    if (!shared) pools.push(this.pool);
    this.pool.mostWaiting += cancels || leastBands > 1 || leastCalls > 1 ? Infinity : leastQsos - 1;
    this.pool.rules.push(this);
  }

  claim(contact: Contact): Claim | undefined {
    const whole = this.#fits(contact) ? this.#read(contact) : undefined;
    if (whole === undefined || !this.#couldSendIt(contact.them)) return undefined;
    const scope = this.pool.scopeOf(contact);
    const known = this.#claims.get(scope)?.get(whole);
    if (known) return known;
    const value = this.#counted(whole);
    if (value === undefined) return undefined;
    const claim = { rule: this, scope, value, key: multiplierKey(scope, value) };
    if (contact.forecast) return claim;
    this.#claims.set(
      scope,
      (this.#claims.get(scope) ?? new Map<string, Claim>()).set(whole, claim),
    );
    return claim;
  }

  /** Whether a value counts, once this rule has found it in these QSOs. */
  isEnough(qsos: number, bands: ReadonlySet<string>, calls: ReadonlySet<string>): boolean {
    const { leastQsos = 1, leastBands = 1, leastCalls = 1 } = this.#definition;
    return qsos >= leastQsos && bands.size >= leastBands && calls.size >= leastCalls;
  }

  weightOn(band: string): number {
    const { weight = 1 } = this.#definition;
    return typeof weight === 'number' ? weight : (weight[band] ?? 1);
  }

  /** Whether the exchange still to come could be a multiplier. */
  mayClaim(contact: Contact, isNew: (value: string) => boolean): boolean {
    if (!this.#source || !awaits(contact, this.#source) || !this.#fits(contact)) return false;
    const givesNew = (code: string): boolean => {
      const value = this.#counted(code);
      return value !== undefined && isNew(value);
    };
    return this.#source.field.list?.someFrom(contact.them, givesNew) ?? true;
  }

  /** As an operator says it. */
  say(value: string): string {
    if (this.#kind.endsWith('Zone')) return `Zone ${value}`;
    if (this.#kind.startsWith('my ')) return `From ${value}`;
    return value;
  }

  /** The bonus that one station brings by itself: not a sweep's, or one for where we are. */
  get stationBonus(): number {
    const { points = 0, every = 1, of = '' } = this.pool.bonus ?? {};
    return every > 1 || of.startsWith('my ') ? 0 : points;
  }

  /** Such as Dallas for DAL, of the codes that count as themselves. */
  get names(): [code: string, name: string][] {
    return [...(this.#source?.field.list?.names ?? [])].filter(
      ([code]) => this.#counted(code) === code,
    );
  }

  get countsCountries(): boolean {
    return !this.#source && ['country', 'dxcc'].includes(this.#definition.of);
  }

  /** NY is no multiplier from a German call. A call of a US territory is kept when its holder moves. */
  #couldSendIt(them: Party): boolean {
    const field = this.#source?.field;
    const { country } = them;
    if (!field || !country || field.isSentBy(them)) return true;
    const moved = { ...them, country: { ...country, prefix: 'K', dxcc: 'K' } };
    return country.dxcc.startsWith('K') && field.isSentBy(moved);
  }

  get #kind(): string {
    return this.#source?.field.kind ?? this.#definition.of;
  }

  #counted(whole: string | undefined): string | undefined {
    const value = whole !== undefined && this.#take ? this.#take(whole) : whole;
    if (value === undefined) return undefined;
    const { as } = this.#definition;
    return typeof as === 'string' ? as : String(this.#renamed.get(value) ?? value);
  }

  allValues(): readonly string[] | undefined {
    if (typeof this.#definition.as === 'string') return [this.#definition.as];
    if (this.#kind === 'cqZone') return upTo(40);
    if (this.#kind === 'ituZone') return upTo(90);
    if (this.#kind === 'continent') return [...CONTINENTS.values()].filter((code) => code !== 'AN');
    return this.#source?.field.list?.codes.flatMap((code) => this.#counted(code) ?? []);
  }
}

export function spokenAs({ rule, value }: Claim): string {
  return rule.say(value);
}
