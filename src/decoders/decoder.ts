import type { CopyEvent } from '../core/copy/copy-event.ts';
import type { DecoderStatus } from '../core/copy/decoder-status.ts';
import { SAMPLE_RATE_HZ } from './sample-rate.ts';

export type { DecoderStatus };

/** Turns audio at 8 kHz into text, in blocks of any length. To retune, make a new one. */
export interface Decoder {
  readonly status: DecoderStatus;
  process(samples: Float32Array): CopyEvent[];
  /** Makes everything final, for the audio does not continue from here. The clock carries on. */
  flush(): CopyEvent[];
}

/** Decodes one unbroken stretch of audio. */
export interface Stretch {
  readonly status: DecoderStatus;
  process(samples: Float32Array): CopyEvent[];
  finish(): CopyEvent[];
}

/** A decoder that begins a new stretch after each flush. */
export class StretchDecoder implements Decoder {
  readonly #begin: (startSeconds: number) => Stretch;
  #stretch: Stretch;
  #samples = 0;

  constructor(begin: (startSeconds: number) => Stretch) {
    this.#begin = begin;
    this.#stretch = begin(0);
  }

  get status(): DecoderStatus {
    return this.#stretch.status;
  }

  process(samples: Float32Array): CopyEvent[] {
    this.#samples += samples.length;
    return this.#stretch.process(samples);
  }

  flush(): CopyEvent[] {
    const ending = this.#stretch;
    this.#stretch = this.#begin(this.#samples / SAMPLE_RATE_HZ);
    return ending.finish();
  }
}
