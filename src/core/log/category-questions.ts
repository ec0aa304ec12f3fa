import { aidsText } from '../contest/assistance.ts';
import type { Category } from '../contest/categories.ts';
import type { Rules } from '../contest/rules.ts';
import { HEADER_TAGS } from '../formats/cabrillo/header.ts';
import {
  ASSISTED,
  chosenCategory,
  hasAssistedCategory,
  mainCategories,
  NAME_TAG,
  OPERATOR,
  OVERLAY,
  overlaysFor,
  writtenHeader,
} from './category.ts';
import type { Header } from './qso.ts';

interface CategoryQuestion {
  readonly tag: string;
  readonly label: string;
  /** Each Cabrillo word with its caption, in order. */
  readonly answers: ReadonlyMap<string, string>;
  /** What follows from a log that shows nothing else. It is not stored, and a claim that could be false has none. */
  readonly usual?: string | undefined;
  /** Why it is asked, where the answer chooses no category. */
  readonly note?: string;
}

const CABRILLO_BANDS = HEADER_TAGS.find(({ tag }) => tag === 'CATEGORY-BAND')?.choices ?? [];
const CAPTIONS: Header = {
  'SINGLE-OP': 'Single',
  'MULTI-OP': 'Multi',
  UNLIMITED: 'More',
  'NON-ASSISTED': 'Unassisted',
};
/** Their words are codes, not English. */
const IN_CAPITALS = /^(?:QRP|CW|SSB|RTTY|FM|HQ|SWL|YL)$/;

function captionOf(word: string, tag: string): string {
  if (IN_CAPITALS.test(word) || !HEADER_TAGS.some((one) => one.tag === tag)) return word;
  if (tag === 'CATEGORY-BAND' && /^\d/.test(word)) return word.replace(/M$/, 'm');
  return CAPTIONS[word] ?? word[0] + word.slice(1).toLowerCase().replaceAll('-', ' ');
}

function questionOf(tag: string, words: readonly string[], usual?: string): CategoryQuestion {
  return {
    tag,
    label: HEADER_TAGS.find((one) => one.tag === tag)?.label ?? 'Class',
    answers: new Map(words.map((word) => [word, captionOf(word, tag)])),
    usual,
  };
}

/** What Cabrillo itself asks, in a contest whose file has no categories or where a category is silent. */
function usualChoices(rules: Rules, isMulti: boolean): Record<string, readonly string[]> {
  const bands = rules.edition.bands
    .map((band) => band.toUpperCase())
    .filter((band) => CABRILLO_BANDS.includes(band));
  const hasBands = !isMulti && bands.length > 1 && mainCategories(rules).length === 0;
  return {
    [OPERATOR]: ['SINGLE-OP', 'MULTI-OP', 'CHECKLOG'],
    ...(isMulti && { 'CATEGORY-TRANSMITTER': ['ONE', 'TWO', 'UNLIMITED'] }),
    'CATEGORY-POWER': ['HIGH', 'LOW', 'QRP'],
    ...(!isMulti && rules.assistance.length > 0 && { [ASSISTED]: ['ASSISTED', 'NON-ASSISTED'] }),
    ...(hasBands && { 'CATEGORY-BAND': ['ALL', ...bands] }),
  };
}

/** Some such sponsors allow every aid and some allow none, and the contest's file does not say which. So it is still asked. */
function assistanceNote(rules: Rules): string {
  return (
    'Stuntbox knows no assisted category in this contest. ' +
    `Your answer tells the sponsor whether you use ${aidsText(rules)}. The sponsor’s rules say if you may.`
  );
}

function overlayQuestion(overlays: readonly Category[]): CategoryQuestion {
  const answers = overlays.flatMap(({ name, tags: { [OVERLAY]: words = [] } }) =>
    words.map(
      (word) =>
        [
          word,
          words.length > 1 ? captionOf(word, OVERLAY) : name.replace(/ overlay/i, ''),
        ] as const,
    ),
  );
  return {
    tag: OVERLAY,
    label: 'Overlay',
    answers: new Map([['', 'None'], ...answers]),
    usual: '',
  };
}

/** What is left to declare, given the answers so far. Where the sponsor's categories are known, one is picked first. */
export function categoryQuestions(rules: Rules, answered: Header): CategoryQuestion[] {
  const chosen = chosenCategory(rules, answered);
  if (rules.contest.general || (!chosen && mainCategories(rules).length > 0)) return [];
  const written = writtenHeader(rules, answered);
  const usual = writtenHeader(rules, {});
  const choices = { ...usualChoices(rules, written[OPERATOR] === 'MULTI-OP'), ...chosen?.tags };
  const overlays = chosen && !chosen.tags[OVERLAY] ? overlaysFor(rules, answered) : [];
  const hasUsual = (tag: string): boolean => /OPERATOR|BAND|STATION/.test(tag);
  return [
    ...Object.entries(choices)
      .filter(([, { length }]) => length > 1)
      .map(([tag, words]) => ({
        ...questionOf(tag, words, hasUsual(tag) ? usual[tag] : undefined),
        ...(tag === ASSISTED && !hasAssistedCategory(rules) && { note: assistanceNote(rules) }),
      })),
    ...(overlays.length > 0 ? [overlayQuestion(overlays)] : []),
  ];
}

/** The header tags to store. An answer that was given for another contest is dropped. */
export function categoryTags(rules: Rules, answered: Header): Record<string, string> {
  const chosen = chosenCategory(rules, answered);
  const questions = categoryQuestions(rules, answered);
  const stands = ([tag, given]: [string, string]): boolean =>
    tag === NAME_TAG
      ? given === chosen?.name
      : (chosen?.tags[tag]?.includes(given) ??
        questions.some((one) => one.tag === tag && one.answers.has(given)));
  // A mixed entry stays so even if only one mode is worked.
  const [mode, another] = chosen?.tags['CATEGORY-MODE'] ?? [];
  return {
    ...(mode && !another && { 'CATEGORY-MODE': mode }),
    ...Object.fromEntries(
      Object.entries(answered).filter((entry) => entry[1] !== '' && stands(entry)),
    ),
  };
}
