import type { Field } from '../contest/exchange/field.ts';
import type { Rules } from '../contest/rules.ts';
import { OUTSIDE_THE_DATES } from '../contest/scoring/flags.ts';
import type { Qso } from '../log/qso.ts';
import type { ScoredLog } from '../log/scored-log.ts';

const ZONE_KINDS: Partial<Record<Field['kind'], 'cq' | 'itu'>> = { cqZone: 'cq', ituZone: 'itu' };

/** A verdict stands while the rules and the station's QSOs do, so a new QSO rechecks few others. */
const verdicts = new WeakMap<Qso, { restsOn: readonly unknown[]; doubts: readonly string[] }>();

/** Why a QSO looks wrong, the weightiest reason first. Nothing is held against an X-QSO. */
export function doubtsAbout(log: ScoredLog, qso: Qso, practice: boolean): readonly string[] {
  const restsOn = [log.rules, practice, ...log.allWith(qso.call)];
  const known = verdicts.get(qso);
  if (
    known?.restsOn.length === restsOn.length &&
    known.restsOn.every((each, index) => each === restsOn[index])
  )
    return known.doubts;
  const doubts = findDoubts(log, qso, practice);
  verdicts.set(qso, { restsOn, doubts });
  return doubts;
}

function findDoubts(log: ScoredLog, qso: Qso, practice: boolean): string[] {
  if (qso.unclaimed) return [];
  const flags = log.sheet.scoreOf(qso.id)?.flags ?? [];
  const doubts = [
    ...flags.filter((flag) => flag !== OUTSIDE_THE_DATES),
    ...disagreements(log, qso),
    ...oddZones(log.rules, qso),
  ];
  // The date is the least news, and says nothing at all of a practice QSO.
  return !practice && flags.includes(OUTSIDE_THE_DATES) ? [...doubts, OUTSIDE_THE_DATES] : doubts;
}

/** Where the station's other QSOs say something else at least as often. */
function disagreements(log: ScoredLog, qso: Qso): string[] {
  const { rules } = log;
  const all = log.allWith(qso.call);
  const moves = rules.hasRovers && /\/[RM]$/.test(qso.call);
  if (all.length < 2 || moves || rules.contest.general) return [];
  const sender = rules.partyOf(qso);
  return rules.fields.flatMap((field) => {
    const ours = qso.received[field.name];
    if (!ours || !isSteady(field) || all.every(({ received }) => received[field.name] === ours))
      return [];
    const keyOf = ({ received }: Qso): string | undefined =>
      field.keyOf(received[field.name], sender);
    const valid = all.filter((other) => !other.unclaimed && keyOf(other) !== undefined);
    const like = (one: Qso): Qso[] => valid.filter((other) => keyOf(other) === keyOf(one));
    const [rivals = []] = valid
      .filter((other) => keyOf(other) !== keyOf(qso))
      .map(like)
      .sort((a, b) => b.length - a.length);
    const [rival] = rivals;
    if (!rival || rivals.length < like(qso).length) return [];
    const bands = [...new Set(rivals.map(({ band }) => band))].join(', ');
    return `${ours} here, but ${rival.received[field.name]} on ${bands}`;
  });
}

/** A zone that no part of the station's country lies in. Within a large one, stations move. */
function oddZones(rules: Rules, qso: Qso): string[] {
  return rules.fields.flatMap((field) => {
    const kind = ZONE_KINDS[field.kind];
    const zone = kind && field.keyOf(qso.received[field.name]);
    const { country } = zone ? rules.partyOf(qso) : {};
    if (!kind || !country || rules.countries.zonesOf(country, kind).has(Number(zone))) return [];
    return `Zone ${zone} is not in ${country.entity}: expected ${country[kind]}`;
  });
}

function isSteady({ traits, kind }: Field): boolean {
  return !traits.changes && kind !== 'words';
}
