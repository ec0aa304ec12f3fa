/** One answer in the extended protocol that rigctld and rotctld share. */
export interface Reply {
  /** Zero is success. */
  readonly code: number;
  /** Without their `Key: `, in order. */
  readonly values: readonly string[];
  /** It ends with the answer to `FENCE`. */
  readonly isFence?: true;
}

const MOST_LINES = 50;
const UNSUPPORTED_CODES = [-1, -4, -11, -12, -16];
const CAUSES: Readonly<Record<number, string>> = {
  [-1]: 'it does not take that value',
  [-4]: 'Hamlib cannot do that with this model',
  [-5]: 'it does not answer. Is it switched on, and is the baud rate right?',
  [-6]: 'its port has failed. Is it plugged in?',
  [-8]: 'its answer made no sense. Are the model and the baud rate right?',
  [-9]: 'it refused',
  [-11]: 'Hamlib cannot do that with this model',
  [-20]: 'it is switched off',
};

/** The `+` asks for an answer that always ends in `RPRT`. Nothing in a command can begin another. */
export function encodeCommand(command: string): string {
  return `+${command.replace(/[^ -~]/g, '')}\n`;
}

/** As bytes, so that no space or line break in it is rigctld's. The 0 waits for no answer from the radio. */
export function rawCommand(bytes: readonly number[]): string {
  return `W ${bytes.map((byte) => `\\0x${byte.toString(16).padStart(2, '0').toUpperCase()}`).join('')} 0`;
}

/** Follows a command that rigctld does not always answer, as for a radio with no serial port. */
export const FENCE = 'f';

/** Gathers lines into replies. */
export class ReplyReader {
  #lines: string[] = [];

  push(line: string): Reply | undefined {
    const code = /^RPRT (-?\d+)$/.exec(line)?.[1];
    if (code === undefined) {
      if (this.#lines.length < MOST_LINES) this.#lines.push(line);
      return undefined;
    }
    const lines = this.#lines.splice(0);
    const values = lines.slice(1).map((one) => one.replace(/^[^:]*: /, ''));
    const isFence = lines.some((one) => /^(get_freq|Frequency):/.test(one));
    return { code: Number(code), values, ...(isFence && { isFence }) };
  }
}

export function isUnsupported(code: number): boolean {
  return UNSUPPORTED_CODES.includes(code);
}

export function causeOf(code: number): string {
  return (CAUSES[code] ?? `Hamlib reports error ${code}`).replace(/[^?]$/, '$&.');
}
