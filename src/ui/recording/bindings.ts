import type { Binding } from '../keys/binding.ts';
import { replayRecent } from './replay-store.ts';

export const REPLAY_BINDINGS: readonly Binding[] = [
  { id: 'replay', keys: ['Alt+Y'], does: 'Decode the last half minute again', run: replayRecent },
];
