import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../src/core/random.ts';
import { readText } from '../../../src/core/text/read-text.ts';

const CLEAN = 'NAME: René Šimek\nSOAPBOX: it’s 5 €\n';
const latin1 = (text) => Buffer.from(text, 'latin1');

test.each([
  ['UTF-8', Buffer.from(CLEAN)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${CLEAN}`)],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['UTF-16, big-endian', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le')],
  ['UTF-16 without a mark, big-endian', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['Windows-1252', latin1('NAME: Ren\xe9 \x8aimek\nSOAPBOX: it\x92s 5 \x80\n')],
  ['Windows line ends', Buffer.from(CLEAN.replaceAll('\n', '\r\n'))],
  ['line ends converted twice', Buffer.from(CLEAN.replaceAll('\n', '\r\r\n'))],
  ['old Mac line ends', Buffer.from(CLEAN.replaceAll('\n', '\r'))],
  ['a DOS end-of-file mark', Buffer.from(`${CLEAN}\x1a`)],
  ['zeros after a power cut', Buffer.from(CLEAN + '\0'.repeat(5000))],
])('a file saved with %s reads like a clean one', (_, bytes) => {
  expect(readText(bytes, 'a.log')).toBe(CLEAN);
});

test('a UTF-8 file that a Windows-1252 program has added to loses only accents', () => {
  const bytes = Buffer.concat([
    Buffer.from('\ufeffCALLSIGN: K1ABC\n'),
    latin1('NAME: Ren\xe9 B\n'),
  ]);
  expect(readText(bytes, 'a.log')).toMatch(/^CALLSIGN: K1ABC\nNAME: Ren. B\n$/);
});

test('an empty file is empty text', () => {
  expect(readText(new Uint8Array(), 'a.log')).toBe('');
});

const random = seededRandom(1);

test.each([
  ['a ZIP archive', latin1('PK\x03\x04\x14\0\0\0w9xyz.log')],
  ['a spreadsheet', latin1('PK\x03\x04\x14\0\0\0xl/workbook.xml')],
  ['a compressed archive', gzipSync(CLEAN)],
  ["an SQLite database, such as a logger's own file", latin1('SQLite format 3\0')],
  ['a PDF document', latin1('%PDF-1.7\n')],
  ['a rich-text (RTF) document', latin1('{\\rtf1\\ansi START-OF-LOG: 3.0\\par}')],
  ['a sound recording', latin1('RIFF\x24\0\0\0WAVEfmt ')],
  ['binary data', Uint8Array.from({ length: 2000 }, () => random() * 256)],
])('picking %s by mistake says so', (kind, bytes) => {
  expect(() => readText(bytes, 'a.log')).toThrow(
    `a.log: this seems to be ${kind}, not plain text.`,
  );
});
