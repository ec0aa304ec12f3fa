import { bandNamed } from '../../core/log/band.ts';
import { qsy, tell } from '../hub/request.ts';
import { radioOf, useHub } from '../hub/state.ts';
import type { Binding } from '../keys/binding.ts';

export function clearRit(): void {
  tell('PUT rig/rit', { body: { hz: 0 } });
}

/** Through the contest's bands, and round again. */
function stepBand(step: 1 | -1): void {
  const state = useHub.getState();
  const { hz } = radioOf(state);
  const bands = (state.log?.scored.rules.contest.bands ?? [])
    .flatMap((name) => bandNamed(name) ?? [])
    .toSorted((a, b) => step * (a.lowHz - b.lowHz));
  const next = bands.find(({ lowHz, highHz }) => (step > 0 ? lowHz > hz : highHz < hz)) ?? bands[0];
  if (next) qsy({ band: next.name });
}

const WAYS = [
  ['up', 'Up', 1],
  ['down', 'Down', -1],
] as const;

export const RADIO_BINDINGS: readonly Binding[] = [
  ...WAYS.map(([way, key, steps]) => ({
    id: `tune-${way}`,
    keys: [`Arrow${key}`],
    inEntry: true,
    repeats: true,
    does: `RIT ${way} in Run; tune ${way} in S&P`,
    run: () => tell('POST rig/step', { body: { steps } }),
  })),
  { id: 'clear-rit', keys: ['Alt+C'], does: 'Clear RIT', run: clearRit },
  ...WAYS.map(([way, key, step]) => ({
    id: `band-${way}`,
    // A browser's tab keeps the first for itself.
    keys: [`Ctrl+Page${key}`, `Alt+Page${key}`],
    does: `Next band ${way}`,
    run: () => stepBand(step),
  })),
  {
    id: 'split',
    keys: ['Ctrl+S'],
    does: 'Split on or off',
    run: () => qsy({ split: radioOf(useHub.getState()).rig.splitHz === null }),
  },
];
