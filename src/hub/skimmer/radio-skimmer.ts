import { isDeepStrictEqual } from 'node:util';
import type { ChannelView, SkimmerView } from '../../api/skimmer-messages.ts';
import { barredBecause } from '../../core/contest/assistance.ts';
import { modeOf } from '../../core/log/mode.ts';
import { signalHzOfTone } from '../../core/radio/signal.ts';
import type { Office } from '../office.ts';
import type { Position } from '../radio/position.ts';
import type { Shack } from '../service.ts';
import { type Skimmed, SkimmerThread } from './skimmer-thread.ts';

/** Once the dial has moved further than this, every signal is somewhere else in the audio. */
const SAME_DIAL_HZ = 20;
/** A station that keeps on sending is spotted this often. */
const RESPOT_MS = 30_000;

/** Skims one radio's audio, whenever the mode, the settings and the contest's rules allow. */
export class RadioSkimmer {
  readonly #position: Position;
  readonly #office: Office;
  readonly #thread: SkimmerThread;
  readonly #publish: () => void;
  #view: SkimmerView = { barred: null, problem: null, channels: [] };
  /** Where the channels were found. Undefined while it is off. */
  #listening: { readonly dialHz: number; readonly origin: string } | undefined;
  #spotted = new Map<number, { readonly call: string; readonly atMs: number }>();

  constructor(position: Position, { office, pages }: Shack) {
    const { audio, radio } = position;
    this.#position = position;
    this.#office = office;
    this.#thread = new SkimmerThread(office.dataDir, (skimmed) => this.#onSkimmed(skimmed));
    this.#publish = pages.publish(() => ({ type: 'skimmer', radio: radio.index, ...this.#view }));
    audio.on('samples', (samples) => {
      // The radio's monitor would list our own signal.
      if (position.isKeyed) this.#thread.flush();
      else if (this.#listening) this.#thread.hear(samples);
    });
    audio.on('gap', () => this.#thread.flush());
    const review = (): void => this.#review();
    audio.on('change', review);
    office.settings.on('change', review);
    office.logbook.on('switched', review).on('rescored', review);
    review();
  }

  get view(): SkimmerView {
    return this.#view;
  }

  /** A channel's frequency on the air. */
  signalHzOf({ hz }: ChannelView): number {
    return signalHzOfTone(this.#position.radio.current, hz);
  }

  async close(): Promise<void> {
    this.#listening = undefined;
    await this.#thread.close();
  }

  #review(): void {
    const { logbook, settings } = this.#office;
    const { hz: dialHz, mode } = this.#position.radio.current;
    const { origin } = this.#position.audio;
    const barred = logbook.isOpen ? barredBecause(logbook.log.rules, 'multiChannel') : undefined;
    const wanted = settings.current.skimmer.on && this.#position.radio.isInUse;
    const on = wanted && !barred && modeOf(mode).isPrinted;
    const was = this.#listening;
    if (was && (!on || was.origin !== origin || Math.abs(was.dialHz - dialHz) > SAME_DIAL_HZ)) {
      this.#listening = undefined;
      this.#thread.clear();
    }
    if (on) this.#listening ??= { dialHz, origin };
    this.#show({ barred: barred ?? null });
  }

  #onSkimmed(skimmed: Skimmed): void {
    this.#show(skimmed);
    const before = this.#spotted;
    this.#spotted = new Map();
    for (const channel of skimmed.channels) {
      const { id, call, callsCq, mode, snrDb } = channel;
      let last = before.get(id);
      const isDue = last?.call !== call || (snrDb !== null && Date.now() > last.atMs + RESPOT_MS);
      // A caller is gone after one QSO, and has no place on the band map.
      if (call && callsCq && isDue) {
        last = { call, atMs: Date.now() };
        this.#position.emit('heard', {
          call,
          hz: this.signalHzOf(channel),
          mode,
          source: 'Channels',
        });
      }
      if (last) this.#spotted.set(id, last);
    }
  }

  #show(change: Partial<SkimmerView>): void {
    const view = { ...this.#view, ...change };
    if (isDeepStrictEqual(view, this.#view)) return;
    this.#view = view;
    this.#publish();
  }
}
