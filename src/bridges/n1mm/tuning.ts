import { bandNamed, bandOf } from '../../core/log/band.ts';

export function tensOfHz(hz: number): number {
  return Math.round(hz / 10);
}

/** N1MM names a band by its lower edge: 1.8, 3.5, 7, 10, 24, 420. */
export function bandMhz({ band, hz }: { band: string; hz: number }): number {
  const mhz = (bandNamed(band)?.lowHz ?? hz) / 1e6;
  return mhz < 4 ? mhz : Math.floor(mhz);
}

/** N1MM has no SSB, only sidebands. We log none, so this is the customary one. */
export function modeName({ mode, hz }: { mode: string; hz: number }): string {
  if (mode !== 'SSB') return mode;
  return hz < 10e6 && bandOf(hz) !== '60m' ? 'LSB' : 'USB';
}
