import { statSync } from 'node:fs';
import { Library } from '../hub/lists/library.ts';
import { FolderLock } from '../store/folder-lock.ts';
import { type Ask, askHubAt, askingBy } from './ask-hub.ts';

/**
 * Runs a command against the open log. With a hub running on this folder the requests go to it;
 * otherwise the same routes answer in this process.
 */
export async function withOpenLog(
  dataDir: string,
  work: (ask: Ask) => Promise<void>,
): Promise<void> {
  const found = await FolderLock.takeOrFindHub(dataDir);
  if (typeof found === 'string') return work(askHubAt(found));
  try {
    const { withoutRadios } = await import('../hub/without-radios.ts');
    await withoutRadios(dataDir, (app) => work(askingBy((path, init) => app.request(path, init))));
  } finally {
    found.release();
  }
}

/** A definition given as a file is copied into the data folder, where the log will look for it. */
export function installedContestId(dataDir: string, nameOrFile: string): string {
  const library = new Library(dataDir);
  const isFile = statSync(nameOrFile, { throwIfNoEntry: false })?.isFile();
  return (isFile ? library.install(nameOrFile) : library.contest(nameOrFile)).id;
}
