import { messageOf } from '../../core/input-error.ts';
import { bandOf } from '../../core/log/band.ts';
import { isWsjtxMode } from '../../core/log/mode.ts';
import type { Qsy } from '../../core/radio/dial.ts';
import { afterReading, inRigMode } from '../../core/radio/moves.ts';
import type { Rig, Vfo } from '../../core/radio/rig.ts';
import { carriersOf, rigModeOf } from '../../core/radio/rig-mode.ts';
import type { Radio } from '../radio/radio.ts';

/** flrig, and some radios, report the old value for a while after taking a new one. */
const SETTLES_WITHIN_MS = 1500;
/** A radio that comes back later than this is where the operator has put it, and stays there. */
const WISH_KEEPS_MS = 3000;
const FIELDS = ['hz', 'mode', 'splitHz', 'ritHz'] as const;
const MOST_RIT_HZ = 9990;

interface Surroundings {
  /** Undefined while it does not answer. */
  rig(): Rig | undefined;
  isOnAir(): boolean;
  contestModes(): readonly string[];
  report(text: string): void;
  changed(): void;
}

/**
 * Keeps a `Radio` and the real one in step. The real one owns the frequency: we write only what the
 * operator asked for, and believe no reading that was begun before that had been written.
 */
export class Follower {
  readonly #radio: Radio;
  readonly #around: Surroundings;
  /** As last read, with what has been written since. */
  #vfo: Vfo | undefined;
  /** The `Radio` as we last saw it, to tell what someone else has changed. */
  #seen: Omit<Vfo, 'ritHz'>;
  #wish: Partial<Vfo> = {};
  #wishedAtMs = 0;
  #writing: Promise<void> | undefined;
  #written: { vfo: Partial<Vfo>; atMs: number } = { vfo: {}, atMs: -Infinity };
  #isFollowing = false;
  /** Why the radio is not where we believe, until a reading says where it is. */
  #refusal: string | undefined;

  constructor(radio: Radio, around: Surroundings) {
    this.#radio = radio;
    this.#around = around;
    this.#seen = this.#ours();
  }

  /** Where the radio is, or is about to be. */
  get vfo(): Vfo | undefined {
    return this.#vfo && { ...this.#vfo, ...this.#wish };
  }

  /** Undefined if the radio is where we believe. Otherwise resolves once it is, or rejects. */
  tuned(): Promise<void> | undefined {
    if (!this.#writing && !this.#hasWish && !this.#refusal) return undefined;
    return this.settle().then(() => {
      if (this.#refusal) throw new Error(`the radio is not tuned: ${this.#refusal}`);
    });
  }

  /** For another radio. */
  forget(): void {
    this.#vfo = undefined;
    this.#wish = {};
    this.#refusal = undefined;
    this.#seen = this.#ours();
  }

  radioChanged(): void {
    const [was, now] = [this.#seen, (this.#seen = this.#ours())];
    if (this.#isFollowing) return;
    if (now.hz !== was.hz) this.#want({ hz: now.hz, mode: now.mode, splitHz: now.splitHz });
    if (now.mode !== was.mode) this.#want({ mode: now.mode });
    if (now.splitHz !== was.splitHz) this.#want({ splitHz: now.splitHz });
  }

  /** The dial may have left the place named since we last followed it, so that nothing of ours changed. */
  qsyMade({ hz, signalHz, band }: Qsy): void {
    if (hz ?? signalHz ?? band) this.#want({ ...this.#ours(), ritHz: 0 });
  }

  setRit(hz: number): void {
    this.#want({ ritHz: Math.min(Math.max(hz, -MOST_RIT_HZ), MOST_RIT_HZ) });
  }

  /** As if by the knob: we follow when the radio has moved. */
  turnDial(byHz: number): void {
    if (this.vfo) this.#want({ hz: this.vfo.hz + byHz });
  }

  /** A keyed radio is never retuned, so what waited goes when it is off the air. */
  writeIfFree(): void {
    if (!this.#around.isOnAir()) void this.settle();
  }

  /** Resolves once the radio has been told all that was asked of it. */
  async settle(): Promise<void> {
    while (this.#writing) await this.#writing;
    const [rig, from] = [this.#around.rig(), this.#vfo];
    if (!rig || !from || !this.#hasWish) return;
    const wish = this.#wish;
    this.#wish = {};
    this.#vfo = { ...from, ...wish };
    this.#writing = this.#write(rig, from, wish).finally(() => (this.#writing = undefined));
    await this.#writing;
  }

  hear(reading: Vfo, askedAtMs: number): void {
    const nowMs = performance.now();
    if (this.#writing || askedAtMs < this.#written.atMs) return;
    const { vfo: written, atMs } = this.#written;
    // A radio with no data modes is put in the plain sideband, and that is no turn to SSB.
    const { mode } = reading;
    const madeDo = mode !== undefined && written.mode === `PKT${mode}`;
    const lags = FIELDS.some((field) => field in written && written[field] !== reading[field]);
    if (lags && nowMs - atMs < SETTLES_WITHIN_MS) return;
    this.#written = { vfo: {}, atMs };
    const { current } = this.#radio;
    if (madeDo && !this.#hasWish) this.#adopt(inRigMode(current, current.mode, mode));
    if (this.#around.isOnAir() && this.#isBentByTransmitting(reading)) return;
    this.#vfo = reading;
    if (this.#hasWish) this.writeIfFree();
    else this.#follow(reading);
    this.#refusal = undefined;
    this.#around.changed();
  }

  /** The radio is not answering. */
  miss(): void {
    this.#vfo = undefined;
    if (performance.now() - this.#wishedAtMs > WISH_KEEPS_MS) this.#wish = {};
  }

  get #hasWish(): boolean {
    return Object.keys(this.#wish).length > 0;
  }

  #ours(): Omit<Vfo, 'ritHz'> {
    const { current } = this.#radio;
    return { hz: current.hz, mode: rigModeOf(current), splitHz: current.rig.splitHz };
  }

  #want(change: Partial<Vfo>): void {
    this.#wish = { ...this.#wish, ...change };
    this.#wishedAtMs = performance.now();
    // Not at once: a change of mode has yet to stop what is being sent.
    queueMicrotask(() => this.writeIfFree());
    this.#around.changed();
  }

  async #write(rig: Rig, from: Vfo, wish: Partial<Vfo>): Promise<void> {
    const { hz, mode, splitHz, ritHz } = { ...from, ...wish };
    const isNewBand = bandOf(hz) !== bandOf(from.hz);
    const setsMode = mode !== undefined && (mode !== from.mode || isNewBand);
    const setsSplit = splitHz !== from.splitHz || (splitHz !== null && setsMode);
    const split = splitHz === null ? null : { hz: splitHz, mode: rigModeOf(this.#radio.current) };
    // A new band may bring back its own mode, and a new mode may shift the dial by the CW pitch.
    const steps = [
      setsSplit && !split && (() => rig.setSplit(null)),
      isNewBand && (() => rig.setHz(hz)),
      setsMode && (() => rig.setMode(mode)),
      (setsMode || hz !== from.hz) && (() => rig.setHz(hz)),
      setsSplit && split && (() => rig.setSplit(split)),
      ritHz !== from.ritHz && (() => rig.setRit(ritHz)),
    ].flatMap((step) => step || []);
    const problems: string[] = [];
    for (const step of steps) await step().catch((error) => problems.push(messageOf(error)));
    if (steps.length > 0) this.#written = { vfo: problems[0] ? {} : wish, atMs: performance.now() };
    if (hz !== from.hz || splitHz !== from.splitHz) this.#refusal = problems[0];
    if (problems[0]) this.#around.report(`Not tuned: ${problems[0]}`);
  }

  /** In split some radios show the transmit dial, and WSJT-X moves the dial to keep its tone clean. */
  #isBentByTransmitting({ mode, splitHz }: Vfo): boolean {
    const { current } = this.#radio;
    const isOurMode = !mode || carriersOf(current.mode).includes(mode);
    if (!isWsjtxMode(current.mode)) return isOurMode && splitHz !== null;
    // WSJT-X may choose the other of USB and data as it keys, and that is no turn to SSB.
    if (mode && isOurMode && mode !== current.rig.mode)
      this.#adopt(inRigMode(current, current.mode, mode));
    return isOurMode;
  }

  #follow(reading: Vfo): void {
    const { current } = this.#radio;
    const { hz, mode = current.rig.mode, splitHz } = reading;
    const isOtherMode =
      mode !== current.rig.mode ||
      (mode !== null && !carriersOf(current.mode).includes(mode) && reading.mode !== undefined);
    if (!isOtherMode && hz === current.hz && splitHz === current.rig.splitHz) return;
    this.#adopt(afterReading(current, reading, this.#around.contestModes()));
  }

  #adopt(settings: Radio['current']): void {
    this.#isFollowing = true;
    try {
      this.#radio.moveTo(settings);
    } finally {
      this.#isFollowing = false;
    }
  }
}
