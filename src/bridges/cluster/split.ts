import { bandOf } from '../../core/log/band.ts';

const WIDEST_SPLIT_HZ = 20_000;

const FIGURE = String.raw`\d+(?:[.,]\d+)?`;
/** Of `5-10` we take the near end. */
const SPAN = String.raw`(?<figure>${FIGURE})(?: ?(?:-|TO) ?${FIGURE})?(?: ?[KM]HZ| ?KCS?|K)?`;
/** The figure is whole, and counts no minutes, decibels, metres or watts. */
const END = String.raw`(?![\w/%]|[.,:]\d| ?(?:MINS?|MINUTES?|SECS?|HOURS?|HRS?|DB|FT|FEET|M|METERS?|METRES?|W|WATTS?|WPM|HZ)\b)`;
const WAY = '(?<way>UP|DOWN|DWN|DN)';
const LISTENS = String.raw`\b(?:QSX|LSN|LSTN|LSNG|LISTEN(?:S|ING)?|SPLIT|RX)(?: ON| AT)?[ :@]*`;
/** After these, `up` is no split: the station itself has moved, or it is part of the verb. */
const NO_SPLIT = String.raw`(?<!\b(?:QSY|MOV|WARM|TUN|PILE|PICK|SET|COM|CAME|WENT|GONE|SHOW)[A-Z]*[ -])`;
/** A figure that belongs to what stands before it. */
const NO_LABEL = String.raw`(?<![\w/.,:#-]|\b(?:ZONE|NR|S) )(?!5-9\b)`;

/** The surest first. A bare `UP` says too little to transmit by, and `LSN 4 EU` is no frequency. */
const WORDINGS = [
  String.raw`${LISTENS}(?=\d{3}|\d+[.,]\d\d)${SPAN}${END}`,
  String.raw`${NO_SPLIT}\b${WAY} ?${SPAN}${END}`,
  String.raw`${NO_SPLIT}${NO_LABEL}${SPAN} ?${WAY}\b`,
  String.raw`${LISTENS}(?<way>[+-])${SPAN}${END}`,
  String.raw`\bQSX[ :]*${SPAN}${END}`,
].map((wording) => new RegExp(wording));

/** Where a station on `hz` listens, from a spot's comment in capitals: `QSX 7155.5`, `UP 2`, `5 DWN`. */
export function qsxIn(remarks: string, hz: number): number | undefined {
  const said = WORDINGS.map((wording) => wording.exec(remarks)?.groups).find(Boolean);
  if (!said?.figure) return undefined;
  const figure = said.figure.replace(',', '.');
  const qsxHz = said.way ? moved(hz, figure, /UP|\+/.test(said.way)) : listeningHz(figure, hz);
  return qsxHz && bandOf(qsxHz) === bandOf(hz) ? qsxHz : undefined;
}

/** After QSX, people write `7155`, `155` or `7.155` for the same frequency, and `4` for 4 kHz up. */
function listeningHz(figure: string, hz: number): number | undefined {
  const [whole = '', decimals = ''] = figure.split('.');
  const mhz = Math.floor(hz / 1e6);
  const givenHz = Math.round(Number(figure) * 1000);
  // `7.1` on 40 m could be either, and a wrong guess would have us send on another's frequency.
  if (Number(whole) === mhz && decimals)
    return decimals.length > 1 ? Math.round(Number(figure) * 1e6) : undefined;
  if (whole.length < 3) return moved(hz, figure, true);
  return givenHz < 1e6 ? mhz * 1e6 + givenHz : givenHz;
}

function moved(hz: number, khz: string, up: boolean): number | undefined {
  const byHz = Math.round(Number(khz) * 1000);
  return byHz > WIDEST_SPLIT_HZ ? undefined : hz + (up ? byHz : -byHz);
}
