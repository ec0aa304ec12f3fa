import { availableParallelism } from 'node:os';
import type { BandSignal } from '../../../api/skimmer-messages.ts';
import { homeCall } from '../../../core/callsign/shape.ts';
import { barredBecause } from '../../../core/contest/assistance.ts';
import type { Lamp } from '../../../core/lamp.ts';
import { modeOf } from '../../../core/log/mode.ts';
import { nameAt } from '../../../core/radio/two-radios.ts';
import type { Heard, Place } from '../../../core/spots/spot.ts';
import type { Clock } from '../../base/clock.ts';
import type { StartThread } from '../../base/thread.ts';
import type { Logbook } from '../../logbook/logbook.ts';
import type { Position } from '../../operating/position.ts';
import type { IqFormat } from '../../radio/iq-stream.ts';
import type { Transmitter } from '../../radio/transmit/transmitter.ts';
import type { Lamps } from '../../server/lamps.ts';
import type { FollowedSettings } from '../../settings/live-settings.ts';
import { ChannelSpots } from '../channel-spots.ts';
import { BandThreads } from './band-threads.ts';

const LAMP = 'skimmer';
/** I/Q arrives late, so it holds our own signal for a while after we have stopped. */
const TAIL_MS = 700;
/** A transmitter this near may be heard in the band, or deafen it. */
const SAME_BAND_HZ = 1_000_000;
const RESTART_AFTER_MS = 5000;
/**
 * On few cores a key is drawn late while we skim, whatever our priority.
 * So during typing we skim just after each key is drawn, when the next is furthest off.
 */
const TYPING_MS = { drawn: 20, ended: 250 };

export interface BandParts {
  readonly positions: readonly Position[];
  readonly transmitter: Transmitter;
  readonly dataDir: string;
  readonly settings: FollowedSettings;
  readonly logbook: Logbook;
  readonly bandMap: {
    addHeard(heard: Heard): void;
    removeHeard(gone: Place): void;
  };
  readonly lamps: Lamps;
  readonly clock: Clock;
  readonly startThread: StartThread;
}

/** Skims one radio's I/Q, whenever the mode, the settings and the contest's rules allow, and spots who is running. */
export class BandSkimmer {
  readonly #position: Position;
  readonly #parts: BandParts;
  #threads: BandThreads | undefined;
  #closing: Promise<unknown> = Promise.resolve();
  #signals: readonly BandSignal[] = [];
  #spots = new ChannelSpots();
  #isKeyed = false;
  #keyedMs = -Infinity;
  #typedMs = -Infinity;
  #fault: { readonly why: string; readonly atMs: number } | undefined;
  #isWanted = false;
  #isClosed = false;

  constructor(position: Position, parts: BandParts) {
    this.#position = position;
    this.#parts = parts;
    const { radio } = position;
    const review = (): void => this.#review();
    radio.iq
      .on('samples', (samples, format) => this.#hear(samples, format))
      .on('gap', () => this.#threads?.cut())
      .on('format', review);
    radio.on('change', review);
    parts.transmitter.on('change', () => this.#followKeying());
    for (const { keys } of parts.positions) keys.on('edited', () => this.#followTyping());
    parts.settings.on('change', review);
    parts.logbook.on('rescored', review).on('switched', () => {
      // The band map begins empty.
      this.#spots = new ChannelSpots();
      review();
    });
    review();
  }

  /** From the lowest up. */
  get signals(): readonly BandSignal[] {
    return this.#signals;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#review();
    await this.#closing;
  }

  #review(): void {
    const { radio } = this.#position;
    const { format } = radio.iq;
    const off = this.#whyOff();
    const isFed = format !== undefined && !this.#isClosed;
    this.#isWanted = isFed && !off;
    if (!this.#isWanted || this.#threads?.rateHz !== format?.rateHz) this.#stop();
    this.#parts.lamps.set(
      nameAt(LAMP, radio.index),
      isFed ? (off ? { state: 'off', why: off } : this.#lampWhenOn()) : undefined,
    );
  }

  #whyOff(): string | undefined {
    const { settings, logbook } = this.#parts;
    const rules = logbook.isOpen ? logbook.log.rules : undefined;
    const barred = rules && barredBecause(rules, 'multiChannel');
    if (barred) return barred;
    if (!settings.current.skimmer.on) return 'Skim is switched off, in the Channels panel.';
    return modeOf(this.#position.radio.current.mode).isPrinted
      ? undefined
      : 'it runs only in RTTY and PSK.';
  }

  #lampWhenOn(): Lamp {
    if (this.#fault)
      return { state: 'failed', why: `restarting after a fault: ${this.#fault.why}` };
    if (!this.#threads?.isTooSlow) return { state: 'up', why: 'reading the whole band.' };
    const why =
      'this computer is too slow for the whole band, so the weakest signals are not read. Choose a lower I/Q rate, or close other programs.';
    return { state: 'failed', why };
  }

  /** Not only with each block, as some radios give no I/Q while they transmit. */
  #followKeying(): void {
    const { positions, clock } = this.#parts;
    const centreHz = this.#position.radio.iq.format?.centreHz ?? 0;
    const isHeard = (one: Position): boolean =>
      one === this.#position || Math.abs(one.radio.sendHz - centreHz) < SAME_BAND_HZ;
    const wasKeyed = this.#isKeyed;
    this.#isKeyed = positions.some((one) => one.isKeyed && isHeard(one));
    if (this.#isKeyed || wasKeyed) this.#keyedMs = clock.steadyMs();
    if (this.#isKeyed) this.#threads?.cut();
  }

  #followTyping(): void {
    const { clock } = this.#parts;
    this.#typedMs = clock.steadyMs();
    if (this.#threads) clock.setTimeout(() => this.#threads?.sendBatch(), TYPING_MS.drawn);
  }

  #hear(samples: Float32Array, format: IqFormat): void {
    const { dataDir, startThread, clock } = this.#parts;
    const nowMs = clock.steadyMs();
    this.#followKeying();
    if (nowMs < this.#keyedMs + TAIL_MS) return;
    if (!this.#isWanted || (this.#fault && nowMs < this.#fault.atMs + RESTART_AFTER_MS)) return;
    this.#threads ??= new BandThreads(format, {
      dataDir,
      startThread,
      cores: availableParallelism(),
      reported: () => this.#onReport(),
      failed: (why) => {
        this.#fault = { why, atMs: clock.steadyMs() };
        this.#stop();
        this.#review();
      },
    });
    this.#threads.hear(samples, format.centreHz, nowMs < this.#typedMs + TYPING_MS.ended);
  }

  /** Its spots stay until they are old, as we do not know that anybody has gone. */
  #stop(): void {
    if (!this.#threads) return;
    this.#closing = Promise.all([this.#closing, this.#threads.close()]).then(() => {});
    this.#threads = undefined;
    this.#signals = [];
    this.#spots = new ChannelSpots();
  }

  #onReport(): void {
    const { bandMap, logbook, clock } = this.#parts;
    const before = this.#signals;
    // Another transmitter of our station signs with our call.
    const ownCall = logbook.isOpen ? homeCall(logbook.log.rules.station.call) : '';
    const signals = (this.#threads?.signals ?? []).filter(
      ({ call }) => !call || homeCall(call) !== ownCall,
    );
    this.#signals = signals;
    const [ids, calls] = [
      new Set(signals.map(({ id }) => id)),
      new Set(signals.map(({ call }) => call)),
    ];
    // A signal that is no longer listed is outside the band as it is tuned now, and may well be there still.
    for (const { id, call, hz, mode } of before)
      if (call && ids.has(id) && !calls.has(call)) bandMap.removeHeard({ call, hz, mode });
    const runners = signals.flatMap((signal) => (signal.call ? { ...signal, callsCq: true } : []));
    for (const { call, hz, mode, baud, shiftHz, sent } of this.#spots.due(runners, clock.nowMs())) {
      bandMap.addHeard({
        call,
        hz,
        mode,
        sent,
        source: 'Band',
        keying: mode === 'RTTY' ? { baud, shiftHz } : undefined,
      });
    }
    this.#fault = undefined;
    this.#review();
  }
}
