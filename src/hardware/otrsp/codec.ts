import type { Ears } from '../../core/radio/two-radios.ts';

export const ASK_NAME = '?NAME\r';
/** A box that knows these says which radio it transmits on: whenever that changes, and now. */
export const REPORT_CHANGES = 'ETX1\r';
export const ASK_TRANSMITTER = '?TX\r';

/** From 1, as Yaesu's band data counts them, which is what band decoders take. */
const BAND_DATA = ['160m', '80m', '40m', '30m', '20m', '17m', '15m', '12m', '10m', '6m'];

export function transmitOn(radio: number): string {
  return `TX${radio + 1}\r`;
}

export function listenTo(ears: Ears, keyboard: number): string {
  return ears === 'both' ? `RX${keyboard + 1}S\r` : `RX${ears + 1}\r`;
}

export function bandData(radio: number, band: string): string {
  return `AUX${radio + 1}${BAND_DATA.indexOf(band) + 1}\r`;
}

export function nameIn(line: string): string | undefined {
  return /^NAME([ -~]{0,80})/.exec(line)?.[1]?.trim();
}

/** From 0. The line is an answer, or with `$` the box's own report. */
export function transmitterIn(line: string): number | undefined {
  const radio = /^\$?TX([12])$/.exec(line.trim())?.[1];
  return radio ? Number(radio) - 1 : undefined;
}
