import { categoriesOf, type Category } from '../contest/categories.ts';
import type { Rules } from '../contest/rules.ts';
import { matching } from '../desk/search.ts';
import { headerDefaults } from '../formats/cabrillo/header-defaults.ts';
import { InputError } from '../input-error.ts';
import type { Header, LogContents } from './qso.ts';

export const OPERATOR = 'CATEGORY-OPERATOR';
export const OVERLAY = 'CATEGORY-OVERLAY';
export const ASSISTED = 'CATEGORY-ASSISTED';
const BAND = 'CATEGORY-BAND';
const MODE = 'CATEGORY-MODE';
/** The category that was picked, kept only while the other tags leave a doubt. */
export const NAME_TAG = 'X-CATEGORY-NAME';
/** True of the station whatever it enters, so they outlast a change of category. */
const OF_THE_STATION = new Set(['CATEGORY-POWER', ASSISTED]);
const CHECKLOG: Category = {
  name: 'Checklog',
  tags: { [OPERATOR]: ['CHECKLOG'] },
  isOverlay: false,
};

export const isCategoryTag = (tag: string): boolean =>
  tag.startsWith('CATEGORY-') || tag === NAME_TAG;

/** What an entrant picks one of. Empty if the contest's file has no categories. */
export function mainCategories({ edition }: Rules): Category[] {
  const own = categoriesOf(edition).filter(({ isOverlay }) => !isOverlay);
  const hasChecklog = own.some(({ tags }) => tags[OPERATOR]?.includes('CHECKLOG'));
  return own.length === 0 || hasChecklog ? own : [...own, CHECKLOG];
}

/** Whether assistance decides the category. Where the file lists no categories, it is taken to if any aid counts. */
export function hasAssistedCategory(rules: Rules): boolean {
  const all = mainCategories(rules);
  return all.length > 0 ? all.some(({ tags }) => tags[ASSISTED]) : rules.assistance.length > 0;
}

/** No tag that has a value goes against it. A category that names no band is for all bands. */
export function allows(category: Category, header: Header, { edition }: Rules): boolean {
  const isAnyBand = category === CHECKLOG || category.isOverlay || edition.bands.length === 1;
  const tags = { ...(!isAnyBand && { [BAND]: ['ALL'] }), ...category.tags };
  return Object.entries(tags).every(
    ([tag, words]) => !header[tag]?.trim() || words.includes(header[tag].trim().toUpperCase()),
  );
}

/** The header as it would be written: what is given, over what the log shows. */
export function writtenHeader(
  rules: Rules,
  header: Header,
  qsos: LogContents['qsos'] = [],
): Header {
  const log = {
    contestId: rules.contest.id,
    station: { ...rules.station, header },
    qsos,
    qtcs: [],
  };
  const shown = Object.entries(headerDefaults(log, rules)).map(([tag, { value = '' }]) => [
    tag,
    value.toUpperCase(),
  ]);
  const given = Object.entries(header).filter(([, value]) => value.trim() !== '');
  return Object.fromEntries([...shown, ...given]) as Header;
}

/** The one that the tags tell, with nothing assumed that could be a false claim. */
function toldCategory(rules: Rules, header: Header): Category | undefined {
  const written = writtenHeader(rules, header);
  const usual = writtenHeader(rules, {});
  // An overlay or a kind of station says more than a power that most categories have.
  const weightOf = (tag: string): number =>
    OF_THE_STATION.has(tag) || header[tag] === usual[tag] ? 1 : 10;
  const givenIn = ({ tags }: Category): number =>
    Object.keys(tags).reduce((sum, tag) => sum + (header[tag] ? weightOf(tag) : 0), 0);
  return mainCategories(rules)
    .filter((one) => allows(one, written, rules))
    .filter(({ tags }) =>
      Object.entries(tags).every(([tag, { length }]) => length > 1 || written[tag]),
    )
    .sort((a, b) => givenIn(b) - givenIn(a))[0];
}

export function chosenCategory(rules: Rules, header: Header): Category | undefined {
  const named = mainCategories(rules).find(({ name }) => name === header[NAME_TAG]);
  return named && allows(named, header, rules) ? named : toldCategory(rules, header);
}

export function overlaysFor(rules: Rules, header: Header): Category[] {
  const written = { ...writtenHeader(rules, header), [OVERLAY]: '' };
  return categoriesOf(rules.edition).filter((one) => one.isOverlay && allows(one, written, rules));
}

function fixedTags({ tags }: Category): Header {
  const fixed = Object.entries(tags).filter(([, { length }]) => length === 1);
  return Object.fromEntries(fixed.map(([tag, [word = '']]) => [tag, word]));
}

/** The changes to a header that enter it in a category. An empty value takes a tag out. */
export function picking(category: Category, rules: Rules, header: Header): Header {
  const stays = (tag: string, value: string): boolean =>
    category.tags[tag]?.includes(value) ?? OF_THE_STATION.has(tag);
  const old = Object.entries(header).filter(([tag]) => isCategoryTag(tag));
  const tags: Header = {
    ...Object.fromEntries(old.map(([tag, value]) => [tag, stays(tag, value) ? value : ''])),
    ...fixedTags(category),
  };
  const overlay = header[OVERLAY] ?? '';
  const keepsOverlay =
    !tags[OVERLAY] && overlaysFor(rules, tags).some((one) => one.tags[OVERLAY]?.includes(overlay));
  return withName(category, rules, { ...tags, ...(keepsOverlay && { [OVERLAY]: overlay }) });
}

/** The changes that one answer makes. An overlay brings what it demands, and goes when it can no longer be had. */
export function answering(tag: string, word: string, rules: Rules, header: Header): Header {
  const chosen = chosenCategory(rules, header);
  const answered = { ...header, [tag]: word };
  const overlay = overlaysFor(rules, answered).find(({ tags }) =>
    tags[OVERLAY]?.includes(answered[OVERLAY] ?? ''),
  );
  const losesOverlay = chosen && !overlay && answered[OVERLAY] && !chosen.tags[OVERLAY];
  const changes = {
    ...(overlay && fixedTags(overlay)),
    ...(losesOverlay && { [OVERLAY]: '' }),
    [tag]: word,
  };
  const name = chosen && withName(chosen, rules, { ...header, ...changes })[NAME_TAG];
  return { ...changes, ...(name !== undefined && { [NAME_TAG]: name }) };
}

function withName(category: Category, rules: Rules, tags: Header): Header {
  const written = writtenHeader(rules, tags);
  const [only, another] = mainCategories(rules).filter((one) => allows(one, written, rules));
  const isTold = only?.name === category.name && !another && toldCategory(rules, tags);
  return { ...tags, [NAME_TAG]: isTold ? '' : category.name };
}

/** The station's header with the tags of a category, by its name or some words of it. */
export function withCategory(words: string, rules: Rules): Header {
  const { header } = rules.station;
  const category = categoryNamed(rules, words);
  const against = Object.keys(header).find(
    (tag) => !allows(category, { [tag]: header[tag] ?? '' }, rules),
  );
  if (against)
    throw new InputError(`The category "${category.name}" is not for ${header[against]}.`);
  return withName(category, rules, { ...header, ...fixedTags(category) });
}

function categoryNamed(rules: Rules, words: string): Category {
  const all = mainCategories(rules);
  const exact = all.find(({ name }) => name.toLowerCase() === words.trim().toLowerCase());
  const [found, another] = matching(all, words, ({ name }) => name);
  if (exact) return exact;
  if (found && !another) return found;
  const names = (found ? matching(all, words, ({ name }) => name) : all).map(
    ({ name }) => `"${name}"`,
  );
  const advice = names.length > 0 ? `Give one of ${names.join(', ')}.` : 'Its file lists none.';
  throw new InputError(`"${words}" does not name one category of ${rules.contest.name}. ${advice}`);
}

/** The choices that the chosen category leaves to the entrant, and that neither he nor the log has made. */
export function openChoices(
  { station: { header }, qsos }: LogContents,
  rules: Rules,
): [string, readonly string[]][] {
  const written = writtenHeader(rules, header, qsos);
  return Object.entries(chosenCategory(rules, header)?.tags ?? {}).filter(
    ([tag, words]) => !header[tag]?.trim() && !words.includes(written[tag] ?? ''),
  );
}

export function fitsNoCategory({ station: { header }, qsos }: LogContents, rules: Rules): boolean {
  // A log of one mode may well be entered as mixed.
  const written = { ...writtenHeader(rules, header, qsos), [MODE]: header[MODE] ?? '' };
  const all = mainCategories(rules);
  return all.length > 0 && !all.some((one) => allows(one, written, rules));
}

/** Where the header is not one of the sponsor's categories, or the log is not of that category. */
export function categoryFaults(log: LogContents, rules: Rules): string[] {
  const { header } = log.station;
  const names = mainCategories(rules).map(({ name }) => name);
  if (names.length === 0) return [];
  const written = writtenHeader(rules, header, log.qsos);
  if (fitsNoCategory(log, rules)) {
    const asked = new Set([
      ...mainCategories(rules).flatMap(({ tags }) => Object.keys(tags)),
      BAND,
    ]);
    const words = [...asked].flatMap((tag) => written[tag] || []);
    return [
      `The sponsor has no category for ${words.join(' ')}. Choose one of these: ${names.join('; ')}.`,
    ];
  }
  const chosen = chosenCategory(rules, header);
  const overlay = header[OVERLAY]?.trim().toUpperCase();
  const hasOverlay = [...mainCategories(rules), ...overlaysFor(rules, header)].some(({ tags }) =>
    tags[OVERLAY]?.includes(overlay ?? ''),
  );
  const { enteredMode } = rules.scoring;
  const strays = log.qsos.filter(
    (qso) =>
      !qso.unclaimed && rules.scoring.isInContest(qso) && enteredMode?.has(qso.mode) === false,
  );
  return [
    ...openChoices(log, rules)
      // The header's own check speaks of these.
      .filter(([tag]) => written[tag] !== '')
      .map(
        ([tag, words]) =>
          `${tag} is not set. For "${chosen?.name}" it is one of ${words.join(', ')}.`,
      ),
    ...(overlay && !hasOverlay ? [`The sponsor has no ${overlay} overlay for this category.`] : []),
    ...(strays.length > 0
      ? [
          `CATEGORY-MODE is ${enteredMode?.name}, so the score leaves out ${strays.length} of the QSOs, which are in other modes. ` +
            'To count them, change the category.',
        ]
      : []),
  ];
}
