import { modeClassOf } from '../log/mode.ts';

/** The modes that share messages, a keyer and a PTT method. */
export const FAMILIES = ['rtty', 'cw', 'phone'] as const;
export type Family = (typeof FAMILIES)[number];

/** PSK goes with RTTY. So does FT8, in which we send nothing. */
export function familyOf(mode: string): Family {
  return ({ CW: 'cw', PHONE: 'phone', DIGITAL: 'rtty' } as const)[modeClassOf(mode)];
}

/** The mode that each family is named after. */
export const FAMILY_MODES = { rtty: 'RTTY', cw: 'CW', phone: 'SSB' } as const;
