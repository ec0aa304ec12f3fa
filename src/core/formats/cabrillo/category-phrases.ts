import { HEADER_TAGS } from './header.ts';

/** What some words say of one tag. */
export interface Mention {
  readonly tag: string;
  readonly value: string;
  /** False for a word such as HIGH or 20M, which a sentence may use of an antenna. */
  readonly isPlain: boolean;
}

/** A phrase, or a word that is none. */
export interface Phrase {
  readonly text: string;
  readonly mentions: readonly Mention[] | undefined;
}

const OP = '(?:OP|OPS|OPERATORS?)';
const TX = '(?:TX|XMTRS?|TRANSMITTERS?)';
const POWER = '(?:POWER|PWR)';

/** Phrases that can mean nothing else, with the choices that they stand for. A space may be a hyphen. */
const PLAIN: readonly (readonly [pattern: string, meaning: string])[] = [
  ['MULTI (?:ONE|SINGLE|1)|M/[S1]', 'OPERATOR=MULTI-OP TRANSMITTER=ONE'],
  ['MULTI (?:TWO|2)|M/2', 'OPERATOR=MULTI-OP TRANSMITTER=TWO'],
  ['MULTI (?:MULTI|UNLIMITED)|M/M', 'OPERATOR=MULTI-OP TRANSMITTER=UNLIMITED'],
  ['MULTI LIMITED', 'OPERATOR=MULTI-OP TRANSMITTER=LIMITED'],
  ['SCHOOL CLUB', 'OPERATOR=MULTI-OP STATION=SCHOOL'],
  // The ARRL's word for assisted, which is no count of transmitters.
  [`SINGLE ${OP} UNLIMITED`, 'OPERATOR=SINGLE-OP ASSISTED=ASSISTED'],
  [`SINGLE ${OP}-ASSISTED`, 'OPERATOR=SINGLE-OP ASSISTED=ASSISTED'],
  [`(?:SINGLE|ONE) ${OP}`, 'OPERATOR=SINGLE-OP'],
  ['SOAB', 'OPERATOR=SINGLE-OP BAND=ALL'],
  [`MULTI(?:PLE)? ${OP}`, 'OPERATOR=MULTI-OP'],
  ['CHECK LOG', 'OPERATOR=CHECKLOG'],
  ['(?:NON|NOT|UN) ASSISTED|(?:NO|WITHOUT) ASSISTANCE', 'ASSISTED=NON-ASSISTED'],
  [`(?:ONE|SINGLE|1) ${TX}`, 'TRANSMITTER=ONE'],
  [`(?:TWO|2) ${TX}`, 'TRANSMITTER=TWO'],
  [`(?:UNLIMITED|MULTI) ${TX}`, 'TRANSMITTER=UNLIMITED'],
  [`HIGH ${POWER}|HP`, 'POWER=HIGH'],
  [`LOW ${POWER}|LP`, 'POWER=LOW'],
  [`QRP ${POWER}`, 'POWER=QRP'],
  ['(?:ALL|MULTI) BANDS?', 'BAND=ALL'],
  ['MIXED MODES?', 'MODE=MIXED'],
];

/** Other words for a choice. Those with a tag serve only in that tag's own line. */
const SYNONYMS: readonly (readonly [pattern: string, meaning: string, tag?: string])[] = [
  ['PHONE', 'MODE=SSB'],
  ['DIGITAL', 'MODE=DIGI'],
  ['SINGLE', 'OPERATOR=SINGLE-OP', 'CATEGORY-OPERATOR'],
  ['MULTI', 'OPERATOR=MULTI-OP', 'CATEGORY-OPERATOR'],
  ['YES', 'ASSISTED=ASSISTED', 'CATEGORY-ASSISTED'],
  ['NO', 'ASSISTED=NON-ASSISTED', 'CATEGORY-ASSISTED'],
  ['SINGLE|1', 'TRANSMITTER=ONE', 'CATEGORY-TRANSMITTER'],
  ['2', 'TRANSMITTER=TWO', 'CATEGORY-TRANSMITTER'],
];

/** Words that change nothing. Where LOW ends and HIGH begins is the sponsor's to say, so watts are such. */
const FILLER = '\\d+ (?:W|WATTS?|KW)|(?:SINGLE|MONO) BAND|BAND|MODE|STATION|OVERLAY|ONLY';

interface Rule {
  readonly pattern: RegExp;
  readonly mentions: readonly Mention[];
  readonly onlyIn?: string | undefined;
}

function rule(source: string, meaning: string, isPlain: boolean, onlyIn?: string): Rule {
  const mentions = Array.from(meaning.matchAll(/(\w+)=(\S+)/g), ([, tag, value = '']) => ({
    tag: `CATEGORY-${tag}`,
    value,
    isPlain,
  }));
  const pattern = new RegExp(`(?:${source.replaceAll(' ', '[ _-]?')})(?![A-Z\\d.])`, 'y');
  return { pattern, mentions, onlyIn };
}

const CHOICES = HEADER_TAGS.flatMap(({ tag, choices = [] }) =>
  tag.startsWith('CATEGORY-') ? choices.map((choice) => ({ tag, choice })) : [],
);

function choiceRule({ tag, choice }: (typeof CHOICES)[number]): Rule {
  const source = choice
    .replace('.', '\\.')
    .replace('-HOURS', ' H(?:OURS?|RS?)?')
    .replace(/(?<=\d)M$/, ' M(?:ET(?:ER|RE)S?)?')
    .replaceAll('-', ' ');
  // LIMITED is an overlay as well as a count of transmitters.
  const isSecond = CHOICES.find((other) => other.choice === choice)?.tag !== tag;
  return rule(
    source,
    `${tag.slice('CATEGORY-'.length)}=${choice}`,
    false,
    isSecond ? tag : undefined,
  );
}

const RULES: readonly Rule[] = [
  ...PLAIN.map(([source, meaning]) => rule(source, meaning, true)),
  rule(FILLER, '', false),
  ...SYNONYMS.map(([source, meaning, tag]) => rule(source, meaning, false, tag)),
  ...CHOICES.map(choiceRule),
];

/** One clause of the line with this tag, in capitals and with single spaces. The longest phrase wins. */
export function phrasesIn(clause: string, tag: string): Phrase[] {
  const rules = RULES.filter(({ onlyIn = tag }) => onlyIn === tag);
  const phrases: Phrase[] = [];
  for (let at = 0; at < clause.length;) {
    let longest: Phrase | undefined;
    for (const { pattern, mentions, onlyIn } of rules) {
      pattern.lastIndex = at;
      const text = pattern.exec(clause)?.[0] ?? '';
      const isBetter = text.length + (onlyIn ? 0.5 : 0) > (longest?.text.length ?? 0);
      if (text && isBetter) longest = { text, mentions };
    }
    const end = `${clause} `.indexOf(' ', at);
    const phrase = longest ?? { text: clause.slice(at, end), mentions: undefined };
    phrases.push(phrase);
    at += phrase.text.length + 1;
  }
  return phrases;
}
