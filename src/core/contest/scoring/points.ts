import { gridCentre } from '../../geo/grid.ts';
import { pathBetween } from '../../geo/path.ts';
import type { Adjustment, Points } from '../definition/schema.ts';
import { testOf } from './condition.ts';
import { type Contact, readingOf, type Setting } from './contact.ts';

/** Undefined when the value it needs is missing, so that the next rule is tried. */
type Amount = (contact: Contact) => number | undefined;

const ROUND = { down: Math.floor, up: Math.ceil };

function byDistance(rule: Extract<Points, object>, setting: Setting): Amount {
  const fields = setting.boxes.flatMap((box) => box.fields);
  const name = fields.find((field) => field.kind.startsWith('grid'))?.name ?? '';
  const [theirs, mine] = [readingOf(name, setting), readingOf(`my ${name}`, setting)];
  const { perKm, round = 'down', atLeast = 0, plus = 0, radiusKm } = rule;
  return (contact) => {
    const from = gridCentre(mine(contact) ?? '');
    const estimate = contact.forecast ? contact.them.country : undefined;
    const to = gridCentre(theirs(contact) ?? '') ?? estimate;
    if (!from || !to) return undefined;
    return plus + Math.max(atLeast, ROUND[round](pathBetween(from, to, radiusKm).km / perKm));
  };
}

function amountOf(points: Points, setting: Setting): Amount {
  if (typeof points === 'number') return () => points;
  if (typeof points === 'object') return byDistance(points, setting);
  const value = readingOf(points, setting);
  return (contact) => (/^\d{1,7}$/.test(value(contact) ?? '') ? Number(value(contact)) : undefined);
}

function adjusted(points: number, { set, times = 1, plus = 0, round }: Adjustment): number {
  const result = (set ?? points) * times + plus;
  return round ? ROUND[round](result) : result;
}

/** To thousandths, so that sums of fractions do not depend on their order. */
export const exact = (points: number): number => Math.round(points * 1000) / 1000;

export function pointsRule(setting: Setting): (contact: Contact) => number {
  const { points = 1, adjustPoints = [] } = setting.edition;
  const rules = (Array.isArray(points) ? points : [{ points }]).map((rule) => ({
    fits: testOf(rule, setting),
    amount: amountOf(rule.points, setting),
  }));
  const adjustments = adjustPoints.map((change) => ({ fits: testOf(change, setting), change }));
  return (contact) => {
    let result: number | undefined;
    for (const { fits, amount } of rules) {
      if (fits(contact)) result = amount(contact);
      if (result !== undefined) break;
    }
    result ??= 0;
    for (const { fits, change } of adjustments)
      if (fits(contact)) result = adjusted(result, change);
    return exact(result);
  };
}
