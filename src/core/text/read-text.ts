import { InputError } from '../input-error.ts';
import { checkSize, counted, LOG_FILE, type TextLimit, tooBig } from '../limits.ts';
import { binaryKindOf } from './binary-kind.ts';

// Node and every browser have it, but the language's own types do not.
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array): string };

const STRICT_UTF8 = new TextDecoder('utf-8', { fatal: true });
const UTF8 = new TextDecoder('utf-8');
const UTF16 = new TextDecoder('utf-16le');
/** Bytes 0x80 to 0x9f. Some Node releases decode Windows-1252 as Latin-1, which lacks these. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SAMPLE_LENGTH = 4096;
const CR = 0x0d;
const LF = 0x0a;

/** Any text file, whatever saved it, with `\n` for line ends. */
export function readText(bytes: Uint8Array, file: string, limit = LOG_FILE): string {
  return withPlainLineEnds(decodeText(bytes, file, limit));
}

export function withPlainLineEnds(text: string): string {
  return text.replace(/\r\r?\n|\r/g, '\n');
}

/** Text with its line ends as they are, for a format that counts them. */
export function decodeText(bytes: Uint8Array, file: string, limit = LOG_FILE): string {
  const kind = binaryKindOf(bytes);
  if (kind) throw new InputError(`this seems to be ${kind}, not plain text.`, { file });
  checkSize(bytes.length, limit, file);
  const wide = utf16Order(bytes);
  const decoded = wide ? new TextDecoder(wide).decode(bytes) : decodeNarrow(bytes);
  // Joined files have marks in the middle, DOS ends a file with Ctrl+Z, a crash leaves zeros.
  const text = decoded.replace(/[\ufeff\cZ]+/g, '');
  if (isBinary(text)) {
    throw new InputError('this seems to be binary data, not plain text.', { file });
  }
  checkLines(text, limit, file);
  // oxlint-disable-next-line no-control-regex
  return text.replace(/\0+/g, '');
}

function checkLines(text: string, { what, lines, lineCharacters }: TextLimit, file: string): void {
  const lineEnd = /\r\r?\n|\r|\n|$/g;
  for (let line = 1, start = 0; start < text.length; line++, start = lineEnd.lastIndex) {
    if (line > lines) throw tooBig(counted(lines, 'lines'), what, file);
    if ((lineEnd.exec(text)?.index ?? 0) - start > lineCharacters)
      throw tooBig(counted(lineCharacters, 'characters'), `a line of ${what}`, file, line);
  }
}

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, Latin text still shows itself by a zero in every other byte.
  const pairs = Math.min(bytes.length, SAMPLE_LENGTH) >> 1;
  let little = 0;
  let big = 0;
  for (let n = 0; n < 2 * pairs; n += 2) {
    if (bytes[n] !== 0 && bytes[n + 1] === 0) little++;
    if (bytes[n] === 0 && bytes[n + 1] !== 0) big++;
  }
  if (little > 0.7 * pairs) return 'utf-16le';
  return big > 0.7 * pairs ? 'utf-16be' : undefined;
}

/** Line by line if need be: a log that several programs have added to can hold both encodings. */
function decodeNarrow(bytes: Uint8Array): string {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    // Into one buffer: a string for each line or letter would take many times the memory.
    const units = new Uint16Array(bytes.length);
    let length = 0;
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    for (let start = marked ? 3 : 0, end = start; start < bytes.length; start = end) {
      while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
      end = Math.min(end + 1, bytes.length);
      if (isUtf8BeyondAscii(bytes, start, end)) {
        const line = UTF8.decode(bytes.subarray(start, end));
        for (let at = 0; at < line.length; at++) units[length++] = line.charCodeAt(at);
      } else for (let at = start; at < end; at++) units[length++] = asWindows1252(bytes[at]!);
    }
    return UTF16.decode(new Uint8Array(units.buffer, 0, 2 * length));
  }
}

/** Whether there are high bytes, and each is in its place in a sequence. */
function isUtf8BeyondAscii(bytes: Uint8Array, start: number, end: number): boolean {
  let [sequences, owed] = [0, 0];
  for (let at = start; at < end; at++) {
    const byte = bytes[at]!;
    const continues = byte >= 0x80 && byte < 0xc0;
    if (continues !== owed > 0 || byte === 0xc0 || byte === 0xc1 || byte > 0xf4) return false;
    if (continues) owed--;
    else if (byte >= 0xc0)
      [sequences, owed] = [sequences + 1, byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3];
  }
  return sequences > 0 && owed === 0;
}

function asWindows1252(byte: number): number {
  return byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte;
}

/** One stray control character must not cost a whole log, so this goes by their share. */
function isBinary(text: string): boolean {
  let length = Math.min(text.length, SAMPLE_LENGTH);
  while (length > 0 && text[length - 1] === '\0') length--;
  const controls = text.slice(0, length).match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  return controls > 0.05 * length;
}
