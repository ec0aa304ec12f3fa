import { distance } from 'fastest-levenshtein';
import type { LineCopy, Slot, Vote } from './copies.ts';
import { REPORT_FIELDS, type Report } from './report.ts';

/** Two copies that differ in more characters than this are of different lines. */
export const SAME_LINE_DISTANCE = 4;
/** What lining up two passes gains or loses. Two unlike lines pair only between lines that agree. */
const GAIN = { same: 5, blank: 0.5, unlike: -1.5, skip: -1 };

const GAP: Slot = { copies: [], characters: 0 };
const isGap = ({ copies }: Slot): boolean => copies.length === 0;

/** The text with the most weight, and by how much it leads. */
export function winnerOf(votes: readonly (Vote | undefined)[]): { text: string; lead: number } {
  const weights = new Map<string, number>();
  for (const vote of votes)
    if (vote) weights.set(vote.text, (weights.get(vote.text) ?? 0) + vote.weight);
  // Of equals the later, which is the repeat that we asked for.
  const [[text, weight] = ['', 0], second] = [...weights].reverse().sort((a, b) => b[1] - a[1]);
  return { text, lead: weight - (second?.[1] ?? 0) };
}

export function reportIn({ copies }: Slot): Report {
  const best = (field: keyof LineCopy): string => winnerOf(copies.map((copy) => copy[field])).text;
  return { hhmm: best('hhmm'), call: best('call'), serial: best('serial') };
}

/** In characters, though a field that is missing or all wrong counts for less than its length. */
export function distanceBetween(a: Report, b: Report): number {
  return REPORT_FIELDS.reduce((sum, field) => {
    const isCall = field === 'call';
    if (!a[field] || !b[field]) return sum + (isCall ? 3 : 1);
    return sum + Math.min(distance(a[field], b[field]), isCall ? 4 : 2);
  }, 0);
}

const apart = (a: Slot, b: Slot): number => distanceBetween(reportIn(a), reportIn(b));
const joined = (a: Slot, b: Slot): Slot => ({ ...a, copies: [...a.copies, ...b.copies] });

/** A slot for each line of a pass. Copies that follow each other are one line if they are close enough. */
export function slotsOf(lines: readonly Slot[], { areRepeats }: { areRepeats: boolean }): Slot[] {
  const slots: Slot[] = [];
  for (const { copies, characters } of lines) {
    if (copies.length === 0 && !areRepeats) slots.push({ copies, characters });
    for (const [index, copy] of copies.entries()) {
      const [slot, last] = [{ copies: [copy], characters }, slots.at(-1)];
      // Neighbours in a real series may differ in only two characters.
      const most = index > 0 || areRepeats ? SAME_LINE_DISTANCE : 0;
      if (last && !isGap(last) && apart(last, slot) <= most)
        slots.splice(-1, 1, joined(last, slot));
      else slots.push(slot);
    }
  }
  return slots.slice(0, slots.findLastIndex((slot) => !isGap(slot)) + 1);
}

/** Lines up a later pass with what we have, keeping the order of both. It may begin and end anywhere. */
export function withPass(held: readonly Slot[], pass: readonly Slot[]): Slot[] {
  const gainOf = (a: Slot, b: Slot): number => {
    if (isGap(a) || isGap(b)) return GAIN.blank;
    const characters = apart(a, b);
    return characters > SAME_LINE_DISTANCE ? GAIN.unlike : GAIN.same - characters;
  };
  type Path = { readonly gain: number; readonly slots: readonly Slot[] };
  const longer = (path: Path | undefined, gain: number, slot: Slot): Path[] =>
    path ? [{ gain: path.gain + gain, slots: [...path.slots, slot] }] : [];

  let above: Path[] = [];
  for (let taken = 0; taken <= held.length; taken++) {
    const row: Path[] = [];
    for (let added = 0; added <= pass.length; added++) {
      const [old, fresh] = [held[taken - 1], pass[added - 1]];
      const isOutside = added === 0 || added === pass.length;
      const paths = [
        ...(old && fresh ? longer(above[added - 1], gainOf(old, fresh), joined(old, fresh)) : []),
        ...(fresh ? longer(row[added - 1], GAIN.skip, fresh) : []),
        ...(old ? longer(above[added], isOutside || isGap(old) ? 0 : GAIN.skip, old) : []),
      ];
      row.push(paths.sort((a, b) => b.gain - a.gain)[0] ?? { gain: 0, slots: [] });
    }
    above = row;
  }
  return [...(above.at(-1)?.slots ?? [])];
}

/** Takes in his answer to our asking for one row. `misplaced` if it shows that an earlier line was lost unseen. */
export function withRepeat(
  held: readonly Slot[],
  repeat: Slot,
  { row, count }: { row: number; count: number },
): { slots: Slot[]; misplaced: boolean } {
  const slots = [...held];
  const distances = slots.map((slot) => (isGap(slot) ? Infinity : apart(slot, repeat)));
  const nearest = Math.min(...distances);
  const at = distances[row] === nearest ? row : distances.indexOf(nearest);
  const there = slots[row] ?? GAP;
  // Where we hold nothing, only a very close copy is taken for a repeat of another row.
  if (nearest <= (isGap(there) ? 1 : SAME_LINE_DISTANCE)) {
    slots[at] = joined(slots[at]!, repeat);
    return { slots, misplaced: at !== row && isGap(there) };
  }
  while (slots.length < row) slots.push(GAP);
  if (isGap(there) || slots.length >= count) slots[row] = joined(there, repeat);
  else slots.splice(row, 0, repeat);
  return { slots, misplaced: false };
}

/** With more slots than the header says, some junk was no line, or a line was sent twice. */
export function fitted(held: readonly Slot[], count: number): Slot[] {
  const slots = [...held];
  while (slots.length > count) {
    const gaps = slots.map((slot) => (isGap(slot) ? slot.characters : Infinity));
    const pairs = slots.slice(1).map((slot, at) => apart(slot, slots[at]!));
    const [shortest, nearest] = [Math.min(...gaps), Math.min(...pairs)];
    const at = pairs.indexOf(nearest);
    if (shortest < Infinity && nearest > 1) slots.splice(gaps.indexOf(shortest), 1);
    else if (nearest <= SAME_LINE_DISTANCE) slots.splice(at, 2, joined(slots[at]!, slots[at + 1]!));
    else break;
  }
  return slots;
}
