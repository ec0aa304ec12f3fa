import { copyFileSync, existsSync, linkSync } from 'node:fs';
import { renamePath } from './busy-files.ts';

/** `path.why-1`, or the next number that is free. By count and not by time, since a clock may repeat. */
export function asideName(path: string, why: string, companions: readonly string[] = []): string {
  for (let count = 1; ; count++) {
    const name = `${path}.${why}-${count}`;
    if (!['', ...companions].some((ending) => existsSync(name + ending))) return name;
  }
}

/** Renames a file or folder, and those named like it plus a companion's ending. Nothing is replaced. */
export function setAside(path: string, why: string, companions: readonly string[] = []): string {
  const aside = asideName(path, why, companions);
  for (const ending of ['', ...companions])
    if (existsSync(path + ending)) renamePath(path + ending, aside + ending);
  return aside;
}

/** For a file that is about to be replaced. It stays where it is, and a link needs no room on a full disk. */
export function keepAside(path: string, why: string): string {
  const aside = asideName(path, why);
  try {
    linkSync(path, aside);
  } catch {
    copyFileSync(path, aside);
  }
  return aside;
}
