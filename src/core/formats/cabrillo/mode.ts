import type { Contest } from '../../contest/contest.ts';
import { modeClassOf, normalMode } from '../../log/mode.ts';

/** A digital mode that the file did not name. Logbook of the World has the same word for it. */
export const SOME_DIGITAL_MODE = 'DATA';

const DIGITAL_CODES = new Set(['DG', 'DI', 'DIG', 'DIGI', 'DIGITAL', 'PK', 'PS', 'PM']);

export function modeCode(mode: string): 'CW' | 'PH' | 'FM' | 'RY' | 'DG' {
  if (mode === 'CW' || mode === 'FM') return mode;
  if (mode === 'RTTY') return 'RY';
  return modeClassOf(mode) === 'PHONE' ? 'PH' : 'DG';
}

/** `DG` becomes a true mode only in a contest that allows just one which it could be. */
export function readModeCode(code: string, contest: Contest): string {
  const own = Object.entries(contest.cabrilloModes ?? {}).filter(([, each]) => each === code);
  if (own[0]) return own.length === 1 ? own[0][0] : SOME_DIGITAL_MODE;
  const { modes, variants = [] } = contest;
  const digital = modes.filter((mode) => modeCode(mode) === 'DG');
  const hasRtty = [modes, ...variants.map((variant) => variant.modes)].flat().includes('RTTY');
  // Some programs write RY for every digital mode, and PH for FM.
  const isDigital = DIGITAL_CODES.has(code) || (code === 'RY' && !hasRtty && digital.length > 0);
  if (code === 'PH' && modes.includes('FM') && !modes.includes('SSB')) return 'FM';
  if (!isDigital) return normalMode(code);
  const [only, ...others] = digital;
  return only && others.length === 0 ? only : SOME_DIGITAL_MODE;
}

/** The CATEGORY-MODE of an entry with these mode codes. */
export function categoryMode(codes: readonly string[]): string {
  const isAll = (...kinds: string[]): boolean => codes.every((code) => kinds.includes(code));
  if (isAll('CW')) return 'CW';
  if (isAll('FM')) return 'FM';
  if (isAll('PH', 'FM')) return 'SSB';
  if (isAll('RY')) return 'RTTY';
  return isAll('RY', 'DG') ? 'DIGI' : 'MIXED';
}
