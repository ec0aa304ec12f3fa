import { fieldAskedBy, wordsFor, wordToAsk } from '../contest/exchange/asking.ts';
import type { Rules } from '../contest/rules.ts';
import { type Draft, type DraftContext, readDraft } from '../entry/draft.ts';
import { ASKED } from '../entry/esm.ts';
import { type Copy, type HeardLine, overlap } from './heard-line.ts';
import { linesSinceWeSent, type Qso } from './his-lines.ts';
import type { Hearing } from './listener.ts';
import { PRESENT } from './stations.ts';

/** One clean `NR?` passes, and so do two copies of a longer word with a slip in each. A state or a name does not. */
const LEAST_GAIN = { one: 6, all: 9 };
const CALL_WORDS = ['CALL', 'CL'];

/** What he has asked for since we last sent: our call, words that name parts of our exchange, or all of it. */
export function requestsIn(
  hearing: Hearing,
  qso: Qso,
  { rules, mode }: DraftContext,
): string[] | undefined {
  const lines = linesSinceWeSent(hearing, qso);
  if (lines.length === 0) return undefined;
  const calls = hearing.stations
    .filter(({ presence }) => presence >= PRESENT)
    .flatMap(({ copies }) => copies);
  const says = (phrase: string): boolean => isSaid(phrase, lines, calls);
  const asksAgain = says('AGN') || says('AGN?') || says('REPEAT');
  // Without its question mark, NR comes before his own number.
  const asksFor = (word: string): boolean =>
    says(`${word}?`) ||
    lines.some(({ text }) =>
      new RegExp(`\\b${word} (?:\\?|AGN|PSE|${word}\\b(?! +\\d))`).test(text),
    );

  const ours = rules.sentExchange({ serial: 1, mode, timeMs: 0 });
  const fields = rules.fields.filter(({ name }) => ours[name]);
  const words = [...new Set(rules.fields.flatMap(wordsFor))].filter(asksFor);
  const parts = fields.flatMap(
    (field) => words.find((word) => fieldAskedBy(word, fields) === field) ?? [],
  );
  const call = CALL_WORDS.some(asksFor) ? [ASKED.call] : [];
  if (parts.length + call.length > 0) return [...call, ...parts];
  const isLoneMark = mode === 'CW' && lines.some(({ text }) => /^[? ]+$/.test(text));
  return asksAgain || isLoneMark || words.length > 0 ? [ASKED.all] : undefined;
}

/** The word that asks for the one field of his that is doubtful or missing, when the rest is in. */
export function wordForLacking(draft: Draft, context: DraftContext): string | undefined {
  const { rules } = context;
  const { missing } = readDraft(draft, context);
  const isValue = (index: number): boolean => !rules.boxes[index]?.isReport;
  const doubtful = draft.boxes.flatMap((box, index) => (box.proposed === 'doubtful' ? index : []));
  const [only, ...others] = [...doubtful, ...missing].filter(isValue);
  const hasAnswered = draft.boxes.some(
    (box, index) => isValue(index) && (box.proposed ?? (!box.guessed && box.text !== '')),
  );
  if (only === undefined || others.length > 0 || !hasAnswered) return undefined;
  return wordForBox(only, draft.call, rules);
}

function wordForBox(index: number, call: string, rules: Rules): string | undefined {
  const sender = rules.partyOf({ call });
  const [field, ...others] = rules.receivedBoxes[index]?.fieldsSentBy(sender) ?? [];
  return field && others.length === 0 ? wordToAsk(field, sender) : undefined;
}

function isSaid(phrase: string, lines: readonly HeardLine[], calls: readonly Copy[]): boolean {
  const gains = lines
    .flatMap((line) => line.copiesOf(phrase))
    .filter((copy) => !calls.some((call) => overlap(copy, call)))
    .map(({ gain }) => gain);
  const all = gains.reduce((sum, gain) => sum + gain, 0);
  return gains.some((gain) => gain >= LEAST_GAIN.one) && all >= LEAST_GAIN.all;
}
