import type { Qso } from '../log/qso.ts';
import type { ExchangeSide } from './exchange-side.ts';
import type { Unfinished } from './log-file.ts';
import { quoted } from './problems.ts';

/** Puts the words of a file's exchange that fit nowhere in the QSO's note, and says so. */
export function keepLostWords(
  qso: Unfinished<Qso>,
  side: ExchangeSide,
  words: readonly string[],
  warn: (fault: string) => void,
): void {
  if (words.length === 0) return;
  const text = words.join(' ');
  const remark = `Also ${side.name === 'sent' ? 'sent' : 'copied'}: ${text}`;
  if (!qso.note?.includes(remark)) qso.note = qso.note ? `${qso.note}; ${remark}` : remark;
  warn(
    `has ${quoted(text)} in the ${side.name} exchange, which fits nowhere; it was kept in the note`,
  );
}
