import { radioStateSchema, stateAndSettings, withState } from '../../src/core/radio/state.ts';
import { settingsSchemaFor } from '../../src/core/settings/settings.ts';
import { KEYERS } from '../../src/hardware/keyers.ts';

export const settingsSchema = settingsSchemaFor(KEYERS);

/** A radio with these settings and this state. */
export function radioWith(said: object = {}) {
  const { settings, state } = stateAndSettings(said);
  return withState(
    settingsSchema.parse({ radios: [settings] }).radios[0]!,
    radioStateSchema.parse(state),
  );
}
