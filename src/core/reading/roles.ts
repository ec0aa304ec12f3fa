import type { Copy, HeardLine } from './heard-line.ts';
import { PRESENT, type Station } from './stations.ts';

/** A station asks for callers, calls or answers somebody, or is the one being spoken to. */
export type Role = 'cq' | 'calling' | 'called';

export type Named = Pick<Station, 'call' | 'confidence' | 'copies'>;

const INVITATION = /^(?:CQ|QRZ\??|TEST)$/;
/** What is said to a station, after its call. TOO is 599 that lost its shift. */
const ADDRESS = /^(?:5[1-9N][9N]|ENN|TOO|TU|UR|QSL|QSO|CFM|TNX|AGN|NR)(?![A-Z]{3})/;

/** The stations in one line, each with its copies there, all in the order of the line. */
export function namedIn(line: HeardLine, stations: readonly Station[]): Named[] {
  return stations
    .filter(({ presence }) => presence >= PRESENT)
    .map(({ call, confidence, copies }) => ({
      call,
      confidence,
      copies: copies.filter((copy) => copy.line === line).sort((a, b) => a.start - b.start),
    }))
    .filter(({ copies }) => copies.length > 0)
    .sort((a, b) => a.copies[0]!.start - b.copies[0]!.start);
}

export function isInvitation(word: string): boolean {
  return INVITATION.test(word);
}

/** What a station is doing in one line, from the words around the copies of its call there. */
export function roleIn(copies: readonly Copy[]): Role {
  const first = copies.reduce((a, b) => (b.start < a.start ? b : a));
  const { words } = first.line;
  const others = words.filter((word) =>
    copies.every(({ start, end }) => word.end <= start || word.start >= end),
  );
  const before = others.findLast(({ end }) => end <= first.start)?.text ?? '';
  const [after = '', afterThat = ''] = others
    .filter(({ start }) => start >= first.end)
    .map(({ text }) => text);
  const invites = others.some(({ text }) => INVITATION.test(text));
  if (before !== 'DE' && !INVITATION.test(before)) {
    // One call before DE is the addressee's. Two are a caller's, and the next caller begins.
    if (ADDRESS.test(after) || (after === 'DE' && copies.length === 1)) return 'called';
    // An exchange without a report still follows the call of the station that it is for.
    const opens = before === '' || before === 'NOW';
    if (opens && copies.length === 1 && isValue(after) && isValue(afterThat)) return 'called';
  }
  return invites ? 'cq' : 'calling';
}

function isValue(word: string): boolean {
  return /^(?:\d+|[A-Z]{2,})$/.test(word) && !INVITATION.test(word);
}
