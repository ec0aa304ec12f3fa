import { z } from 'zod';
import { otherShift } from '../codes/baudot.ts';
import type { ExchangeReading, Rules } from '../contest/rules.ts';
import { defaultReport } from '../log/mode.ts';
import type { Exchange } from '../log/qso.ts';
import { couldBe } from './same-station.ts';

export const CALL_FIELD = -1;
export const LONGEST_FIELD = 120;

/** Numbers are sent with leading zeros, so TU is not taken for 57. */
const PADDED_NUMBERS = /^(0\d|\d{3})[\d-]*$/;

const fieldText = z.string().max(LONGEST_FIELD);

const boxSchema = z.object({
  text: fieldText,
  guessed: z.boolean(),
  /** The guess was read from what he sent us. */
  proposed: z.enum(['sure', 'doubtful']).optional(),
  /** The guess is what he sent to others. He has yet to send us anything. */
  overheard: z.boolean().optional(),
});

/** The QSO being entered. */
export const draftSchema = z.object({
  /** Becomes the QSO's id, so that a repeated request cannot log it twice. */
  id: z.uuid(),
  call: fieldText,
  /** The call as Enter took it from a proposal. While it stands, better copy may propose another. */
  takenCall: fieldText.optional(),
  /** A box that the operator has not touched is `guessed`, even while there is no guess. */
  boxes: z.array(boxSchema).max(20),
  /** The exchange as one line, for operators who type it that way. It corrects the boxes. */
  freeText: fieldText,
  /** CALL_FIELD, a box's index, or the number of boxes for the free text. */
  caret: z.int().min(CALL_FIELD),
});
export type Draft = z.infer<typeof draftSchema>;

export interface DraftContext {
  readonly rules: Rules;
  readonly mode: string;
}

export function blankDraft(id: string, call = ''): Draft {
  return { id, call, boxes: [], freeText: '', caret: CALL_FIELD };
}

export function hasCopiedExchange(draft: Draft): boolean {
  return draft.freeText !== '' || draft.boxes.some((box) => !box.guessed && box.text !== '');
}

/** False while the exchange is only our guess and the caret is still in the call, or he has not come back to us. */
export function isExchangeAccepted(draft: Draft): boolean {
  return (
    hasCopiedExchange(draft) ||
    (draft.caret !== CALL_FIELD && !draft.boxes.some((box) => box.overheard)) ||
    (draft.boxes.some((box) => box.proposed) && !hasDoubtfulProposal(draft))
  );
}

export function hasAnswered(draft: Draft): boolean {
  return hasCopiedExchange(draft) || draft.boxes.some((box) => box.proposed);
}

export function hasDoubtfulProposal(draft: Draft): boolean {
  return draft.boxes.some((box) => box.proposed === 'doubtful');
}

export function isBlank(draft: Draft): boolean {
  return draft.call === '' && !hasCopiedExchange(draft);
}

/** Shows the guess in every box that the operator has not touched. */
export function withGuess(draft: Draft, guess: Exchange, { rules, mode }: DraftContext): Draft {
  const texts = rules.toBoxes(guess);
  const boxes = rules.boxes.map(({ isReport }, index) => {
    const box = draft.boxes[index];
    if (box && !box.guessed) return box;
    return { text: isReport ? defaultReport(mode) : (texts[index] ?? ''), guessed: true };
  });
  return { ...draft, boxes };
}

/** What was typed or clicked, without the guesses. */
function readCopied(draft: Draft, { rules, mode }: DraftContext): ExchangeReading {
  const heard = { call: draft.call, mode };
  const typed = draft.boxes.map((box) => (box.guessed ? '' : box.text));
  const inBoxes = rules.readBoxes(typed, heard);
  if (draft.freeText === '') return inBoxes;
  const inText = rules.readExchange(draft.freeText, heard, inBoxes.exchange);
  const unread = [...inBoxes.unread, ...inText.unread];
  return { ...inBoxes, ...inText, unread, replaced: [...inBoxes.replaced, ...inText.replaced] };
}

/** By box, what was typed or clicked for it, wherever that was put. */
export function copiedBoxes(draft: Draft, context: DraftContext): string[] {
  const { rules, mode } = context;
  return rules
    .toBoxes(readCopied(draft, context).exchange)
    .map((text, index) =>
      rules.boxes[index]?.isReport && text === defaultReport(mode) ? '' : text,
    );
}

function withCopied(draft: Draft, copied: Exchange, { rules }: DraftContext): Draft {
  const boxes = rules.toBoxes(copied).map((text, index) => {
    const box = draft.boxes[index];
    return box?.guessed && (text === '' || (text === box.text && rules.boxes[index]?.isReport))
      ? box
      : { text, guessed: !box && text === '' };
  });
  return { ...draft, boxes, freeText: '' };
}

/** Each keystroke has several panels, and each macro of a preview, read the same draft. */
const readings = new WeakMap<Draft, DraftContext & { reading: ExchangeReading }>();

/** The exchange that would be logged: what was copied, with guesses where nothing was. */
export function readDraft(draft: Draft, context: DraftContext): ExchangeReading {
  const { rules, mode } = context;
  const known = readings.get(draft);
  if (known?.rules === rules && known.mode === mode) return known.reading;
  const copied = readCopied(draft, context);
  const texts = withCopied(draft, copied.exchange, context).boxes.map((box) => box.text);
  const whole = rules.readBoxes(texts, { call: draft.call, mode });
  const reading = { ...copied, ...whole, unread: copied.unread, replaced: copied.replaced };
  readings.set(draft, { rules, mode, reading });
  return reading;
}

/** Moves each typed word to the box it belongs in, unless some word belongs nowhere. */
export function tidied(draft: Draft, context: DraftContext): Draft {
  const { exchange, unread, call } = readCopied(draft, context);
  if (unread.length > 0 || draft.freeText !== '') return draft;
  return { ...withCopied(draft, exchange, context), call: call ?? draft.call };
}

/** A corrected call keeps the exchange; another station's call must not inherit it. */
export function withClickedCall(draft: Draft, call: string): Draft {
  const sameQso = draft.call === '' || couldBe(draft.call, call);
  return sameQso ? { ...draft, call, takenCall: undefined } : blankDraft(draft.id, call);
}

/**
 * Puts a clicked word in the boxes it fits; undefined if it fits none. In RTTY a word that makes
 * better sense in the other shift is taken in that one.
 */
export function withClickedWord(
  draft: Draft,
  word: string,
  context: DraftContext,
): Draft | undefined {
  const known = readCopied(draft, context).exchange;
  const read = (text: string): ExchangeReading =>
    context.rules.readExchange(text, { call: draft.call, mode: context.mode }, known);
  const isSound = ({ unread, doubts }: ExchangeReading): boolean =>
    unread.length + doubts.length === 0;
  const overwrites = ({ exchange }: ExchangeReading): boolean =>
    Object.entries(known).some(([name, value]) => exchange[name] !== value);

  const asPrinted = read(word);
  const figures = otherShift(word);
  const shifted =
    context.mode === 'RTTY' && PADDED_NUMBERS.test(figures) ? read(figures) : undefined;
  const better =
    shifted &&
    (figures.startsWith('599') ||
      (isSound(shifted) && !isSound(asPrinted) && !overwrites(shifted)));
  const { exchange, unread } = better ? shifted : asPrinted;
  const unchanged = Object.entries(exchange).every(([name, value]) => known[name] === value);
  return unchanged && unread.length > 0 ? undefined : withCopied(draft, exchange, context);
}
