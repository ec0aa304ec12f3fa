import { EventEmitter } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import type { ReceiverState } from '../../api/receiver-state.ts';
import { openFldigi } from '../../bridges/fldigi/engine.ts';
import { openGritty } from '../../bridges/gritty/engine.ts';
import { openMmtty } from '../../bridges/mmtty/engine.ts';
import { openPlainText } from '../../bridges/text/engine.ts';
import { readAddress } from '../../core/address.ts';
import type { EngineListener, TextEngine, Tuning } from '../../core/copy/text-engine.ts';
import type { TranscriptEdit } from '../../core/copy/transcript.ts';
import { TranscriptWriter } from '../../core/copy/transcript-writer.ts';
import type { Lamp } from '../../core/lamp.ts';
import type { PaneSettings } from '../../core/settings/panes.ts';
import { Tnc } from '../../hardware/tnc/engine.ts';
import { BuiltInEngine } from './built-in-engine.ts';

const BRIDGES = { fldigi: openFldigi, mmtty: openMmtty, gritty: openGritty, text: openPlainText };

interface PaneEvents {
  copy: [TranscriptEdit];
  lamp: [];
  state: [ReceiverState];
  retuned: [Partial<Tuning>];
}

/** One engine and the transcript that it writes. */
export class Pane extends EventEmitter<PaneEvents> {
  readonly writer = new TranscriptWriter();
  readonly kind: PaneSettings['engine'];
  readonly engine: TextEngine;
  readonly #connection: unknown;
  #lamp: Lamp = { state: 'connecting', why: 'starting.' };
  #tuning: Tuning | undefined;

  constructor(settings: PaneSettings) {
    super();
    this.kind = settings.engine;
    this.#connection = connectionOf(settings);
    const listener: EngineListener = {
      copy: (events) => {
        if (events.length > 0) this.emit('copy', this.writer.copied(events));
      },
      lamp: (lamp) => {
        this.#lamp = lamp;
        this.emit('lamp');
      },
      retuned: (change) => {
        // So that what it has just told us is not written back to it.
        this.#tuning &&= { ...this.#tuning, ...change };
        this.emit('retuned', change);
      },
    };
    this.engine = this.#open(settings, listener);
  }

  get lamp(): Lamp {
    return this.#lamp;
  }

  /** Whether these settings mean the same connection, which then keeps its text. */
  serves(settings: PaneSettings): boolean {
    return (
      settings.engine === this.kind && isDeepStrictEqual(connectionOf(settings), this.#connection)
    );
  }

  tune(tuning: Tuning): void {
    if (isDeepStrictEqual(tuning, this.#tuning)) return;
    this.#tuning = tuning;
    this.engine.tune?.(tuning);
  }

  close(): Promise<void> {
    this.removeAllListeners();
    return this.engine.close();
  }

  #open(settings: PaneSettings, listener: EngineListener): TextEngine {
    if (settings.engine === 'tnc') return new Tnc(settings.tnc, listener);
    const address = settings.engine !== 'builtIn' && readAddress(settings.address);
    return settings.engine !== 'builtIn' && address
      ? BRIDGES[settings.engine](address, listener)
      : new BuiltInEngine({ ...listener, state: (state) => this.emit('state', state) });
  }
}

function connectionOf(settings: PaneSettings): unknown {
  if (settings.engine === 'tnc') return settings.tnc;
  return settings.engine === 'builtIn' ? undefined : settings.address;
}
