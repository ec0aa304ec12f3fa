import { crc32 } from 'node:zlib';
import { ENTRY_KINDS, type LogCopy, type LogEntry } from './log-entry.ts';
import { StoredFormat } from '../core/stored-format.ts';

/** An import is one write, and too big to hold as one text. */
const LINES_AT_ONCE = 200;

/** A step takes a line's columns, less the checksum. */
export const JOURNAL_FORMAT = new StoredFormat<string[]>([]);

const TITLE = 'Stuntbox journal';
const LINE_FEED = 10;

export interface JournalReading extends LogCopy {
  readonly version: number;
  readonly damagedLines: number;
  /** It ends in the middle of a write, of which nothing is in `entries`. */
  readonly isTorn: boolean;
}

const checksumOf = (text: string): string => crc32(text).toString(16).padStart(8, '0');

function line(columns: readonly (string | number)[]): string {
  const text = columns.join('\t');
  return `${text}\t${checksumOf(text)}\n`;
}

export function journalHeader(logId: string): string {
  return line([TITLE, JOURNAL_FORMAT.version, logId]);
}

/** One write. Each line has a whole record, so that a damaged line spoils no other. */
export function* journalText(
  entries: Iterable<LogEntry>,
  count: number,
  now: Date,
): Generator<string> {
  const time = now.toISOString();
  let [text, index] = ['', 0];
  for (const { revision, kind, id, deleted, json } of entries) {
    const part = `${++index}/${count}`;
    text += line([
      time,
      revision,
      part,
      kind,
      deleted ? 'deleted' : 'set',
      JSON.stringify(id),
      json,
    ]);
    if (index % LINES_AT_ONCE > 0 && index < count) continue;
    yield text;
    text = '';
  }
}

export function readJournal(bytes: Buffer, file: string): JournalReading {
  const entries: LogEntry[] = [];
  let [version, damagedLines, whole] = [JOURNAL_FORMAT.version, 0, 0];
  let logId: string | undefined;
  let start = 0;
  for (let end; (end = bytes.indexOf(LINE_FEED, start)) !== -1; start = end + 1) {
    const text = bytes.toString('utf8', start, end).trimEnd();
    // Before the checksum, which a later version may reckon otherwise.
    if (start === 0 && text.startsWith(`${TITLE}\t`))
      JOURNAL_FORMAT.refuseNewer(Number(text.split('\t')[1]), file);
    const columns = checkedColumns(text);
    if (columns?.[0] === TITLE) {
      [version, logId] = [Number(columns[1]), columns[2]];
      continue;
    }
    const read = columns && entryIn(JOURNAL_FORMAT.upgraded(columns, version));
    if (read) entries.push(read.entry);
    else damagedLines++;
    if (read?.endsWrite) whole = entries.length;
  }
  const isTorn = start < bytes.length || whole < entries.length;
  return { version, logId, entries: entries.slice(0, whole), damagedLines, isTorn };
}

function checkedColumns(text: string): string[] | undefined {
  const at = text.lastIndexOf('\t');
  const body = text.slice(0, at);
  return at > 0 && checksumOf(body) === text.slice(at + 1) ? body.split('\t') : undefined;
}

function entryIn(columns: string[]): { entry: LogEntry; endsWrite: boolean } | undefined {
  const [, revision, part = '', kindName, state, id, json] = columns;
  const kind = ENTRY_KINDS.find((known) => known === kindName);
  if (!kind || !id || !json) return undefined;
  const [number, count] = part.split('/');
  const deleted = state === 'deleted';
  return {
    entry: { revision: Number(revision), kind, id: String(JSON.parse(id)), deleted, json },
    endsWrite: number === count,
  };
}
