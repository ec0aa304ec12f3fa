export interface Band {
  readonly name: string;
  readonly lowHz: number;
  readonly highHz: number;
}

/** The widest allocation anywhere, in MHz, with ADIF's names. */
const EDGES_MHZ: readonly (readonly [name: string, low: number, high: number])[] = [
  ['2190m', 0.1357, 0.1378],
  ['630m', 0.472, 0.479],
  ['160m', 1.8, 2],
  ['80m', 3.5, 4],
  ['60m', 5.06, 5.45],
  ['40m', 7, 7.3],
  ['30m', 10.1, 10.15],
  ['20m', 14, 14.35],
  ['17m', 18.068, 18.168],
  ['15m', 21, 21.45],
  ['12m', 24.89, 24.99],
  ['10m', 28, 29.7],
  ['8m', 40, 45],
  ['6m', 50, 54],
  ['4m', 70, 71],
  ['2m', 144, 148],
  ['1.25m', 222, 225],
  ['70cm', 420, 450],
  ['33cm', 902, 928],
  ['23cm', 1240, 1300],
  ['13cm', 2300, 2450],
  ['9cm', 3300, 3500],
  ['6cm', 5650, 5925],
  ['3cm', 10_000, 10_500],
  ['1.25cm', 24_000, 24_250],
  ['6mm', 47_000, 47_200],
  ['4mm', 75_500, 81_000],
  ['2.5mm', 119_980, 123_000],
  ['2mm', 134_000, 149_000],
  ['1mm', 241_000, 250_000],
  ['submm', 300_000, 7_500_000],
];

export const BANDS: readonly Band[] = EDGES_MHZ.map(([name, low, high]) => ({
  name,
  lowHz: Math.round(low * 1e6),
  highHz: Math.round(high * 1e6),
}));

/** The band's name, or an empty string outside every band. */
export function bandOf(hz: number): string {
  return BANDS.find((band) => hz >= band.lowHz && hz <= band.highHz)?.name ?? '';
}

export function bandNamed(name: string): Band | undefined {
  const wanted = name.toLowerCase();
  return BANDS.find((band) => band.name === wanted);
}
