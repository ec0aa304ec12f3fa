import type { RadioSettings } from '../settings/settings.ts';
import { familyOf } from '../transmit/family.ts';

export function isPsk(mode: string): boolean {
  return /^PSK\d+$/.test(mode);
}

export function canSend({ mode, cwSender, phoneSender }: RadioSettings): boolean {
  if (mode === 'CW') return cwSender !== 'none';
  return familyOf(mode) === 'phone' ? phoneSender !== 'none' : mode === 'RTTY' || isPsk(mode);
}

export function canCopy({ mode }: RadioSettings): boolean {
  return mode === 'RTTY' || mode === 'CW' || isPsk(mode);
}
