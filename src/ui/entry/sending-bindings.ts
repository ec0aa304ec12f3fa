import { SPEED_STEP_WPM } from '../../core/codes/morse.ts';
import type { Binding } from '../keys/binding.ts';
import { act } from './entry-store.ts';

export const SENDING_BINDINGS: readonly Binding[] = [
  {
    id: 'cw-faster',
    keys: ['PageUp'],
    inEntry: true,
    does: 'CW faster',
    run: () => act({ kind: 'speed', byWpm: SPEED_STEP_WPM }),
  },
  {
    id: 'cw-slower',
    keys: ['PageDown'],
    inEntry: true,
    does: 'CW slower',
    run: () => act({ kind: 'speed', byWpm: -SPEED_STEP_WPM }),
  },
  {
    id: 'start-call',
    keys: ['Alt+A'],
    does: 'Start sending his call in CW while it is still being typed',
    run: () => act({ kind: 'startCall' }),
  },
  {
    id: 'tune',
    keys: ['Ctrl+T', 'Alt+N'],
    does: 'Tune in CW: key down for 10 s, or until pressed again',
    run: () => act({ kind: 'tune' }),
  },
];
