import { useSyncExternalStore } from 'react';

/** Asking the browser makes it work out styles, so the answer is kept until it may have changed. */
let remPx: number | undefined;
const listeners = new Set<() => void>();

function forget(): void {
  remPx = undefined;
  for (const listener of listeners) listener();
}

addEventListener('resize', forget);
new MutationObserver(forget).observe(document.documentElement, { attributeFilter: ['style'] });

export function onRemChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function remPxNow(): number {
  return (remPx ??= parseFloat(getComputedStyle(document.documentElement).fontSize));
}

/** The size of the type, which follows the window's and the operator's choice. */
export function useRemPx(): number {
  return useSyncExternalStore(onRemChange, remPxNow);
}
