import { join } from 'node:path';
import { messageOf } from '../../core/input-error.ts';
import type { Lamp } from '../../core/lamp.ts';
import { radiosInUse } from '../../core/radio/two-radios.ts';
import { paneNames } from '../../core/settings/panes.ts';
import { joinSamples } from '../../decoders/join-samples.ts';
import { SAMPLE_RATE_HZ } from '../../decoders/sample-rate.ts';
import type { Clock, Timer } from '../base/clock.ts';
import type { Position } from '../operating/position.ts';
import type { FollowedSettings } from '../settings/live-settings.ts';
import { RecordingFiles } from './recording-files.ts';
import { SettledText } from './settled-text.ts';

const KEPT_SECONDS = 30;

/** The last half minute, in memory, whether or not we are recording. */
class RecentAudio {
  readonly #ring = new Float32Array(KEPT_SECONDS * SAMPLE_RATE_HZ);
  #count = 0;

  add(samples: Float32Array): void {
    for (const sample of samples) this.#ring[this.#count++ % this.#ring.length] = sample;
  }

  get samples(): Float32Array {
    const length = Math.min(this.#count, this.#ring.length);
    const first = this.#count - length;
    return new Float32Array(length).map(
      (_, at) => this.#ring[(first + at) % this.#ring.length] ?? 0,
    );
  }
}

/** Also the time in which a decoder may correct itself. */
const WRITE_EVERY_MS = 3000;
/** Audio that arrives after a longer silence than this does not follow on. */
const LONGEST_PAUSE_MS = 1000;
const MOST_WRITES_WAITING = 50;

export interface RecorderParts {
  readonly dataDir: string;
  readonly settings: FollowedSettings;
  readonly clock: Clock;
}

export type Heard = Pick<Position, 'radio' | 'audio' | 'receiver'>;

/** Keeps what one radio hears. It never waits for the disk, and a disk that fails is only a lamp. */
export class Recorder {
  readonly recent = new RecentAudio();
  readonly files: RecordingFiles;
  readonly #parts: RecorderParts;
  readonly #position: Heard;
  readonly #showLamp: (lamp: Lamp | undefined) => void;
  readonly #texts = new Map<number, SettledText>();
  readonly #timer: Timer;
  #blocks: Float32Array[] = [];
  #heardAtMs = 0;
  #writes = Promise.resolve();
  #waiting = 0;

  constructor(position: Heard, parts: RecorderParts, showLamp: (lamp: Lamp | undefined) => void) {
    this.#parts = parts;
    this.#position = position;
    this.#showLamp = showLamp;
    const { settings, dataDir, clock } = parts;
    this.#timer = clock.setInterval(() => this.#writeAll(), WRITE_EVERY_MS);
    const folder = join(dataDir, 'recordings', `radio-${position.radio.index + 1}`);
    this.files = new RecordingFiles(
      folder,
      () => (settings.current.recording.limitMb * 2 ** 20) / radiosInUse(settings.current).length,
    );
    position.audio.on('samples', (samples) => this.#hear(samples));
    position.receiver.on('panes', () => this.#writeAll({ final: true }));
    position.receiver.on('copy', (pane, edit) => {
      if (!this.#isOn) return;
      const text = this.#texts.get(pane) ?? new SettledText();
      this.#texts.set(pane, text);
      text.apply(edit);
    });
    settings.on('change', () => {
      if (!settings.current.recording.enabled || !position.radio.isInUse) showLamp(undefined);
    });
  }

  /** Resolves when the audio heard so far is on disk. */
  catchUp(): Promise<void> {
    this.#writeAudio();
    return this.#writes;
  }

  close(): Promise<void> {
    this.#timer?.cancel();
    this.#writeAll({ final: true });
    return this.#writes;
  }

  get #isOn(): boolean {
    return this.#parts.settings.current.recording.enabled;
  }

  #hear(samples: Float32Array): void {
    this.recent.add(samples);
    if (!this.#isOn) return;
    if (Math.abs(this.#parts.clock.nowMs() - this.#heardAtMs) > LONGEST_PAUSE_MS)
      this.#writeAudio();
    this.#heardAtMs = this.#parts.clock.nowMs();
    this.#blocks.push(samples.slice());
  }

  #writeAll({ final = false } = {}): void {
    this.#writeAudio();
    const names = paneNames(this.#position.radio.current.panes);
    for (const [pane, settling] of this.#texts) {
      const text = settling.take() + (final ? settling.take() : '');
      const record = {
        timeMs: this.#parts.clock.nowMs() - WRITE_EVERY_MS,
        source: names[pane] ?? '',
        text,
      };
      if (text) this.#queue(() => this.files.writeText(record));
    }
    if (final) this.#texts.clear();
  }

  #writeAudio(): void {
    if (this.#blocks.length === 0) return;
    const samples = joinSamples(this.#blocks.splice(0));
    const startMs = Math.round(this.#heardAtMs - (1000 * samples.length) / SAMPLE_RATE_HZ);
    this.#queue(() => this.files.writeAudio(samples, startMs));
  }

  #queue(write: () => Promise<void>): void {
    if (this.#waiting >= MOST_WRITES_WAITING) return this.#show('the disk is not keeping up');
    this.#waiting++;
    this.#writes = this.#writes
      .then(write)
      .then(
        () => this.#show(undefined),
        (error: unknown) => this.#show(messageOf(error)),
      )
      .finally(() => this.#waiting--);
  }

  #show(problem: string | undefined): void {
    if (!this.#parts.settings.current.recording.enabled) return;
    this.#showLamp(
      problem
        ? { state: 'failed', why: `stopped until it can write again: ${problem}. Logging goes on.` }
        : { state: 'up', why: 'keeping the audio and the text.' },
    );
  }
}
