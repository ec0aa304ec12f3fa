import { statSync } from 'node:fs';
import { InputError } from '../core/input-error.ts';
import { Library } from '../hub/library/library.ts';
import { FolderLock } from '../store/folder-lock.ts';

/** Calls a route. A refusal is thrown as its sentence. */
export type Ask = (path: string, init?: RequestInit) => Promise<Response>;

/**
 * Runs a command against the open log. With a hub running on this folder the requests go to it;
 * otherwise the same routes answer in this process.
 */
export async function withOpenLog(
  dataDir: string,
  work: (ask: Ask) => Promise<void>,
): Promise<void> {
  const found = await FolderLock.takeOrFindHub(dataDir);
  if (typeof found === 'string')
    return work(async (path, init) => accepted(await fetch(new URL(path, found), init)));
  const [{ openOffice }, { officeApi }] = await Promise.all([
    import('../hub/office.ts'),
    import('../hub/http/api.ts'),
  ]);
  const office = openOffice(dataDir, (text) => console.error(text));
  try {
    const app = officeApi(office);
    await work(async (path, init) => accepted(await app.request(path, init)));
  } finally {
    office.logbook.close();
    found.release();
  }
}

/** A definition given as a file is copied into the data folder, where the log will look for it. */
export function installedContestId(dataDir: string, nameOrFile: string): string {
  const library = new Library(dataDir);
  const isFile = statSync(nameOrFile, { throwIfNoEntry: false })?.isFile();
  return (isFile ? library.install(nameOrFile) : library.contest(nameOrFile)).id;
}

async function accepted(response: Response): Promise<Response> {
  if (response.ok) return response;
  throw new InputError(((await response.json()) as { error: string }).error);
}
