import { atHalfScale, errorRate } from '../../test/support/rtty-air.ts';
import type { Contender } from './contenders.ts';

/** The error rate at which decoders are compared. */
export const USABLE = 0.02;
/** Fewer errors than this are too few to count. */
export const LEAST_RATE = 0.001;

export interface Curve {
  readonly name: string;
  /** Rising. */
  readonly snrsDb: readonly number[];
  /** For each contender, the error rate at each of them. */
  readonly lines: readonly { readonly name: string; readonly rates: readonly number[] }[];
}

/** Every contender hears the same audio. */
export async function measureCurve(
  { name, snrsDb }: Omit<Curve, 'lines'>,
  airAt: (snrDb: number) => { overs: readonly string[]; audio: Float32Array },
  contenders: readonly Contender[],
): Promise<Curve> {
  const lines = contenders.map((contender) => ({ name: contender.name, rates: [] as number[] }));
  for (const snrDb of snrsDb) {
    const { overs, audio } = airAt(snrDb);
    const scaled = atHalfScale(audio);
    for (const [index, contender] of contenders.entries()) {
      lines[index]!.rates.push(errorRate(overs, await contender.copy(scaled)));
    }
  }
  return { name, snrsDb, lines };
}

/** The SNR above which a contender stays usable. Infinite if that lies outside the curve. */
export function usableFromDb({ snrsDb, lines }: Curve, contender: number): number {
  const { rates } = lines[contender]!;
  const bad = rates.findLastIndex((rate) => rate > USABLE);
  if (bad < 0) return -Infinity;
  if (bad === rates.length - 1) return Infinity;
  const fall = Math.log(rates[bad]! / Math.max(LEAST_RATE, rates[bad + 1]!));
  const share = Math.log(rates[bad]! / USABLE) / fall;
  return snrsDb[bad]! + share * (snrsDb[bad + 1]! - snrsDb[bad]!);
}

/** The points at which the first contender is worse than another, by more than chance. */
export function losses({ name, snrsDb, lines: [ours, ...peers] }: Curve): string[] {
  return peers.flatMap((peer) =>
    snrsDb
      .filter((_, at) => ours!.rates[at]! > 1.1 * peer.rates[at]! + 0.003 && peer.rates[at]! < 0.5)
      .map((snrDb) => `${name}: worse than ${peer.name} at ${snrDb} dB`),
  );
}

export function tableRow(...cells: readonly (string | number)[]): string {
  return `| ${cells.join(' | ')} |`;
}

/** A table's cells: the SNR from which each contender is usable. */
export function usableCells(curve: Curve): string[] {
  return curve.lines.map((_, contender) => {
    const snrDb = usableFromDb(curve, contender);
    if (Number.isFinite(snrDb)) return snrDb.toFixed(1);
    return snrDb < 0 ? `below ${curve.snrsDb[0]}` : `above ${curve.snrsDb.at(-1)}`;
  });
}
