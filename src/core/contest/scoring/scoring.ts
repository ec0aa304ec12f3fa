import { hasMode } from '../../log/mode.ts';
import type { Station } from '../../log/qso.ts';
import { listOf } from '../contest.ts';
import { placeTest } from '../places.ts';
import { enteredBandOf } from '../variants.ts';
import { anyOf, type Test } from './condition.ts';
import { type Contact, keyOf, type Setting } from './contact.ts';
import { type Claim, MultiplierRule, type Pool } from './multipliers.ts';
import { exact, pointsRule } from './points.ts';

export interface Totals {
  /** Dupes included, X-QSOs not. */
  readonly qsos: number;
  readonly dupes: number;
  /** For QSOs; each QTC adds one more to the score. */
  readonly points: number;
  /** What the points are multiplied by, weights and caps applied; 0 in a contest without any. */
  readonly mults: number;
  readonly qtcs: number;
  readonly score: number;
}

/** What a contact is worth if it is no dupe. */
export interface Value {
  readonly points: number;
  readonly claims: readonly Claim[];
}

const isClaim = (claim: Claim | undefined): claim is Claim => claim !== undefined;
const NOTHING: Value = { points: 0, claims: [] };

/** The rules for one contact at a time, and the formula. It knows nothing of the log. */
export class Scoring {
  readonly pools: Pool[] = [];
  readonly multipliers: readonly MultiplierRule[];
  readonly isWorkable: Test;
  readonly setting: Setting;
  /** The only band that scores, in a single-band entry. */
  readonly enteredBand: string | undefined;
  readonly #station: Station;
  readonly #points: (contact: Contact) => number;
  readonly #dupeScope: ((contact: Contact) => string) | undefined;

  constructor(setting: Setting, station: Station) {
    const { multipliers = [], workable, workOncePer = 'band' } = setting.edition;
    this.setting = setting;
    this.#station = station;
    this.enteredBand = enteredBandOf(setting.edition, station.header);
    this.multipliers = multipliers
      .filter(({ meIn, meOutside }) => placeTest(meIn, meOutside)(setting.me))
      .map((each) => new MultiplierRule(each, setting, this.pools));
    this.isWorkable = workable ? anyOf(listOf(workable), setting) : () => true;
    this.#points = pointsRule(setting);
    const scope = listOf(workOncePer);
    this.#dupeScope = scope.includes('qso') ? undefined : keyOf(scope, setting);
  }

  isInContest({ band, mode }: Pick<Contact, 'band' | 'mode'>): boolean {
    const { general, bands, modes } = this.setting.edition;
    return general === true || (bands.includes(band) && hasMode(modes, mode));
  }

  /** Contacts with one call and scope are dupes of the first. Undefined where none can be. */
  dupeScope(contact: Contact): string | undefined {
    const scope = this.isInContest(contact) ? this.#dupeScope?.(contact) : undefined;
    // A QSO that cannot score must not use up a station that may be worked only once.
    return scope === undefined || this.#isOnEnteredBand(contact) ? scope : `other band ${scope}`;
  }

  canScore(contact: Contact): boolean {
    return this.isInContest(contact) && this.#isOnEnteredBand(contact) && this.isWorkable(contact);
  }

  #isOnEnteredBand({ band }: Contact): boolean {
    return band === (this.enteredBand ?? band);
  }

  valueOf(contact: Contact): Value {
    if (!this.canScore(contact)) return NOTHING;
    const claims = this.multipliers.map((rule) => rule.claim(contact));
    return {
      points: this.#points(contact),
      claims: claims.every(isClaim) ? claims : claims.filter(isClaim),
    };
  }

  /** `worked` holds each pool's weighted count. */
  totals(counts: Omit<Totals, 'mults' | 'score'>, worked: readonly number[]): Totals {
    const { leastMultiplier = 0, factor: usualFactor = 1 } = this.setting.edition;
    const { bonus = 0, factor = usualFactor } = this.#station;
    let [sum, product] = [0, 1];
    for (const { index, most, separate } of this.pools) {
      const count = Math.min(most, exact(worked[index] ?? 0));
      if (separate) product *= count;
      else sum += count;
    }
    const summed = this.pools.some((pool) => !pool.separate) ? sum : 1;
    const multiplier = Math.max(leastMultiplier, exact(summed * product));
    const { qsos, dupes, qtcs } = counts;
    const points = exact(counts.points);
    const score = Math.round((points + qtcs) * multiplier * factor + bonus);
    return { qsos, dupes, points, mults: this.pools.length > 0 ? multiplier : 0, qtcs, score };
  }
}
