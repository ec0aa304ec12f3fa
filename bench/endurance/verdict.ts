import { percentile } from '../support/figures.ts';

/** Memory that is kept is the heap and the buffers, after a collection. */
const HEADINGS = {
  qsos: 'QSOs',
  hubKeptMb: 'hub kept, MB',
  hubResidentMb: 'hub resident, MB',
  hubPeakMb: 'hub peak, MB',
  pageKeptMb: 'page kept, MB',
  pageResidentMb: 'page resident, MB',
  nodes: 'DOM nodes',
  writeMs: 'QSO to disk, ms',
  keyMs: 'key to frame, ms',
  load: 'load',
};
type Gauge = keyof typeof HEADINGS;
export type Reading = { readonly when: string } & Readonly<Record<Gauge, number>>;

const HUB_LIMIT_MB = 300;
/** The log itself is in memory, in both. */
const MB_PER_QSO = 0.002;

export const HEADING = ['when', ...Object.values(HEADINGS)].join(' | ');

export function row(reading: Reading): string {
  const cells = Object.entries(HEADINGS).map(([gauge, heading]) => {
    const value = reading[gauge as Gauge];
    return value.toFixed(Number.isInteger(value) ? 0 : 1).padStart(heading.length);
  });
  return [reading.when.padStart(4), ...cells].join(' | ');
}

export interface Verdict {
  readonly text: string;
  readonly isMet: boolean;
}

/** Holds the median of the last third of the readings against that of the first third. */
export function judge(readings: readonly Reading[]): Verdict[] {
  const third = Math.floor(readings.length / 3);
  const medianOf = (part: readonly Reading[], gauge: Gauge): number =>
    percentile(
      part.map((reading) => reading[gauge]),
      50,
    );
  const early = (gauge: Gauge): number => medianOf(readings.slice(0, third), gauge);
  const late = (gauge: Gauge): number => medianOf(readings.slice(-third), gauge);
  const logMb = MB_PER_QSO * (late('qsos') - early('qsos'));
  const steady = (gauge: Gauge, factor: number, slack: number, note = ''): Verdict => {
    const limit = factor * early(gauge) + slack;
    const [from, to, most] = [early(gauge), late(gauge), limit].map((value) => value.toFixed(1));
    const text = `${HEADINGS[gauge]}: ${from} early, ${to} late, limit ${most}${note}`;
    return { text, isMet: late(gauge) <= limit };
  };
  const loads = ` (load ${early('load').toFixed(1)} early, ${late('load').toFixed(1)} late)`;
  const peakMb = Math.max(...readings.map(({ hubPeakMb }) => hubPeakMb));
  return [
    {
      text: `${HEADINGS.hubPeakMb}: ${peakMb.toFixed(0)}, limit ${HUB_LIMIT_MB}`,
      isMet: peakMb < HUB_LIMIT_MB,
    },
    steady('hubKeptMb', 1, logMb + 3),
    steady('hubResidentMb', 1.1, logMb),
    steady('pageKeptMb', 1, logMb + 3),
    steady('pageResidentMb', 1.1, logMb),
    steady('nodes', 1.25, 0),
    steady('writeMs', 1.5, 1, loads),
    steady('keyMs', 1.5, 1, loads),
  ];
}
