import type { Arc } from '../../../core/copy/lattice.ts';
import { DAH, DIT, INNER_GAP, LETTER_GAP, WORD_GAP } from '../fist.ts';
import { codeWith, LOG_CHANCE, NO_MARKS, signOf } from './codes.ts';
import { ELEMENT_CHANCES, START_COST, type Trellis } from './trellis.ts';

/** A reading this far behind the best is given up. */
const BEAM = 13;
/** Of edges this near to each other, the best stands for all. */
const SAME_TICKS = 2;

/** Every letter and gap of the likely readings, in the order of their starts. A node is twice its tick, and one more if the key goes down. */
export function arcsOf(trellis: Trellis): Arc[] {
  const { fits, longestGap, ticks } = trellis;
  const downs = likelyEdges(trellis.toDown, trellis.fromDown, trellis.best);
  const ups = likelyEdges(trellis.toUp, trellis.fromUp, trellis.best);
  const arcs: Arc[] = downs.flatMap((down) => lettersFrom(down, { downs, ups }, trellis));
  for (const down of downs)
    arcs.push({ from: -1, to: 2 * down + 1, text: ' ', score: -START_COST });
  for (const up of ups) {
    const from = 2 * up;
    arcs.push({ from, to: 2 * ticks + 2, text: ' ', score: 0 });
    for (const down of downs) {
      const [to, length] = [2 * down + 1, down - up];
      if (length < 2) continue;
      const offer = (text: string, score: number): void => {
        if (trellis.toUp[up]! + score + trellis.fromDown[down]! > trellis.best - BEAM)
          arcs.push({ from, to, text, score });
      };
      offer(' ', length > longestGap ? -START_COST : fits[WORD_GAP]![length]! + LOG_CHANCE.wordGap);
      if (length <= longestGap) offer('', fits[LETTER_GAP]![length]! + LOG_CHANCE.letterGap);
    }
  }
  return arcs.sort((a, b) => a.from - b.from);
}

function likelyEdges(to: Float64Array, from: Float64Array, best: number): number[] {
  const scoreAt = (tick: number): number => to[tick]! + from[tick]!;
  const likely = Array.from(to.keys()).filter((tick) => scoreAt(tick) > best - BEAM);
  const isTaken = new Uint8Array(to.length);
  return likely
    .sort((a, b) => scoreAt(b) - scoreAt(a))
    .filter(
      (tick) =>
        !isTaken[tick] && isTaken.fill(1, Math.max(0, tick - SAME_TICKS), tick + SAME_TICKS + 1),
    )
    .sort((a, b) => a - b);
}

/** The best score of each code that has reached an edge, without and with the chances that the trellis gave its elements. */
type Codes = Map<number, { score: number; inTrellis: number }>;

function lettersFrom(
  start: number,
  { downs, ups }: { downs: number[]; ups: number[] },
  trellis: Trellis,
): Arc[] {
  const { fits, longestMark, best } = trellis;
  const arcs: Arc[] = [];
  const reached = new Map<number, Codes>([
    [2 * start + 1, new Map([[NO_MARKS, { score: 0, inTrellis: trellis.toDown[start]! }]])],
  ]);
  const extend = (codes: Codes, node: number, element: number, gain: number): void => {
    const ahead = (node % 2 ? trellis.fromDown : trellis.fromUp)[node >> 1]!;
    for (const [code, before] of codes) {
      const inTrellis = before.inTrellis + gain + ELEMENT_CHANCES[element]!;
      if (inTrellis + ahead < best - BEAM) continue;
      const next = element === INNER_GAP ? code : codeWith(code, element);
      const there: Codes = reached.get(node) ?? new Map();
      if (inTrellis > (there.get(next)?.inTrellis ?? -Infinity))
        reached.set(node, there.set(next, { score: before.score + gain, inTrellis }));
    }
  };
  while (reached.size > 0) {
    const node = Math.min(...reached.keys());
    const [codes, tick, isDown] = [reached.get(node)!, node >> 1, node % 2 === 1];
    reached.delete(node);
    for (const edge of isDown ? ups : downs) {
      const length = edge - tick;
      if (length > longestMark) break;
      if (length < 2) continue;
      if (!isDown) extend(codes, 2 * edge + 1, INNER_GAP, fits[INNER_GAP]![length]!);
      else
        for (const mark of [DIT, DAH])
          extend(codes, 2 * edge, mark, fits[mark]![length]! + trellis.evidence(tick, length));
    }
    if (isDown) continue;
    for (const [code, { score }] of codes) {
      const { text, chance } = signOf(code);
      arcs.push({ from: 2 * start + 1, to: node, text, score: score + chance });
    }
  }
  return arcs;
}
