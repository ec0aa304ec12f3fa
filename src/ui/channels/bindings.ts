import type { Binding } from '../keys/binding.ts';
import { useSkimmer } from './skimmer-store.ts';
import { tuneToNextChannel } from './tune-to-channel.ts';

export const CHANNEL_BINDINGS: readonly Binding[] = [
  {
    id: 'next-channel',
    keys: ['Alt+.'],
    does: 'Tune to the next channel up the passband',
    run: () => tuneToNextChannel(useSkimmer.getState().channels, 1),
  },
  {
    id: 'previous-channel',
    keys: ['Alt+,'],
    does: 'Tune to the next channel down the passband',
    run: () => tuneToNextChannel(useSkimmer.getState().channels, -1),
  },
];
