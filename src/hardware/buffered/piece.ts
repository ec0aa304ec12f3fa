import { BaudotEncoder } from '../../core/codes/baudot.ts';

/** One step of a message, as a device with a buffer of its own is given it. */
export interface Piece {
  /** What the transmitter is told when it has gone out. */
  readonly given: string;
  readonly wire: string;
  /** How long it should take on the air. */
  readonly ms: number;
  /** What the device returns for it, if that can be relied on. */
  readonly echo?: string | undefined;
}

/** Devices drop or replace white space and punctuation, but echo every letter and digit. */
export function echoOf(wire: string): string | undefined {
  return /^[A-Z\d]$/.test(wire) ? wire : undefined;
}

export function command(wire: string, ms = 0): Piece {
  return { given: '', wire, ms };
}

export function baudotCharacterMs(baud: number): number {
  return 7500 / baud;
}

/** For a device that takes ASCII and makes the Baudot itself. Nothing that Baudot lacks gets through. */
export function rttyPieces(baud: number, lineBreak: string): (given: string) => Piece {
  const encoder = new BaudotEncoder();
  return (given) => {
    const codes = given === '\n' || /^[ -~]$/.test(given) ? encoder.encode(given) : [];
    const text = codes.length > 0 ? given.toUpperCase() : '';
    const wire = text === '\n' ? lineBreak : text;
    return { given, wire, ms: codes.length * baudotCharacterMs(baud), echo: echoOf(wire) };
  };
}
