export function withPlainLineEnds(text: string): string {
  return text.replace(/\r\r?\n|\r/g, '\n');
}
