import { spansOf } from '../copy/calls.ts';
import type { TranscriptEdit } from '../copy/transcript.ts';
import type { Lattice } from '../copy/lattice.ts';
import { HeardLine, LINE } from '../reading/heard-line.ts';
import type { PlacedLine, Turn } from '../reading/listener.ts';
import { MorseLine } from './morse-line.ts';

type Text = Omit<TranscriptEdit, 'from'>;

/** Where an unbroken stretch of listening lies in a QSO. */
export interface Placing {
  /** Where in the recording to play it from. */
  readonly fromMs: number;
  /** Counts our transmissions. */
  readonly turn: number;
  /** The station that our exchange had gone to, or the empty string. */
  readonly partner: string;
  /** It began after the QSO before was over, and before this one was logged. */
  readonly isInQso: boolean;
  /** We keyed nothing in this QSO, so our own overs may be in the audio. */
  readonly isUnkeyed: boolean;
}

export interface Copied {
  readonly main: Text;
  /** A line for each station that was on at the same time as another. */
  readonly underneath: Text;
  /** In Morse, every likely reading of a line of `main`, by where the line begins. */
  readonly lattices?: ReadonlyMap<number, Lattice>;
}

export interface CopiedStretch extends Placing, Copied {}

export interface TimedLine extends PlacedLine, Pick<Placing, 'fromMs' | 'isUnkeyed'> {}

/** As the live reading has them, but all of them, and each one whole. */
export function linesOf(stretches: readonly CopiedStretch[], mode: string): TimedLine[] {
  const turns = new Map<number, Turn>(stretches.map(({ turn, partner }) => [turn, { partner }]));
  return stretches.flatMap(({ main, underneath, lattices, turn, isInQso, isUnkeyed, fromMs }) =>
    [main, underneath].flatMap(({ text, styles }, pane) =>
      spansOf(text, LINE)
        .filter((span) => span.text.trim() !== '')
        .map((span) => ({
          line: lineOf(
            { text: span.text, styles: styles.slice(span.start, span.end) },
            mode,
            lattices?.get(span.start),
          ),
          fromMs,
          isUnkeyed,
          pane,
          isUnderneath: pane > 0,
          from: span.start,
          age: 0,
          turn: turns.get(turn)!,
          inThisQso: isInQso,
          inThisTurn: false,
          offers: () => true,
        })),
    ),
  );
}

function lineOf(copy: Text, mode: string, lattice: Lattice | undefined): HeardLine {
  return lattice ? new MorseLine(copy, lattice) : new HeardLine(copy, mode);
}
