import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { messageOf } from '../core/input-error.ts';
import { stateAndSettings } from '../core/radio/state.ts';
import { isRecord } from '../core/settings/patch.ts';
import type { Settings } from '../core/settings/settings.ts';
import { validPart } from '../core/settings/valid-part.ts';
import { MigrationRefused, StoredFormat } from '../core/stored-format.ts';
import { codeOf } from './disk-problem.ts';
import { keepAside } from './set-aside.ts';
import { type JsonFormat, readVersionedJson, writeVersionedJson } from './versioned-file.ts';

const FORMAT: JsonFormat = new StoredFormat([]);
const MOST_NAMED = 5;

const fileIn = (dataDir: string): string => join(dataDir, 'settings.json');
const spareIn = (dataDir: string): string => join(dataDir, 'settings.spare.json');

interface ReadSettings {
  readonly settings: Settings;
  readonly problem?: string;
}

/** Damage must not keep a station off the air: the file is set aside, and what is valid in it stays. */
export function readSettings(dataDir: string, schema: z.ZodType<Settings>): ReadSettings {
  const file = fileIn(dataDir);
  const isThere = existsSync(file);
  if (!isThere && !existsSync(spareIn(dataDir))) return { settings: schema.parse({}) };
  const { settings, problem } = readOrSpare(dataDir, schema);
  if (!problem) return { settings };
  try {
    const kept = isThere ? ` The old file is now ${keepAside(file, 'damaged')}.` : '';
    writeSettings(dataDir, settings);
    return { settings, problem: problem + kept };
  } catch {
    return { settings, problem };
  }
}

export function writeSettings(dataDir: string, settings: Settings): void {
  writeVersionedJson(fileIn(dataDir), FORMAT, { settings }, 2);
  // No key waits for the disk behind the spare.
  writeFileSync(spareIn(dataDir), JSON.stringify({ version: FORMAT.version, settings }));
}

function readOrSpare(dataDir: string, schema: z.ZodType<Settings>): ReadSettings {
  try {
    const { value: settings, dropped } = read(fileIn(dataDir), schema);
    if (dropped.length === 0) return { settings };
    const names =
      dropped.slice(0, MOST_NAMED).join(', ') + (dropped.length > MOST_NAMED ? ' and more' : '');
    return {
      settings,
      problem: `Some settings were not valid and are back at their defaults: ${names}.`,
    };
  } catch (error) {
    if (error instanceof MigrationRefused) throw error;
    const unread =
      codeOf(error) === 'ENOENT'
        ? 'The file settings.json was missing'
        : `The settings could not be read (${messageOf(error)})`;
    try {
      return {
        settings: read(spareIn(dataDir), schema).value,
        problem: `${unread}, so the spare copy is in use.`,
      };
    } catch (spareError) {
      if (spareError instanceof MigrationRefused) throw spareError;
      return {
        settings: schema.parse({}),
        problem: `${unread}, so the defaults are in use.`,
      };
    }
  }
}

function read(file: string, schema: z.ZodType<Settings>): { value: Settings; dropped: string[] } {
  const { settings } = readVersionedJson(file, FORMAT);
  if (!isRecord(settings) || !Array.isArray(settings.radios)) return validPart(schema, settings);
  const radios = settings.radios.map((radio) => stateAndSettings(radio).settings);
  return validPart(schema, { ...settings, radios });
}

/** Release 0.1.0 kept each radio's state among its settings. */
export function radiosInSettingsFile(dataDir: string): unknown {
  const { settings } = readVersionedJson(fileIn(dataDir), FORMAT);
  return isRecord(settings) ? settings.radios : undefined;
}
