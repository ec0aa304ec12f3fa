import { Blanker } from '../blanker.ts';
import { BLOCK_SAMPLES } from '../crash-limiter.ts';
import { Downconverter } from '../downconverter.ts';
import { Pieces } from '../pieces.ts';
import { SAMPLE_RATE_HZ } from '../sample-rate.ts';
import { windowedSinc, type Kernel } from '../windowed-sinc.ts';
import { CarrierFinder, LOOK_TICKS } from './carrier-finder.ts';
import { CarrierNotch } from './carrier-notch.ts';
import { CrashWeights } from './crash-weights.ts';
import type { Carrier } from './notch.ts';
import { REPLAY_TICKS, RING_MASK, RING_TICKS, TICKS_PER_BIT } from './ticks.ts';
import { ToneMuter } from './tone-muter.ts';
import type { RttyTones } from './tones.ts';

// Frequencies here are in bauds.
/** Holds a tone with its keying anywhere in the range of AFC; nothing aliases into that. */
const TONE_FILTER = { pass: 2.4, stop: 5 };
const NOISE_FILTER = { pass: 0.7, stop: 2.1 };
/** The noise bands are narrow enough to be sampled this seldom, and are 0 in between. */
export const NOISE_STRIDE_TICKS = 2;
/** A noise band must fall quiet when its tone does, so it keeps this far from the other tone. */
const NOISE_CLEARANCE = 3;
const REJECTION_DB = 60;
export const PIECE_SAMPLES = BLOCK_SAMPLES;

const lowPass = ({ pass, stop }: typeof TONE_FILTER, baud: number): Kernel =>
  windowedSinc({ passHz: pass * baud, stopHz: stop * baud, rejectionDb: REJECTION_DB });

/** Hears each piece of the audio once clicks and sure carriers are out, and again if it is cleaned better. It begins with sample `clock`.
 * It still `hasCarrier` while a tone is muted. */
export type CleanAudioListener = (piece: Float32Array, clock: number, hasCarrier: boolean) => void;

/** Cleans the audio of clicks and carriers, and makes one complex sample a tick around each tone. */
export class FrontEnd {
  readonly mark: Downconverter;
  readonly space: Downconverter;
  /** Narrower bands, in which noise is measured. */
  readonly nearMark: Downconverter;
  readonly nearSpace: Downconverter;
  /** 1 if space lies above mark, otherwise -1. */
  readonly towardSpace: number;
  readonly notch: CarrierNotch;
  readonly finder: CarrierFinder;
  readonly crashes: CrashWeights;
  /** A tick is ready at most this many samples after its time. */
  readonly delaySamples: number;
  readonly #onCleanAudio: CleanAudioListener;
  readonly #blanker = new Blanker();
  readonly muter: ToneMuter;
  readonly #samplesPerTick: number;
  readonly #reach: number;
  readonly #cleaningSamples: number;
  readonly #replaySamples: number;
  /** The newest audio: what the filters still need, and then `#piece`. */
  readonly #audio: Float64Array;
  readonly #piece = new Float32Array(PIECE_SAMPLES);
  readonly #withSenders = new Float32Array(PIECE_SAMPLES);
  readonly #pieces = new Pieces(this.#piece);
  /** The sample of the stream with which the next piece to be cleaned came in. */
  #clock = 0;
  #tick = 0;
  #nextLookTick = 2 * LOOK_TICKS;

  constructor(tones: RttyTones, carriers: readonly Carrier[], onCleanAudio: CleanAudioListener) {
    const { markHz, spaceHz, baud } = tones;
    this.#onCleanAudio = onCleanAudio;
    this.towardSpace = Math.sign(spaceHz - markHz);
    const outwardHz =
      this.towardSpace * Math.max(0, NOISE_CLEARANCE * baud - Math.abs(spaceHz - markHz));
    this.mark = new Downconverter(markHz, lowPass(TONE_FILTER, baud), RING_TICKS);
    this.space = new Downconverter(spaceHz, lowPass(TONE_FILTER, baud), RING_TICKS);
    this.nearMark = new Downconverter(markHz - outwardHz, lowPass(NOISE_FILTER, baud), RING_TICKS);
    this.nearSpace = new Downconverter(
      spaceHz + outwardHz,
      lowPass(NOISE_FILTER, baud),
      RING_TICKS,
    );
    this.#samplesPerTick = SAMPLE_RATE_HZ / (baud * TICKS_PER_BIT);
    this.#replaySamples =
      PIECE_SAMPLES * Math.floor((REPLAY_TICKS * this.#samplesPerTick) / PIECE_SAMPLES);
    this.notch = new CarrierNotch(tones, this.#replaySamples, carriers);
    this.muter = new ToneMuter({
      mark: [this.mark, this.nearMark],
      space: [this.space, this.nearSpace],
    });
    this.finder = new CarrierFinder(tones, this.muter.unmuted.mark, this.muter.unmuted.space);
    this.crashes = new CrashWeights(this.#samplesPerTick);
    this.#reach = this.nearMark.reach;
    this.#audio = new Float64Array(2 * this.#reach + PIECE_SAMPLES);
    this.#cleaningSamples = this.#blanker.delaySamples + this.notch.delaySamples;
    this.delaySamples = this.#cleaningSamples + this.#reach + PIECE_SAMPLES;
  }

  /** On learning of a carrier it goes back about a second, and gives those ticks again. */
  process(samples: Float32Array, onTick: (tick: number) => void): void {
    this.#pieces.take(samples, () => this.#takePiece(onTick));
  }

  #takePiece(onTick: (tick: number) => void): void {
    this.#blanker.process(this.#piece);
    this.notch.hear(this.#piece);
    const end = this.#clock + PIECE_SAMPLES;
    this.#convertPiece(onTick);
    if (this.#tick >= this.#nextLookTick) this.#look();
    while (this.notch.isStale) {
      this.notch.isStale = false;
      this.#goBack(end - this.#replaySamples);
      while (this.#clock < end) this.#convertPiece(onTick);
    }
  }

  #look(): void {
    this.#nextLookTick += LOOK_TICKS;
    for (const found of this.finder.look(this.#tick - 1)) {
      const outcome = this.muter.offer(found, this.#tick);
      if (outcome === 'begun') this.notch.drop(found.hz);
      if (outcome !== 'left') continue;
      const ticks = Math.max(
        this.#tick - REPLAY_TICKS,
        this.#tick - found.ageTicks - 2 * TICKS_PER_BIT,
      );
      this.notch.add(found, ticks * this.#samplesPerTick + this.#blanker.delaySamples);
    }
  }

  #goBack(clock: number): void {
    this.#clock = Math.max(0, clock);
    this.#audio.fill(0);
    // The first ticks would be made from audio that we no longer have, so they stay as they are.
    this.#tick = clock > 0 ? Math.ceil((clock + this.#reach) / this.#samplesPerTick) : 0;
  }

  #convertPiece(onTick: (tick: number) => void): void {
    const audio = this.#audio;
    const pieceClock = this.#clock - this.#cleaningSamples;
    this.notch.clean(this.#piece, this.#clock, this.#withSenders);
    this.#onCleanAudio(this.#withSenders, pieceClock, this.muter.hasSureCarrier(this.#tick));
    this.crashes.process(this.#piece, pieceClock);
    audio.set(this.#piece, 2 * this.#reach);
    for (;;) {
      const clock = Math.round(this.#tick * this.#samplesPerTick);
      const centre = clock - pieceClock + 2 * this.#reach;
      if (centre + this.#reach >= audio.length) break;
      const slot = this.#tick & RING_MASK;
      this.mark.convertWith(this.space, audio, centre, clock, slot);
      if (this.#tick % NOISE_STRIDE_TICKS === 0)
        this.nearMark.convertWith(this.nearSpace, audio, centre, clock, slot);
      this.muter.process(this.#tick);
      onTick(this.#tick++);
    }
    audio.copyWithin(0, PIECE_SAMPLES);
    this.#clock += PIECE_SAMPLES;
  }
}
