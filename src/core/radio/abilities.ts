import { modeOf } from '../log/mode.ts';
import type { RadioSettings } from '../settings/settings.ts';
import { familyOf } from '../transmit/family.ts';

export function canSend({ mode, cwSender, phoneSender }: RadioSettings): boolean {
  if (mode === 'CW') return cwSender !== 'none';
  return familyOf(mode) === 'phone' ? phoneSender !== 'none' : modeOf(mode).isPrinted;
}

export function canCopy({ mode }: RadioSettings): boolean {
  return modeOf(mode).isDecoded;
}
