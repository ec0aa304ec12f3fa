import { create } from 'zustand';

interface Rebinding {
  /** The command that is waiting for a key. */
  readonly id?: string;
  /** The key that was pressed, and could not simply be given. */
  readonly refused?: string;
}

export const useRebinding = create<Rebinding>(() => ({}));

export function stopRebinding(): void {
  useRebinding.setState({}, true);
}
