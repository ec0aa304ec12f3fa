import type { Field } from '../contest/exchange/field.ts';
import type { Rules } from '../contest/rules.ts';
import {
  hasSections,
  headerDefaults,
  whyMultiOperator,
} from '../formats/cabrillo/header-defaults.ts';
import { HEADER_TAGS } from '../formats/cabrillo/header.ts';
import {
  allows,
  ASSISTED,
  fitsNoCategory,
  hasAssistedCategory,
  isCategoryTag,
  mainCategories,
  NAME_TAG,
  openChoices,
  OPERATOR,
} from './category.ts';
import type { Header, LogContents, Qso } from './qso.ts';

/** Who entered an earlier log, and how. */
export interface EarlierEntry {
  readonly contestId: string;
  readonly call: string;
  readonly sent: string;
  readonly header: Header;
}

const MOST_LOOKED_BACK = 10;
const PERSONAL = /^(?:NAME|EMAIL|CLUB|GRID-LOCATOR|ADDRESS.*)$/;
const OF_THE_STATION = /^(?:LOCATION|CATEGORY-(?:OPERATOR|POWER|ASSISTED|TRANSMITTER))$/;

const canLast = (tag: string): boolean => PERSONAL.test(tag) || OF_THE_STATION.test(tag);

/** What goes on from the last contest of this call. A band or an overlay is one contest's own. */
export function rememberedHeader(earlier: readonly EarlierEntry[], rules: Rules): Header {
  const ours = earlier.filter(({ call }) => call === rules.station.call);
  const last = ours.find(({ header }) => Object.keys(header).some(canLast))?.header ?? {};
  const implied = headerDefaults(blankLog(rules), rules);
  const isMulti =
    (rules.station.header['CATEGORY-OPERATOR'] ?? last['CATEGORY-OPERATOR']) === 'MULTI-OP';
  const lasts = (tag: string): boolean => {
    // What we send this time says more than the last log does.
    if (/^(?:LOCATION|GRID-LOCATOR)$/.test(tag) && implied[tag]?.value && !implied[tag].caution)
      return last[tag]?.toUpperCase().startsWith(implied[tag].value) ?? false;
    if (tag === (isMulti ? ASSISTED : 'CATEGORY-TRANSMITTER')) return false;
    return canLast(tag);
  };
  const kept: Record<string, string> = {};
  const inOrder = Object.entries(last).sort(
    ([a], [b]) => Number(b === OPERATOR) - Number(a === OPERATOR),
  );
  for (const [tag, value] of inOrder)
    if (lasts(tag) && (!isCategoryTag(tag) || canBeEntered(tag, value, kept, rules)))
      kept[tag] = value;
  return kept;
}

/** Whether this contest has a category for that answer, beside the others. */
function canBeEntered(tag: string, value: string, others: Header, rules: Rules): boolean {
  if (tag === ASSISTED && !hasAssistedCategory(rules)) return false;
  const header = { [OPERATOR]: 'SINGLE-OP', ...others, [tag]: value, ...rules.station.header };
  const isCabrillos = HEADER_TAGS.some(
    (one) => one.tag === tag && one.choices?.includes(value.toUpperCase()),
  );
  const all = mainCategories(rules);
  return all.length === 0
    ? isCabrillos
    : all.some((one) => allows(one, header, rules) && (isCabrillos || tag in one.tags));
}

/** The logs whose exchange may be offered again. */
export function lookedBackOn(earlier: readonly EarlierEntry[], ourCall: string): EarlierEntry[] {
  return earlier
    .filter(({ call, sent }) => call === ourCall && sent !== '')
    .slice(0, MOST_LOOKED_BACK);
}

/** Each part of the exchange as it was last sent, in this contest or in another that asks for the same. */
export function rememberedSent(
  earlier: readonly EarlierEntry[],
  rules: Rules,
  rulesOf: (entry: EarlierEntry) => Rules | undefined,
): string {
  const settings = lookedBackOn(earlier, rules.station.call).flatMap(
    (entry) => rulesOf(entry) ?? [],
  );
  const words = rules.scoring.setting.sentBoxes.flatMap((box) => {
    const values = settings.flatMap((other) =>
      other.fields.flatMap((theirs) => {
        const value = other.scoring.setting.fixed[theirs.name];
        const isSame = (field: Field): boolean =>
          other.contest.id === rules.contest.id
            ? field.name === theirs.name
            : field.adif !== undefined && field.adif === theirs.adif && field.accepts(value ?? '');
        return value && box.fields.some(isSame) ? value : [];
      }),
    );
    return values.slice(0, 1);
  });
  return words.join(' ');
}

export function blankLog({ contest, station }: Rules): LogContents {
  return { contestId: contest.id, station, qsos: [], qtcs: [] };
}

/** The tags that a sponsor needs, which the operator has not given and the log does not show, or which it contradicts. */
export function missingTags(log: LogContents, rules: Rules): string[] {
  if (rules.contest.general) return [];
  const { header } = log.station;
  const isContradicted = header['CATEGORY-OPERATOR'] === 'SINGLE-OP' && whyMultiOperator(log);
  const unset = Object.entries(headerDefaults(log, rules))
    .filter(([tag, { caution }]) => caution && !header[tag]?.trim())
    .map(([tag]) => tag);
  const doubted = isContradicted
    ? [OPERATOR, 'CATEGORY-TRANSMITTER']
    : fitsNoCategory(log, rules)
      ? [NAME_TAG]
      : [];
  return [...new Set([...doubted, ...unset, ...openChoices(log, rules).map(([tag]) => tag)])];
}

/** Where the exchange or the location does not go with the call. */
export function entrantDoubts(rules: Rules): string[] {
  const { call, header } = rules.station;
  const location = header.LOCATION?.trim().toUpperCase();
  const { country } = rules.partyOf({ call });
  if (!country || !location) return rules.stationDoubts;
  const isOdd = hasSections(country)
    ? location === 'DX'
    : /^[A-Z]{2,3}$/.test(location) &&
      location !== 'DX' &&
      headerDefaults(blankLog(rules), rules).LOCATION?.value === 'DX' &&
      !Object.values(rules.scoring.setting.fixed).includes(location);
  const doubt = `Your location is ${location}, but ${call} is in ${country.entity}.`;
  return [...rules.stationDoubts, ...(isOdd ? [doubt] : [])];
}

/** The QSOs that have this fixed exchange in place of the one that we send now. */
export function qsosSentAs(old: string, qsos: readonly Qso[], rules: Rules): Qso[] {
  if (old === '') return [];
  const { fixed: now } = rules.scoring.setting;
  const { fixed } = rules.forStation({ ...rules.station, sent: old }).scoring.setting;
  const keyOf = (name: string, value?: string): string | undefined =>
    rules.fields.find((field) => field.name === name)?.keyOf(value) ?? value;
  const changed = Object.keys(fixed).filter(
    (name) => keyOf(name, fixed[name]) !== keyOf(name, now[name]),
  );
  if (changed.length === 0) return [];
  const { mobiles } = rules;
  const wasSentSo = (line: readonly Qso[]): boolean => {
    const { sent } = mobiles.whole(line[0]!, line);
    return changed.every((name) => keyOf(name, sent[name]) === keyOf(name, fixed[name]));
  };
  return mobiles.linesIn(qsos).filter(wasSentSo).flat();
}

/** What to tell an operator who has opened a log or changed its details. */
export function entrantWarnings({ qsos, station }: LogContents, rules: Rules): string[] {
  const { sentBefore = '' } = station;
  const { length } = qsosSentAs(sentBefore, qsos, rules);
  const question = `${length === 1 ? 'A QSO has' : `${length} QSOs have`} ${sentBefore} as sent. Say whether that was wrong, or you have moved.`;
  return [...rules.stationProblems, ...entrantDoubts(rules), ...(length > 0 ? [question] : [])];
}
