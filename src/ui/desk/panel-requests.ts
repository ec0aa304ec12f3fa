/** Apart from the layout store, which imports every panel, so that one panel can open another. */
export const panelRequestListeners = new Set<(id: string) => void>();

export function requestPanel(id: string): void {
  for (const listener of panelRequestListeners) listener(id);
}
