import type { Desk } from '../../core/entry/situation.ts';
import { canSend } from '../../core/radio/abilities.ts';
import { withProposedCall } from '../../core/reading/proposals.ts';
import { type PageLog, radioOf, useHub } from '../hub/state.ts';
import { useClockMs } from '../controls/use-clock.ts';
import { useEntry } from './entry-store.ts';

/** The page's view of what the hub would act on if Enter were pressed now. */
export function useDesk({ scored }: PageLog): Desk {
  const settings = useHub((state) => state.settings);
  const entry = useHub((state) => state.entry);
  const draft = withProposedCall(useEntry());
  const radio = useHub(radioOf);
  const { hz, mode } = radio;
  return {
    log: scored,
    settings,
    entry,
    draft,
    hz,
    mode,
    canSend: canSend(radio),
    nowMs: useClockMs(60_000),
  };
}
