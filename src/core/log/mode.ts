export type ModeClass = 'CW' | 'PHONE' | 'DIGITAL';

const PHONE = new Set(['SSB', 'FM', 'AM', 'DIGITALVOICE']);
const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['USB', 'SSB'],
  ['LSB', 'SSB'],
  ['PH', 'SSB'],
  ['RY', 'RTTY'],
  ['BPSK31', 'PSK31'],
  ['BPSK63', 'PSK63'],
  ['BPSK125', 'PSK125'],
]);

/** The modes an operator can choose. A log may hold others, from a file. */
export const MODES = ['RTTY', 'CW', 'SSB', 'FM', 'AM', 'FT8', 'FT4', 'PSK31', 'PSK63', 'PSK125'];

/** A mode as the log spells it. */
export function normalMode(text: string): string {
  const mode = text.trim().toUpperCase();
  return SPELLINGS.get(mode) ?? mode;
}

export function modeClassOf(mode: string): ModeClass {
  if (mode === 'CW') return 'CW';
  return PHONE.has(mode) ? 'PHONE' : 'DIGITAL';
}

/** A mode that no contest lists, such as Q65 or digital voice, passes beside its kin, but not beside RTTY or SSB alone. */
export function hasMode(modes: readonly string[], mode: string): boolean {
  const isKin = (each: string): boolean =>
    modeClassOf(each) === modeClassOf(mode) && each !== 'RTTY' && each !== 'SSB';
  return modes.includes(mode) || (!MODES.includes(mode) && modes.some(isKin));
}

export function isWsjtxMode(mode: string): boolean {
  return /^(FT\d|JT\d+|FST4|Q65|MSK144)$/.test(mode);
}

export function defaultReport(mode: string): string {
  return modeClassOf(mode) === 'PHONE' ? '59' : '599';
}
