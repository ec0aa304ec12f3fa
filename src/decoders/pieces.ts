/** Cuts a stream into pieces of one length, so that the caller's blocks cannot matter. */
export class Pieces {
  readonly #piece: Float32Array;
  #filled = 0;

  /** Each piece is put in `piece`. */
  constructor(piece: Float32Array) {
    this.#piece = piece;
  }

  take(samples: Float32Array, onFull: () => void): void {
    const { length } = this.#piece;
    for (let at = 0; at < samples.length;) {
      const part = samples.subarray(at, at + length - this.#filled);
      this.#piece.set(part, this.#filled);
      at += part.length;
      this.#filled = (this.#filled + part.length) % length;
      if (this.#filled === 0) onFull();
    }
  }
}
