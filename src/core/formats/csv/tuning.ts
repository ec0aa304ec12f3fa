import { type Band, bandNamed, BANDS } from '../../log/band.ts';
import type { Note } from '../adif/read-record.ts';
import { readFrequency, type Tuning, tuningAt, unrounded } from '../cabrillo/frequency.ts';
import { quoted } from '../problems.ts';

const UNITS_HZ: Readonly<Record<string, number>> = { '': 1, K: 1e3, M: 1e6, G: 1e9 };
/** Above 23 cm, a number of MHz looks just like kHz that strayed off an HF band. */
const MOST_UNMARKED_MHZ = 1300;

interface Reading extends Tuning {
  /** What the last digit was worth. */
  readonly stepHz: number;
  /** Too far-fetched to be taken, unless the band's column agrees. */
  readonly needsBand: boolean;
}

const squeezed = (cell: string): string => cell.toUpperCase().replace(/[\s'’]/g, '');

/** 20m, 20, 20 metres, 14 MHz, 3,5 or 1.2G. */
function bandIn(cell: string): Band | undefined {
  const text = squeezed(cell)
    .replace(',', '.')
    .replace(/M(?:ET(?:ER|RE)S?|TRS?)$/, 'M');
  const mhz = Number(text.replace(/MHZ$/, ''));
  const byMhz = BANDS.find(({ lowHz }) => mhz >= 1 && mhz === Math.floor(lowHz / 1e6));
  const named = text.endsWith('MHZ') ? undefined : readFrequency(text)?.band;
  return bandNamed(named ?? '') ?? byMhz ?? bandNamed(tuningAt(mhz * 1e6 || 0).band);
}

/** What a cell may mean, the likeliest first: 14,085 may have a decimal comma or a thousands' one. */
function readingsOf(cell: string, headingUnitHz: number | undefined): Reading[] {
  const [, digits = '', prefix] = /^([\d.,]{1,20})(?:([KMG]?)HZ)?$/.exec(squeezed(cell)) ?? [];
  const groups = digits.split(/[.,]/);
  const grouped = groups.slice(1, -1).every((group) => group.length === 3);
  const last = groups.length > 1 ? (groups.at(-1) ?? '') : '';
  const whole = Number(groups.join(''));
  if (!grouped || !(whole > 0)) return [];
  const scales = [10 ** -last.length, ...(last.length === 3 ? [1] : [])];
  const stated = prefix === undefined ? headingUnitHz : UNITS_HZ[prefix];
  const units = new Set([stated ?? 1e3, 1e3, 1e6, 1]);
  return [...units].flatMap((unitHz) =>
    scales.map((scale) => ({
      ...tuningAt(whole * scale * unitHz),
      stepHz: scale * unitHz,
      needsBand: unitHz === 1e6 && unitHz !== stated && whole * scale >= MOST_UNMARKED_MHZ,
    })),
  );
}

/** Where no band helps. A frequency on no band is taken in the unit that puts it at HF or above. */
export function frequencyIn(cell: string, unitHz: number | undefined): Tuning | undefined {
  const readings = readingsOf(cell, unitHz).filter(({ needsBand }) => !needsBand);
  const reading =
    readings.find(({ band }) => band) ??
    readings.find(({ hz }) => unitHz ?? hz >= 1e6) ??
    readings[0];
  return reading && { hz: reading.hz, band: reading.band };
}

export function tuningOf(
  cells: { frequency: string; unitHz: number | undefined; band: string },
  note: Note,
): Tuning {
  const { frequency, unitHz } = cells;
  const band = bandIn(cells.band);
  if (band && frequency) {
    const readings = readingsOf(frequency, unitHz);
    const [inBand] = [
      ...readings.filter((one) => one.band === band.name).map(({ hz }) => tuningAt(hz)),
      ...readings.flatMap(({ hz, stepHz }) => unrounded(hz, stepHz, band) ?? []),
    ];
    if (inBand) return inBand;
    if (!/^[0.,]*$/.test(frequency) && bandIn(frequency) !== band)
      note(
        `has the frequency ${quoted(frequency)}, which is not in ${band.name}; the band was kept`,
      );
    return { hz: band.lowHz, band: band.name };
  }
  // Either column may hold what the other should: 14085, 20m, or 18 for 18 MHz.
  const tuning = frequency ? frequencyIn(frequency, unitHz) : readFrequency(squeezed(cells.band));
  const named = tuning?.band
    ? undefined
    : (band ?? (unitHz === 1e3 && tuning ? undefined : bandIn(frequency)));
  if (named) return { hz: named.lowHz, band: named.name };
  if (!tuning) note('has neither a known band nor a frequency');
  return tuning ?? { hz: 0, band: '' };
}
