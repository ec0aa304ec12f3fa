import { useSyncExternalStore } from 'react';

function subscribe(onTick: () => void): () => void {
  const timer = setInterval(onTick, 250);
  return () => clearInterval(timer);
}

/** The time, rounded down to a step. The component is drawn again at each. */
export function useClockMs(stepMs: number): number {
  return useSyncExternalStore(subscribe, () => Math.floor(Date.now() / stepMs) * stepMs);
}
