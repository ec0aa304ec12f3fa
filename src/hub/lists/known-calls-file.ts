import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { CallContext } from '../../core/copy/calls.ts';
import { readKnownCalls } from '../../core/copy/known-calls.ts';
import { InputError } from '../../core/input-error.ts';
import { KNOWN_CALLS_FILE } from '../../core/limits.ts';
import { readText } from '../../core/text/read-text.ts';
import { writeFileAtomically } from '../../store/atomic-file.ts';
import { readTextFile } from '../base/user-file.ts';
import { CountryFile } from './country-file.ts';

const NAME = 'MASTER.SCP';
/** Debian's hamradio-files. The list is not ours to ship. */
const SYSTEM_COPY = `/usr/share/hamradio-files/${NAME}`;

/** Empty where there is no list: Stuntbox works without it. */
export function loadKnownCalls(dataDir: string): string[] {
  const file = [join(dataDir, NAME), SYSTEM_COPY].find(existsSync);
  return file ? readKnownCalls(readTextFile(file, KNOWN_CALLS_FILE)) : [];
}

export function replaceKnownCalls(dataDir: string, bytes: Uint8Array, file: string): number {
  const text = readText(bytes, file, KNOWN_CALLS_FILE);
  const { length } = readKnownCalls(text);
  if (length === 0)
    throw new InputError(`this is not a ${NAME} file, with one call a line.`, { file });
  writeFileAtomically(join(dataDir, NAME), text);
  return length;
}

/** What tells a call from other text where no log is at hand. */
export function loadCallContext(dataDir: string): CallContext {
  const known = new Set(loadKnownCalls(dataDir));
  const { countries } = new CountryFile(dataDir).current();
  return { countries, isKnown: (call) => known.has(call) };
}
