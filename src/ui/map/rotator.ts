import { create } from 'zustand';
import type { RotatorMessage } from '../../api/rotator.ts';
import { useEntry } from '../entry/entry-store.ts';
import { tell } from '../hub/request.ts';
import { showProblem, useHub } from '../hub/state.ts';
import type { Binding } from '../keys/binding.ts';
import { entryPath } from './entry-path.ts';

export const useRotator = create<{ readonly degrees?: number | undefined }>(() => ({}));

export function applyRotator({ degrees }: RotatorMessage): void {
  useRotator.setState({ degrees });
}

export function turnTo(degrees: number): void {
  tell('PUT rotator', { body: { degrees } });
}

export function stopRotator(): void {
  tell('POST rotator/stop');
}

function turnToEntry(way: 'shortDegrees' | 'longDegrees'): void {
  const state = useHub.getState();
  const path = state.log && entryPath(state.log.scored, useEntry.getState().draft, state.settings);
  if (path) turnTo(path[way]);
  else showProblem('There is no heading to turn to: type a call or a prefix.');
}

export const ROTATOR_BINDINGS: readonly Binding[] = [
  {
    id: 'rotator-short',
    keys: ['Alt+J'],
    does: 'Turn the rotator to the short path',
    run: () => turnToEntry('shortDegrees'),
  },
  {
    id: 'rotator-long',
    keys: ['Ctrl+Alt+J'],
    does: 'Turn the rotator to the long path',
    run: () => turnToEntry('longDegrees'),
  },
  { id: 'rotator-stop', keys: ['Alt+L'], does: 'Stop the rotator', run: stopRotator },
];
