import { plainCall } from '../callsign/shape.ts';

/** The calls in a MASTER.SCP file. Its `VER20230502` line is a date, not a call. */
export function readKnownCalls(text: string): string[] {
  return text
    .split('\n')
    .map((line) => plainCall(line))
    .filter((line) => /^(?!VER\d{8})(?=.*\d)(?=.*[A-Z])[A-Z0-9/]{3,15}$/.test(line));
}
