import { chardet } from 'jschardet';

// Node and every browser have it, but the language's own types do not.
declare const TextDecoder: new (encoding: string) => {
  decode(bytes: Uint8Array, options: { stream: boolean }): string;
};

/** With more to choose from, one short name is too often taken for another language's. */
const ENCODINGS = ['utf-8', 'utf-8-sig', 'utf-16', 'utf-16-le', 'utf-16-be', 'cp1252'];
const SAMPLE_BYTES = 4096;
const LONGEST_WORD_BYTES = 200;

export function decoded(bytes: Uint8Array): string {
  const sample = sampleOf(bytes);
  // No Cyrillic word has only one letter beyond ASCII, but the detector takes Jesús for one.
  const mayBeCyrillic = sample.some((byte, at) => byte >= 0x80 && sample[at + 1]! >= 0x80);
  const includeEncodings = mayBeCyrillic ? [...ENCODINGS, 'cp1251'] : ENCODINGS;
  const { encoding } = chardet.detect(sample, { includeEncodings, compatNames: false });
  const label = labelOf(encoding ?? 'cp1252', bytes);
  // Unless it streams, Node 20 and 22 decode Windows-1252 as Latin-1, which lacks € and Š.
  return new TextDecoder(label).decode(bytes, { stream: label === 'cp1252' });
}

/** The detector has Python's names, in which plain `utf-16` leaves the byte order to the mark. */
function labelOf(name: string, bytes: Uint8Array): string {
  if (name === 'utf-16') return bytes[0] === 0xfe ? 'utf-16be' : 'utf-16le';
  return name.replace(/-sig$|-(?=[lb]e$)/, '');
}

/** A log's calls and numbers would drown its one name, so only words beyond ASCII are shown. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  // In UTF-16 no word is ASCII.
  if (bytes.subarray(0, 4).includes(0)) return bytes.subarray(0, SAMPLE_BYTES);
  const isLetter = (byte = 0): boolean => byte >= 0x80 || /[a-z]/i.test(String.fromCharCode(byte));
  const sample: number[] = [];
  for (let at = 0; at < bytes.length && sample.length < SAMPLE_BYTES; at++) {
    if (bytes[at]! < 0x80) continue;
    let start = at;
    while (isLetter(bytes[start - 1]) && at - start < LONGEST_WORD_BYTES) start--;
    while (isLetter(bytes[at]) && at - start < SAMPLE_BYTES) at++;
    for (const byte of bytes.subarray(start, at)) sample.push(byte);
  }
  return Uint8Array.from(sample);
}
