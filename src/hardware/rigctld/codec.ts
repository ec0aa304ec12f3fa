/** One answer in the extended protocol that rigctld and rotctld share. */
export interface Reply {
  /** Zero is success. */
  readonly code: number;
  /** Without their `Key: `, in order. */
  readonly values: readonly string[];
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

/** Gathers lines into replies. */
export class ReplyReader {
  #lines: string[] = [];

  push(line: string): Reply | undefined {
    const code = /^RPRT (-?\d+)$/.exec(line)?.[1];
    if (code === undefined) {
      if (this.#lines.length < MOST_LINES) this.#lines.push(line);
      return undefined;
    }
    const [_echo, ...lines] = this.#lines.splice(0);
    return { code: Number(code), values: lines.map((one) => one.replace(/^[^:]*: /, '')) };
  }
}

export function isUnsupported(code: number): boolean {
  return UNSUPPORTED_CODES.includes(code);
}

export function causeOf(code: number): string {
  return (CAUSES[code] ?? `Hamlib reports error ${code}`).replace(/[^?]$/, '$&.');
}
