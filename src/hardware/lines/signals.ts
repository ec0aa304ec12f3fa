import { BaudotEncoder } from '../../core/codes/baudot.ts';
import { MorseTiming } from '../../core/codes/morse.ts';
import type { Line } from '../../core/settings/devices.ts';

/** What the computer times by itself. */
export type Signal =
  | { readonly kind: 'cw'; readonly line: Line }
  | { readonly kind: 'fsk'; readonly line: Line; readonly baud: number; readonly invert: boolean }
  | { readonly kind: 'uart'; readonly baud: number; readonly stopBits: number };

/** A line's level, or a code for the UART, and the time until the next step. */
export type Step = { readonly ms: number } & ({ readonly up: boolean } | { readonly code: number });

export interface Shaper {
  readonly opening: readonly Step[];
  character(character: string): Step[];
  /** What fills a pause while held. Nothing in CW. */
  idle(): Step[];
  /** Whether the last step of a character is only a gap, for which PTT need not wait. */
  readonly endsInGap: boolean;
}

export function shaperOf(signal: Signal, wpm: () => number): Shaper {
  if (signal.kind === 'cw') {
    const timing = new MorseTiming(wpm);
    return {
      opening: [],
      character: (character) =>
        timing.elements(character.toUpperCase()).map(({ down, ms }) => ({ up: down, ms })),
      idle: () => [],
      endsInGap: true,
    };
  }
  const encoder = new BaudotEncoder();
  const stepsOf = (code: number): Step[] =>
    signal.kind === 'fsk' ? bitsOf(code, signal) : [{ code, ms: uartCharacterMs(signal) }];
  return {
    // Steady mark, so that a receiver finds the first start bit.
    opening: signal.kind === 'fsk' ? [{ up: signal.invert, ms: 3000 / signal.baud }] : [],
    character: (character) => encoder.encode(character).flatMap(stepsOf),
    idle: () => stepsOf(encoder.diddle()),
    endsInGap: false,
  };
}

/** A start bit, five bits with the lowest first, and one and a half stop bits. Up is space. */
function bitsOf(code: number, { baud, invert }: { baud: number; invert: boolean }): Step[] {
  const marks = [false, ...[1, 2, 4, 8, 16].map((bit) => (code & bit) !== 0), true];
  return marks.map((mark, index) => ({
    up: mark === invert,
    ms: (index === marks.length - 1 ? 1500 : 1000) / baud,
  }));
}

/** A port takes only whole rates. */
export function uartBaudRate(baud: number): number {
  return Math.round(baud);
}

/** One code is written in each such time, so that the adapter never holds text which Esc cannot reach. */
function uartCharacterMs({ baud, stopBits }: { baud: number; stopBits: number }): number {
  return ((6 + stopBits) * 1000) / uartBaudRate(baud);
}
