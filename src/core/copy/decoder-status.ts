export interface DecoderStatus {
  readonly signal: boolean;
  /** Where AFC last found a signal, relative to the settings. 0 with AFC off. */
  readonly offsetHz: number;
  /** Of the last signal, in 3 kHz. */
  readonly snrDb: number;
  /** Of the last CW signal. */
  readonly wpm?: number;
  /** How far each of the last PSK symbols turned from the one before: 0 or 180 in a clean signal. */
  readonly phasesDegrees?: readonly number[];
}
