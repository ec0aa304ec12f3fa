import type { Arc, Finding, Lattice } from '../copy/lattice.ts';
import type { TranscriptEdit } from '../copy/transcript.ts';
import { confusionsOf } from '../reading/confusions.ts';
import {
  CHARACTER_GAIN,
  type Copy,
  HeardLine,
  isWholeWord,
  overlap,
} from '../reading/heard-line.ts';

/** The lattice misses what another station covered, so the printed text still counts, for this much less. It seldom misses a gap between words. */
const BY_TEXT_COST = { word: 3, partOfWord: 9 };
const LEAST_GAIN = 0.5;
/** Besides what printed, so many words are tried that are no further behind than this. */
const UNPRINTED = [
  { spelling: /^[A-Z\d/]$/, behind: 5, most: 28 },
  // A figure that fades leaves letters, which fit the sound better than any number does.
  { spelling: /^\d$/, behind: 14, most: 24 },
];
/** A number is this much likelier for each stray word that proves to be the wreck of one of its figures. */
const WRECK_GAIN = 2;
const CUT_FORMS = Array.from('TOAEN');

/** A line of Morse in which a word is weighed against the signal itself, and not by its likeness to what printed. */
export class MorseLine extends HeardLine {
  readonly #lattice: Lattice;
  /** By printed character. */
  readonly #printed: readonly Arc[];
  readonly #found = new Map<string, readonly Copy[]>();
  #unprinted: string[] | undefined;

  constructor(copy: Omit<TranscriptEdit, 'from'>, lattice: Lattice) {
    super(copy, 'CW');
    this.#lattice = lattice;
    this.#printed = lattice.best.slice(1).flatMap((arc) => Array.from(arc.text, () => arc));
  }

  override respaced(): string[] {
    this.#unprinted ??= UNPRINTED.flatMap(({ spelling, behind, most }) =>
      this.#lattice.words(spelling, behind).slice(0, most),
    );
    return [...super.respaced(), ...this.#unprinted];
  }

  override copiesOf(word: string): readonly Copy[] {
    const known = this.#found.get(word);
    if (known) return known;
    const byText = super.copiesOf(word).map((copy) => ({
      ...copy,
      gain: copy.gain - BY_TEXT_COST[isWholeWord(copy) ? 'word' : 'partOfWord'],
    }));
    const bySound = this.#lattice
      .find(word, /\D/.test(word) ? undefined : asFigure)
      .map((finding) => this.#copyOf(finding, word));
    const apart: Copy[] = [];
    for (const copy of [...bySound, ...byText].sort((a, b) => b.gain - a.gain))
      if (
        copy.gain >= LEAST_GAIN &&
        copy.end > copy.start &&
        !apart.some((other) => overlap(copy, other))
      )
        apart.push(copy);
    this.#found.set(word, apart);
    return apart;
  }

  #copyOf({ letters, behind }: Finding, word: string): Copy {
    const within = (from: number, to: number): number[] =>
      this.#printed.flatMap((arc, at) =>
        arc.text !== ' ' && arc.from < to && arc.to > from ? at : [],
      );
    const covered = within(letters[0]!.from, letters.at(-1)!.to);
    const [start, end] = [covered[0] ?? 0, (covered.at(-1) ?? -1) + 1];
    const wrecks = /\D/.test(word) ? 0 : this.text.slice(start, end).split(' ').length - 1;
    return {
      line: this,
      start,
      end,
      gain: letters.length * CHARACTER_GAIN - behind + wrecks * WRECK_GAIN,
      places: letters.map(({ from, to }) => within(from, to)[0] ?? -1),
    };
  }
}

export const hasSound = (line: HeardLine): boolean => line instanceof MorseLine;

function asFigure(figure: string): [string, number][] {
  const { code } = confusionsOf('CW');
  const cuts = CUT_FORMS.filter((letter) => code.twinOf(letter) === figure);
  return [
    [figure, 0],
    ...cuts.map((letter): [string, number] => [letter, Math.log(code.twinChance)]),
  ];
}
