import type { RigMode } from '../../core/settings/rig.ts';

/** flrig speaks each radio's own vocabulary: `USB-D`, `DATA-U`, `PKT-L`, `FSK-R`, `CW-L`, `RTTY(U)`. */
export function rigModeNamed(name: string): RigMode | undefined {
  const words = name.toUpperCase().replace(/[^A-Z]/g, '');
  if (words.includes('FM')) return 'FM';
  if (words.startsWith('AM')) return 'AM';
  if (words.startsWith('CW')) return /^CW[RL]/.test(words) ? 'CWR' : 'CW';
  if (/^(?:RTTY|FSK)/.test(words)) return /^(?:RTTY|FSK)[RU]/.test(words) ? 'RTTYR' : 'RTTY';
  if (words === 'USB' || words === 'LSB') return words;
  if (!/^(?:DATA|PKT|DIG|USER|D?[UL]SB)/.test(words)) return undefined;
  return /LSB|[LR]$/.test(words) && words !== 'USER' ? 'PKTLSB' : 'PKTUSB';
}

/** A radio with no data modes takes its audio in the plain sideband. */
export function nameOf(mode: RigMode, names: readonly string[]): string | undefined {
  const named = (wanted: string): string | undefined =>
    names.find((name) => rigModeNamed(name) === wanted);
  return named(mode) ?? named(mode.replace('PKT', ''));
}
