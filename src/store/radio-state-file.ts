import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  firstRadioState,
  type RadioState,
  radioStateSchema,
  stateAndSettings,
} from '../core/radio/state.ts';
import { RADIOS } from '../core/settings/two-radios.ts';
import { validPart } from '../core/settings/valid-part.ts';
import { MigrationRefused, StoredFormat } from '../core/stored-format.ts';
import { radiosInSettingsFile } from './settings-file.ts';
import { type JsonFormat, readVersionedJson, writeVersionedJson } from './versioned-file.ts';

const FORMAT: JsonFormat = new StoredFormat([]);

const fileIn = (dataDir: string): string => join(dataDir, 'radios.json');

/** Where each radio was left. What cannot be read is no loss worth a word: the dial shows where we are. */
export function readRadioStates(dataDir: string): RadioState[] {
  let stored: unknown;
  try {
    stored = existsSync(fileIn(dataDir))
      ? readVersionedJson(fileIn(dataDir), FORMAT).radios
      : radiosInSettingsFile(dataDir);
  } catch (error) {
    if (error instanceof MigrationRefused) throw error;
  }
  return RADIOS.map((radio) => {
    const { state } = stateAndSettings(Array.isArray(stored) ? stored[radio] : undefined);
    const { value } = validPart(radioStateSchema, { hz: firstRadioState(radio).hz, ...state });
    // Only a radio that is answering has RIT.
    return { ...value, rig: { ...value.rig, ritHz: 0 } };
  });
}

export function writeRadioStates(dataDir: string, radios: readonly RadioState[]): void {
  writeVersionedJson(fileIn(dataDir), FORMAT, { radios });
}
