/** The last few seconds, from which a new channel hears the start of its over. */
export class RecentAudio {
  readonly #ring: Float32Array;
  #start = 0;
  #end = 0;

  constructor(samples: number) {
    this.#ring = new Float32Array(samples);
  }

  /** The first sample still held, counted from the start of the stream. */
  get start(): number {
    return Math.max(this.#start, this.#end - this.#ring.length);
  }

  get end(): number {
    return this.#end;
  }

  add(samples: Float32Array): void {
    for (const sample of samples) this.#ring[this.#end++ % this.#ring.length] = sample;
  }

  /** From a sample, or from the oldest held, up to now. */
  since(sample: number): Float32Array {
    const first = Math.max(sample, this.start);
    const audio = new Float32Array(this.#end - first);
    const head = this.#ring.subarray(first % this.#ring.length).subarray(0, audio.length);
    audio.set(head);
    audio.set(this.#ring.subarray(0, audio.length - head.length), head.length);
    return audio;
  }

  /** The count carries on. */
  forget(): void {
    this.#start = this.#end;
  }
}
