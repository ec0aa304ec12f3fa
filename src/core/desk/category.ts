import { HEADER_TAGS } from '../formats/cabrillo/header.ts';
import type { Rules } from '../contest/rules.ts';

type Header = Readonly<Record<string, string>>;

export interface CategoryQuestion {
  readonly tag: string;
  readonly label: string;
  /** Each Cabrillo word with its caption. */
  readonly answers: Readonly<Record<string, string>>;
  /** The answer of an operator who gives none. A claim that could be false has none. */
  readonly usual?: string;
}

const CABRILLO_BANDS = HEADER_TAGS.find(({ tag }) => tag === 'CATEGORY-BAND')?.choices ?? [];

/** What an entrant of this contest has to declare, given the answers so far. */
export function categoryQuestions(rules: Rules, answered: Header): CategoryQuestion[] {
  if (rules.contest.general) return [];
  const isMulti = answered['CATEGORY-OPERATOR'] === 'MULTI-OP';
  const bands = rules.edition.bands.filter((band) => CABRILLO_BANDS.includes(band.toUpperCase()));
  const questions: (CategoryQuestion | false)[] = [
    {
      tag: 'CATEGORY-OPERATOR',
      label: 'Operator',
      answers: { 'SINGLE-OP': 'Single', 'MULTI-OP': 'Multi', CHECKLOG: 'Checklog' },
      usual: 'SINGLE-OP',
    },
    isMulti && {
      tag: 'CATEGORY-TRANSMITTER',
      label: 'Transmitters',
      answers: { ONE: 'One', TWO: 'Two', UNLIMITED: 'More' },
    },
    { tag: 'CATEGORY-POWER', label: 'Power', answers: { HIGH: 'High', LOW: 'Low', QRP: 'QRP' } },
    !isMulti &&
      rules.assistance.length > 0 && {
        tag: 'CATEGORY-ASSISTED',
        label: 'Assistance',
        answers: { ASSISTED: 'Assisted', 'NON-ASSISTED': 'Unassisted' },
      },
    !isMulti &&
      bands.length > 1 && {
        tag: 'CATEGORY-BAND',
        label: 'Band',
        answers: {
          ALL: 'All',
          ...Object.fromEntries(bands.map((band) => [band.toUpperCase(), band])),
        },
        usual: 'ALL',
      },
  ];
  return questions.filter((question) => question !== false);
}

/** The header tags to store. An answer that was given for another contest is dropped. */
export function categoryTags(rules: Rules, answered: Header): Record<string, string> {
  return Object.fromEntries(
    categoryQuestions(rules, answered).flatMap(({ tag, answers, usual }) => {
      const given = answered[tag] ?? '';
      const answer = Object.hasOwn(answers, given) ? given : usual;
      return answer ? [[tag, answer]] : [];
    }),
  );
}
