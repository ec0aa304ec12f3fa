import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { MigrationRefused, type StoredFormat } from '../core/stored-format.ts';
import { readText } from '../core/text/read-text.ts';
import { validated } from '../core/validated.ts';
import { writeFileAtomically } from './atomic-file.ts';
import { diskProblem } from './disk-problem.ts';
import { asideName } from './set-aside.ts';

/** Without its backup a file is not migrated. */
export function backUpBeforeMigrating(file: string, version: number, bytes: Uint8Array): void {
  try {
    writeFileAtomically(asideName(file, `version-${version}.backup`), bytes);
  } catch (error) {
    const reason = `it has to be backed up before it is brought up to date, and ${diskProblem(error)}.`;
    throw new MigrationRefused(reason, { file });
  }
}

export type JsonFormat = StoredFormat<Record<string, unknown>>;

const versioned = z.looseObject({ version: z.int().positive() });

export function writeVersionedJson(
  file: string,
  format: JsonFormat,
  data: object,
  indent = 0,
): void {
  const text = JSON.stringify({ version: format.version, ...data }, null, indent);
  writeFileAtomically(file, `${text}\n`);
}

/** In today's format, but otherwise unchecked. An older file is backed up and then rewritten. */
export function readVersionedJson(file: string, format: JsonFormat): Record<string, unknown> {
  const bytes = readFileSync(file);
  const { version, ...stored } = validated(versioned, JSON.parse(readText(bytes, file)));
  format.refuseNewer(version, file);
  if (version === format.version) return stored;
  backUpBeforeMigrating(file, version, bytes);
  const data = format.upgraded(stored, version);
  writeVersionedJson(file, format, data);
  return data;
}
