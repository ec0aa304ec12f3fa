import { radioStateSchema, stateAndSettings, withState } from '../../src/core/radio/state.ts';
import type { Port } from '../../src/core/settings/devices.ts';
import { settingsSchemaFor } from '../../src/core/settings/settings.ts';
import { KEYERS } from '../../src/hardware/keyers.ts';
import type { WinKeyerSettings } from '../../src/hardware/winkeyer/codec.ts';

export const settingsSchema = settingsSchemaFor(KEYERS);

/** A radio with these settings and this state. */
export function radioWith(said: object = {}) {
  const { settings, state } = stateAndSettings(said);
  return withState(
    settingsSchema.parse({ radios: [settings] }).radios[0]!,
    radioStateSchema.parse(state),
  );
}

/** A WinKeyer on this port that sends only CW, with the usual settings. */
export function winKeyerOn(port: Port): WinKeyerSettings {
  const { cw, ptt, devices } = radioWith();
  const winkeyer = { ...devices.winkeyer, port };
  return { cw, ptt, winkeyer, baud: 45.45, restsIn: 'cw', sendsRtty: false };
}
