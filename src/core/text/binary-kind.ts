const SIGNATURES: readonly (readonly [start: RegExp, kind: string])[] = [
  [/^PK\cC\cD.*(?:xl\/|opendocument\.spreadsheet)/s, 'a spreadsheet'],
  [/^PK\cC\cD.*(?:word\/|opendocument\.text)/s, 'a word-processor document'],
  [/^PK\cC\cD/, 'a ZIP archive'],
  [/^7z\xbc\xaf|^Rar!\cZ|^.\x8b\cH/s, 'a compressed archive'],
  [/^\xd0\xcf\cQ\xe0/, 'a Microsoft Office or WriteLog document'],
  [/^SQLite format 3/, "an SQLite database, such as a logger's own file"],
  [/^.{4}Standard (?:Jet|ACE) DB/s, "an Access database, such as a logger's own file"],
  [/^%PDF-/, 'a PDF document'],
  [/^\{\\rtf/, 'a rich-text (RTF) document'],
  [/^RIFF.{4}WAVE|^fLaC|^OggS|^ID3[\cB-\cD]/s, 'a sound recording'],
  [/^\x89PNG|^\xff\xd8\xff|^GIF8[79]a/, 'a picture'],
];

const SIGNATURE_BYTES = 2048;

/** What a file's first bytes say it is, when that is not plain text. */
export function binaryKindOf(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES));
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}
