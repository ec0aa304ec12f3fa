import { plainCall } from '../callsign/shape.ts';

/** The calls in a MASTER.SCP file. Its `VER20230502` line is a date, not a call. */
export function readKnownCalls(text: string): string[] {
  return text
    .split('\n')
    .map((line) => plainCall(line))
    .filter((line) => /^(?!VER\d{8})(?=.*\d)(?=.*[A-Z])[A-Z0-9/]{3,15}$/.test(line));
}

/** As yyyy-mm-dd, from that line or from the comment `# Release 2023.05.02.00`. */
export function dateOfKnownCalls(text: string): string | undefined {
  const stated = /^[ \t]*(?:VER|# *Release +)(\d{4})\.?(\d\d)\.?(\d\d)/im.exec(text);
  return stated?.slice(1).join('-');
}
