import { isMultiplier, isWorkable } from '../../core/spots/filters.ts';
import { NUMBERED_CALLS, takePartial } from '../check/partials-store.ts';
import { act } from '../entry/entry-store.ts';
import type { Binding } from '../keys/binding.ts';
import { jumpToNext, removeSpot, sendSpot, spotMe, storeCall } from './commands.ts';

const WAYS = [
  ['up', 'ArrowUp', 1],
  ['down', 'ArrowDown', -1],
] as const;

export const SPOT_BINDINGS: readonly Binding[] = [
  ...WAYS.flatMap(([way, arrow, step]) => [
    {
      id: `spot-${way}`,
      keys: [`Ctrl+${arrow}`],
      does: `Next spot ${way} the band that is worth working`,
      run: () => jumpToNext(step, 'spot to work', isWorkable),
    },
    {
      id: `multiplier-${way}`,
      // Some desktops keep the first for themselves.
      keys: [`Ctrl+Alt+${arrow}`, `Ctrl+Shift+${arrow}`],
      does: `Next multiplier ${way} the band`,
      run: () => jumpToNext(step, 'multiplier', isMultiplier),
    },
  ]),
  {
    id: 'back-to-run',
    keys: ['Alt+Q'],
    does: 'Back to the run frequency',
    run: () => act({ kind: 'backToRun' }),
  },
  { id: 'store-call', keys: ['Alt+O'], does: 'Store the call on the band map', run: storeCall },
  {
    id: 'remove-spot',
    keys: ['Alt+D'],
    does: 'Remove the spot on this frequency',
    run: () => removeSpot(),
  },
  {
    id: 'send-spot',
    keys: ['Alt+P'],
    does: 'Spot the call, or the last QSO, on the cluster',
    run: sendSpot,
  },
  { id: 'spot-me', keys: [], does: 'Spot yourself, where the rules allow it', run: spotMe },
  ...Array.from({ length: NUMBERED_CALLS }, (_, index) => index + 1).map((number) => ({
    id: `take-partial-${number}`,
    keys: [`Alt+${number}`],
    does: `Take call ${number} from Check`,
    run: () => takePartial(number),
  })),
];
