import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CONTEST_FILE } from '../../core/limits.ts';
import { readTextFile } from '../base/user-file.ts';

/** Sorted; empty if there is no such folder. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** Files from Windows are named in any case. */
export function findFile(folder: string, name: string): string | undefined {
  const found = namesIn(folder).find((each) => each.toLowerCase() === name.toLowerCase());
  return found === undefined ? undefined : join(folder, found);
}

/** A text that changes whenever the file does; empty if it is not there. */
export function stampOf(path: string): string {
  try {
    const { mtimeMs, ctimeMs, size } = statSync(path);
    return `${path} ${mtimeMs} ${ctimeMs} ${size}`;
  } catch {
    return '';
  }
}

export function readContestFile(path: string): string {
  return readTextFile(path, CONTEST_FILE);
}
