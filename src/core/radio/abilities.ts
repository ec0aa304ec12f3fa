import { modeOf } from '../log/mode.ts';
import { familyOf } from '../transmit/family.ts';
import type { RadioNow } from './state.ts';

export function canSend({ mode, cwSender, phoneSender }: RadioNow): boolean {
  if (mode === 'CW') return cwSender !== 'none';
  return familyOf(mode) === 'phone' ? phoneSender !== 'none' : modeOf(mode).isPrinted;
}

export function canCopy({ mode }: RadioNow): boolean {
  return modeOf(mode).isDecoded;
}
