import { closeSync, fsyncSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { removeFile, removeInBackground, renameInBackground, renamePath } from './busy-files.ts';

/** One name for each file, so that what a kill leaves behind is used again and does not pile up. */
const partialOf = (path: string): string => `${path}.partial`;

/** After a power cut the file holds the old text or the new, never half of either. */
export function writeFileAtomically(path: string, text: string | Uint8Array, mode?: number): void {
  fillFileAtomically(path, (file) => writeFileSync(file, text), mode);
}

/** The same, for what is written piece by piece. */
export function fillFileAtomically(
  path: string,
  fill: (file: number, partialPath: string) => void,
  mode?: number,
): void {
  mkdirSync(dirname(path), { recursive: true });
  const partial = partialOf(path);
  try {
    const file = openSync(partial, 'w', mode);
    try {
      fill(file, partial);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renamePath(partial, path);
  } catch (error) {
    removeFile(partial);
    throw error;
  }
  syncFolder(dirname(path));
}

/** The same, while logging goes on. The folder must be there. */
export async function writeFileInBackground(path: string, bytes: Uint8Array): Promise<void> {
  const partial = `${partialOf(path)}-background`;
  try {
    await writeFile(partial, bytes, { flush: true });
    await renameInBackground(partial, path);
  } catch (error) {
    await removeInBackground(partial);
    throw error;
  }
}

/** A new name is on the disk only once its folder is. */
function syncFolder(path: string): void {
  let folder: number | undefined;
  try {
    fsyncSync((folder = openSync(path, 'r')));
  } catch {
    // Windows and some network drives cannot, and do not need to.
  } finally {
    if (folder !== undefined) closeSync(folder);
  }
}
