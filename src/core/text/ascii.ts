import anyAscii from 'any-ascii';

/** Printable ASCII and `\n`: René becomes Rene. */
export function asAscii(text: string): string {
  return /[^ -~\n]/.test(text) ? anyAscii(text).replace(/[^ -~\n]/g, ' ') : text;
}

/** The same on one line, with single spaces. */
export function asciiLine(text: string): string {
  return asAscii(text).replace(/\s+/g, ' ').trim();
}
