import { type Band, bandNamed, bandOf } from '../../log/band.ts';

export interface Tuning {
  readonly hz: number;
  readonly band: string;
}

/** From 50 MHz up, Cabrillo names the band in place of the frequency. */
export const BAND_TOKENS: ReadonlyMap<string, string> = new Map([
  ['6m', '50'],
  ['4m', '70'],
  ['2m', '144'],
  ['1.25m', '222'],
  ['70cm', '432'],
  ['33cm', '902'],
  ['23cm', '1.2G'],
  ['13cm', '2.3G'],
  ['9cm', '3.4G'],
  ['6cm', '5.7G'],
  ['3cm', '10G'],
  ['1.25cm', '24G'],
  ['6mm', '47G'],
  ['4mm', '75G'],
  ['2.5mm', '122G'],
  ['2mm', '134G'],
  ['1mm', '241G'],
  ['submm', 'LIGHT'],
]);

const BANDS_BY_TOKEN: ReadonlyMap<string, string> = new Map([
  ...[...BAND_TOKENS].map(([band, token]) => [token, band] as const),
  ['903', '33cm'],
  ['119G', '2.5mm'],
  ['123G', '2.5mm'],
  ['142G', '2mm'],
]);

/** kHz or a band token; also what people type in their place: `20M`, `20`, `14.025`. */
export function readFrequency(word: string): Tuning | undefined {
  const named = bandNamed(BANDS_BY_TOKEN.get(word) ?? word) ?? bandNamed(`${word}m`);
  if (named) return { hz: named.lowHz, band: named.name };
  if (!/^\d{1,10}(?:[.,]\d+)?$/.test(word)) return undefined;
  const number = Number(word.replace(',', '.'));
  const asKhz = tuningAt(number * 1e3);
  if (asKhz.band) return asKhz;
  // Above 23 cm, a number of MHz looks just like kHz that strayed off an HF band.
  const asMhz = tuningAt(number * 1e6);
  return asMhz.band && number < 1300 ? asMhz : asKhz;
}

export function tuningAt(hz: number): Tuning {
  // The first rounding only undoes the binary error in a product such as 14.35 x 1e6.
  const rounded = roundedOnItsBand(Math.round(hz * 100) / 100, 1);
  return { hz: rounded, band: bandOf(rounded) };
}

/** To the nearest step, or to the other one where the nearest lies across a band's edge. */
export function roundedOnItsBand(hz: number, stepHz: number): number {
  const nearest = Math.round(hz / stepHz) * stepHz;
  return bandOf(nearest) === bandOf(hz) ? nearest : nearest + (nearest > hz ? -stepHz : stepHz);
}

export function frequencyColumn({ hz, band }: Tuning): string {
  return BAND_TOKENS.get(band) ?? String(roundedOnItsBand(hz, 1000) / 1000);
}

/** A frequency that was written to `stepHz` and so fell outside its band, at that band's edge. */
export function unrounded(hz: number, stepHz: number, band: Band): Tuning | undefined {
  const edgeHz = Math.min(Math.max(hz, band.lowHz), band.highHz);
  return Math.abs(edgeHz - hz) < stepHz ? { hz: edgeHz, band: band.name } : undefined;
}
