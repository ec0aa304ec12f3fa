import type { Lamp } from '../../core/lamp.ts';
import type { RadioNow } from '../../core/radio/state.ts';
import type { LineKind } from '../../core/settings/devices-in-use.ts';
import type { Port } from '../../core/settings/devices.ts';
import type { Ptt } from '../../core/transmit/keyer.ts';
import type { OpenKeyer } from '../../hardware/keyer-driver.ts';
import { LinePort, type Pace, UART_STOP_BITS } from '../../hardware/lines/line-port.ts';
import type { CatCable } from '../../hardware/lines/orders.ts';
import type { Signal } from '../../hardware/lines/signals.ts';

/** An edge that is half a bit late loses its character, and the sender cannot hear that. */
const WARN_AT_BITS = 0.4;
const UART_DOUBT =
  'Many USB adapters cannot send Baudot, and do not say so. If a test is not copied, use TinyFSK or AFSK.';

export interface LinesListener {
  lampChanged(): void;
  warn(text: string): void;
}

/** One port's lines, for whichever of PTT, CW and FSK the settings put there. */
export class SerialLines {
  readonly keyers: OpenKeyer['keyers'];
  readonly ptts: Readonly<Record<'rts' | 'dtr', Ptt>>;
  readonly #port: LinePort;
  readonly #isUart: boolean;
  readonly #listener: LinesListener;
  readonly #lateness: Partial<Record<LineKind, { lastMs: number; worstMs: number }>> = {};
  #radio: RadioNow;

  constructor(port: Port, isUart: boolean, radio: RadioNow, listener: LinesListener) {
    this.#radio = radio;
    this.#isUart = isUart;
    this.#listener = listener;
    this.#port = new LinePort(
      port,
      { ...paceOf(radio), isUart },
      { changed: () => listener.lampChanged(), timed: (signal, ms) => this.#timed(signal, ms) },
    );
    this.ptts = { rts: this.#port.ptt('rts'), dtr: this.#port.ptt('dtr') };
    this.keyers = {
      cw: this.#port.keyer(() => ({ kind: 'cw', line: this.#radio.devices.cwLine.line })),
      rtty: this.#port.keyer(() => this.#fsk()),
    };
  }

  get cable(): CatCable {
    return this.#port;
  }

  lamp(kind: string): Lamp {
    const byUart = kind === 'fsk' && this.#isUart;
    const lamp = this.#port.lamp({ needsLines: !byUart });
    if (lamp.state !== 'up') return lamp;
    if (byUart) return { ...lamp, why: `by the UART of ${lamp.why}. ${UART_DOUBT}` };
    if (kind !== 'fsk' && kind !== 'cwLine') return { ...lamp, why: `on ${lamp.why}.` };
    const late = this.#lateness[kind];
    const timing = late
      ? ` Worst lateness: ${late.lastMs.toFixed(1)} ms in the last message, ${late.worstMs.toFixed(1)} ms in any.`
      : '';
    const line = this.#radio.devices[kind].line.toUpperCase();
    return { ...lamp, why: `on ${line} of ${lamp.why}.${timing}` };
  }

  configure(radio: RadioNow): void {
    this.#radio = radio;
    this.#port.setPace(paceOf(radio));
  }

  close(): Promise<void> {
    return this.#port.close();
  }

  #fsk(): Signal {
    const { baud } = this.#radio.modem;
    const { line, invert } = this.#radio.devices.fsk;
    return this.#isUart
      ? { kind: 'uart', baud, stopBits: UART_STOP_BITS }
      : { kind: 'fsk', line, baud, invert };
  }

  #timed(signal: Signal, lastMs: number): void {
    const kind = signal.kind === 'cw' ? 'cwLine' : 'fsk';
    const worstMs = Math.max(lastMs, this.#lateness[kind]?.worstMs ?? 0);
    this.#lateness[kind] = { lastMs, worstMs };
    this.#listener.lampChanged();
    if (signal.kind === 'fsk' && lastMs > (WARN_AT_BITS * 1000) / signal.baud) {
      this.#listener.warn(
        `An FSK bit went out ${Math.round(lastMs)} ms late, which may have garbled a character. If this goes on, use TinyFSK or AFSK.`,
      );
    }
  }
}

function paceOf({ cw, modem }: RadioNow): Pace {
  return { wpm: cw.wpm, baud: modem.baud };
}
