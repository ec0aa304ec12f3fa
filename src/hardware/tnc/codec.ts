export const XON = '\x11';
export const XOFF = '\x13';

/** The bytes of one of the operator's commands: `^C` is a control character, and `{BAUD}` the speed. */
export function commandBytes(command: string, baud: number): string {
  return command
    .replace(/\{BAUD\}/gi, String(Math.floor(baud)))
    .replace(/\^(.)/g, (_, letter: string) => String.fromCharCode(letter.charCodeAt(0) & 0x1f));
}
