export interface PlaybackListener {
  /** Called several times a second with the total played so far. */
  played(samples: number, latencyMs: number): void;
  failed(why: string): void;
}

export interface Playback {
  play(samples: Float32Array): void;
  /** Drops whatever has not been played. */
  stop(): void;
}

/** Where our transmit audio goes: a page's sound card, or the practice band. */
export interface AudioOutput {
  /** Why nothing can be played now. */
  readonly problem: string | undefined;
  open(listener: PlaybackListener): Playback;
}
