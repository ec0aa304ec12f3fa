import { NO_RIG, type RigView } from '../../api/rig-messages.ts';
import type { Patch } from '../../core/settings/patch.ts';
import type { RigSettings } from '../../core/settings/rig.ts';
import { radioStore } from '../hub/per-radio.ts';
import { saveRadio } from '../hub/request.ts';

export const useRig = radioStore<RigView>(() => NO_RIG);

/** For a field that shows its own refusal. */
export function saveRig(rig: Patch<RigSettings>): Promise<unknown> {
  return saveRadio({ rig });
}
