import type { RigMessage, RigView } from '../../api/rig-messages.ts';
import type { Patch } from '../../core/settings/patch.ts';
import type { RigSettings } from '../../core/settings/rig.ts';
import { radioStore } from '../hub/per-radio.ts';
import { saveRadio } from '../hub/request.ts';

export const useRig = radioStore<RigView>(() => ({ stale: false, vfo: null }));

/** For a field that shows its own refusal. */
export function saveRig(rig: Patch<RigSettings>): Promise<unknown> {
  return saveRadio({ rig });
}

export function applyRig({ radio, stale, vfo }: RigMessage): void {
  useRig.at(radio).setState({ stale, vfo });
}
