import { bandNamed } from '../log/band.ts';
import { MODES, normalMode } from '../log/mode.ts';

/** Where to go. What it leaves out is as it was, or as we last had it on that band and mode. */
export interface Qsy {
  /** The dial. */
  readonly hz?: number | undefined;
  /** In place of `hz`: the dial goes wherever this signal is under the cursor. */
  readonly signalHz?: number | undefined;
  readonly band?: string | undefined;
  /** `USB` and `LSB` are SSB on that sideband. */
  readonly mode?: string | undefined;
  /** Where to transmit: a signal's frequency beside `signalHz`, and otherwise the dial's. */
  readonly splitHz?: number | undefined;
  /** On, the usual distance up, or off. */
  readonly split?: boolean | undefined;
}

const WORDS: ReadonlyMap<string, Qsy> = new Map([
  ['USB', { mode: 'USB' }],
  ['LSB', { mode: 'LSB' }],
  ['PSK', { mode: 'PSK31' }],
  ['SPLIT', { split: true }],
  ['NOSPLIT', { split: false }],
]);
const RECEIVE_AND_TRANSMIT = /^(\d{2,}(?:[.,]\d*)?)?(?:\/(\d+(?:[.,]\d*)?))?$/;

/**
 * Reads what is typed in the call field: `14085.5`, `085` (kHz into this band), `40m`, `CW`, `LSB`,
 * and for split `14025/14027`, `/027` or `/2` (kHz up).
 */
export function readQsy(text: string, currentHz: number): Qsy | undefined {
  const word = WORDS.get(text.toUpperCase());
  if (word) return word;
  const band = bandNamed(text);
  if (band) return { band: band.name };
  if (MODES.includes(normalMode(text))) return { mode: normalMode(text) };
  const [, receive, transmit] = RECEIVE_AND_TRANSMIT.exec(text) ?? [];
  const hz = receive === undefined ? undefined : frequencyNear(currentHz, receive);
  if (transmit === undefined) return hz === undefined ? undefined : { hz };
  const fromHz = hz ?? currentHz;
  const isDistance = !/^\d\d/.test(transmit);
  return { hz, splitHz: isDistance ? fromHz + hzOf(transmit) : frequencyNear(fromHz, transmit) };
}

function hzOf(khz: string): number {
  return Math.round(Number(khz.replace(',', '.')) * 1000);
}

function frequencyNear(nearHz: number, khz: string): number {
  const typedHz = hzOf(khz);
  return typedHz < 1e6 ? Math.floor(nearHz / 1e6) * 1e6 + typedHz : typedHz;
}

/** Follows "Enter goes to". */
export function describeQsy({ hz, band, mode, splitHz, split }: Qsy): string {
  const parts = [
    hz !== undefined && `${formatKhz(hz)} kHz`,
    band,
    mode,
    splitHz !== undefined && `split, sending on ${formatKhz(splitHz)} kHz`,
    split !== undefined && (split ? 'split' : 'no split'),
  ];
  return parts.filter(Boolean).join(' ');
}

/** `14085.00`: kHz, to 10 Hz. */
export function formatKhz(hz: number): string {
  return (hz / 1000).toFixed(2);
}
