import {
  CARRIAGE_RETURN,
  characterOf,
  FIGS,
  LINE_FEED,
  LTRS,
  SPACE,
  type Shift,
} from '../../core/codes/baudot.ts';

const CODES = 32;

// How often each kind of code is sent. All letters are alike, and so are all digits:
// the prior may settle a close call about a shift or a space, but it never spells.
const KINDS = ['letter', 'digit', 'space', 'figs', 'ltrs', 'cr', 'lf', 'common', 'rare'] as const;
type Kind = (typeof KINDS)[number];
type Weights = Partial<Record<Kind, number>>;

const USUAL: Record<Shift, Weights> = {
  letters: { letter: 2.4, space: 22, figs: 12, ltrs: 1, cr: 1, lf: 0.3, rare: 0.05 },
  figures: { digit: 4, space: 18, figs: 0.5, ltrs: 30, cr: 1, lf: 0.3, common: 1, rare: 0.05 },
};
const AFTER: Partial<Record<Kind, Weights>> = {
  space: { space: 4, figs: 22, ltrs: 5, cr: 2 },
  figs: { space: 0.2, ltrs: 0.2, cr: 0.1, lf: 0.1 },
  ltrs: { space: 8, figs: 2, ltrs: 10, cr: 8 },
  cr: { lf: 200, cr: 10 },
  lf: { space: 8, ltrs: 5, cr: 3 },
};

function kindOf(code: number, shift: Shift): Kind {
  if (code === SPACE) return 'space';
  if (code === FIGS) return 'figs';
  if (code === LTRS) return 'ltrs';
  if (code === CARRIAGE_RETURN) return 'cr';
  if (code === LINE_FEED) return 'lf';
  const character = characterOf(code, shift);
  if (/[A-Z]/.test(character)) return 'letter';
  if (/\d/.test(character)) return 'digit';
  return /[-/?.,]/.test(character) ? 'common' : 'rare';
}

/**
 * A binary tree of log-probabilities. The node for the first `n` bits of a code is at
 * `2 ** n + bits`, so the leaves are at `CODES + code`.
 */
function treeOf(weights: readonly number[]): Float64Array {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return Float64Array.from({ length: 2 * CODES }, (_, node) => {
    const size = 2 ** Math.floor(Math.log2(node));
    const matching = weights.filter((_weight, code) => code % size === node - size);
    return Math.log(matching.reduce((sum, weight) => sum + weight, 0) / total);
  });
}

function treesFor(shift: Shift): Float64Array[] {
  const kinds = Array.from({ length: CODES }, (_, code) => kindOf(code, shift));
  const trees = new Map(
    KINDS.map((last) => [
      last,
      treeOf(kinds.map((kind) => AFTER[last]?.[kind] ?? USUAL[shift][kind]!)),
    ]),
  );
  return kinds.map((last) => trees.get(last)!);
}

const TREES = { letters: treesFor('letters'), figures: treesFor('figures') };

/** How likely each next code is, and each beginning of one, as a tree: see `treeOf`. */
export function priorAfter(lastCode: number, shift: Shift): Float64Array {
  return TREES[shift][lastCode]!;
}
