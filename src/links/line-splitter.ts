import { parseJson } from '../core/text/json.ts';

/** Cuts a stream into lines that end in LF or CR LF. An overlong line is dropped whole. */
export class LineSplitter {
  readonly #longest: number;
  /** Undefined while an overlong line goes by. */
  #partial: string | undefined = '';

  constructor(longestCharacters: number) {
    this.#longest = longestCharacters;
  }

  /** What has come of the next line, which may be a prompt that awaits an answer. */
  get unfinished(): string {
    return this.#partial ?? '';
  }

  dropUnfinished(): void {
    this.#partial = '';
  }

  push(chunk: string): string[] {
    const lines: string[] = [];
    for (const [index, piece] of chunk.split('\n').entries()) {
      if (index > 0) {
        if (this.#partial !== undefined) lines.push(this.#partial.replace(/\r$/, ''));
        this.#partial = '';
      }
      if (this.#partial === undefined) continue;
      const fits = this.#partial.length + piece.length <= this.#longest;
      this.#partial = fits ? this.#partial + piece : undefined;
    }
    return lines;
  }
}

/** Undefined for anything that is not JSON. */
export function readJson(line: string): unknown {
  try {
    return parseJson(line);
  } catch {
    return undefined;
  }
}
