import { EventEmitter } from 'node:events';
import type { AudioOrigin } from '../../api/page-messages.ts';
import type { Lamp } from '../../core/lamp.ts';
import { messageOf } from '../../core/input-error.ts';
import type { PracticeBand } from '../practice/practice-band.ts';
import type { AudioOutput } from './audio-output.ts';
import { PageAudio } from './page-audio.ts';
import { playInRealTime } from './real-time.ts';

interface AudioSwitchEvents {
  samples: [Float32Array];
  gap: [];
  change: [];
}

/** Connects one radio's decoder and keyer to the practice band, a file or the sound card. */
export class AudioSwitch extends EventEmitter<AudioSwitchEvents> {
  readonly pages = new PageAudio();
  #file: { lamp: Lamp; stop: AbortController } | undefined;
  #practice: { band: PracticeBand; stop: AbortController } | undefined;

  constructor() {
    super();
    this.pages.on('captured', (samples) => this.#deliver('soundCard', samples));
    this.pages.on('gap', () => this.origin === 'soundCard' && this.emit('gap'));
    this.pages.on('change', () => this.emit('change'));
  }

  get origin(): AudioOrigin {
    if (this.#practice) return 'practice';
    return this.#file ? 'file' : 'soundCard';
  }

  get lamp(): Lamp {
    if (this.#practice) return { state: 'up', why: 'the practice band.' };
    return this.#file?.lamp ?? this.pages.lamp;
  }

  get output(): AudioOutput {
    return this.#practice?.band ?? this.pages;
  }

  /** For the sidetone, which never goes to the radio. */
  get speakers(): AudioOutput {
    return this.#practice?.band ?? this.pages.speakers;
  }

  get practiceBand(): PracticeBand | undefined {
    return this.#practice?.band;
  }

  async playFile(name: string, blocks: AsyncIterable<Float32Array>): Promise<void> {
    const stop = new AbortController();
    const show = (lamp: Lamp): void => {
      this.#file = { lamp, stop };
      if (this.origin === 'file') this.#switched();
    };
    show({ state: 'up', why: `playing ${name}.` });
    try {
      await playInRealTime(blocks, (block) => this.#deliver('file', block), stop.signal);
      show({ state: 'off', why: `${name} has ended.` });
    } catch (error) {
      show({ state: 'failed', why: messageOf(error) });
    }
  }

  usePracticeBand(band: PracticeBand | undefined): void {
    this.#practice?.stop.abort();
    this.#practice = band && { band, stop: new AbortController() };
    this.#switched();
    if (!this.#practice) return;
    const { band: playing, stop } = this.#practice;
    void playInRealTime(playing.blocks(), (block) => this.#deliver('practice', block), stop.signal);
  }

  close(): void {
    this.#file?.stop.abort();
    this.#practice?.stop.abort();
  }

  #switched(): void {
    this.emit('gap');
    this.emit('change');
  }

  #deliver(from: AudioOrigin, samples: Float32Array): void {
    if (from !== this.origin) return;
    this.pages.monitor(samples, { includingHolder: from !== 'soundCard' });
    this.emit('samples', samples);
  }
}
