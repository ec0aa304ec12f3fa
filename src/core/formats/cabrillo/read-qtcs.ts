import { homeCall, withPlainZeros } from '../../callsign/shape.ts';
import type { Qtc } from '../../log/qso.ts';
import { type LineStartReader, START_COLUMNS } from './line-start.ts';
import { columnsOf, type ContactLine } from './scan.ts';

/** `myCalls` are the entrant's as the file has them, which tell a sent QTC from a received one. */
export function readQtcs(
  lines: readonly ContactLine[],
  o: { myCalls: readonly string[]; starts: LineStartReader; newId: () => string },
): Qtc[] {
  const homeCalls = o.myCalls.map(homeCall);
  const isMe = (call: string): boolean => homeCalls.includes(homeCall(call));
  const readQtc = (contact: ContactLine): Qtc | undefined => {
    const words = columnsOf(contact).map(withPlainZeros);
    const start = o.starts.read(words, contact.line);
    if (!start) return undefined;
    const columns = words
      .slice(START_COLUMNS)
      .join(' ')
      .replace(/ ?\/ ?/g, '/')
      .split(' ');
    const [receiver = '', series = '', sender = '', hhmm = '', call = '', serial] = columns;
    if (serial === undefined) return o.starts.skip(contact.line, 'the QTC lacks a column');
    const isSent = isMe(sender);
    if (!isSent && !isMe(receiver)) {
      return o.starts.skip(contact.line, 'neither end of the QTC is the entrant');
    }
    return {
      id: o.newId(),
      ...start,
      call: isSent ? receiver : sender,
      direction: isSent ? 'sent' : 'received',
      series,
      report: { hhmm, call, serial },
      ...(contact.unclaimed && { unclaimed: true }),
    };
  };
  return lines.flatMap((contact) => readQtc(contact) ?? []);
}
