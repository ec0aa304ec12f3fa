import { statSync } from 'node:fs';
import type { AnswerOf, FileAnswer, Route } from '../api/contract.ts';
import { type AskedArgs, requestFor } from '../api/request.ts';
import { InputError } from '../core/input-error.ts';
import { Library } from '../hub/lists/library.ts';
import { FolderLock } from '../store/folder-lock.ts';

type Fetch = (path: string, init: RequestInit) => Response | Promise<Response>;

/** Calls a route. A refusal is thrown as its sentence. */
export type Ask = <R extends Route>(
  route: R,
  ...asked: AskedArgs<R, Uint8Array>
) => Promise<AnswerOf<R> extends FileAnswer ? string : AnswerOf<R>>;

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
    return work(askingBy((path, init) => fetch(new URL(path, found), init)));
  try {
    const { withoutRadios } = await import('../hub/without-radios.ts');
    await withoutRadios(dataDir, (app) => work(askingBy((path, init) => app.request(path, init))));
  } finally {
    found.release();
  }
}

function askingBy(send: Fetch): Ask {
  return async (route, ...[asked]) => {
    const { path, ...init } = requestFor<Uint8Array>(route, asked);
    const response = await send(path, init as RequestInit);
    if (!response.ok) throw new InputError(((await response.json()) as { error: string }).error);
    const isJson = response.headers.get('content-disposition') === null;
    return (isJson ? response.json() : response.text()) as never;
  };
}

/** A definition given as a file is copied into the data folder, where the log will look for it. */
export function installedContestId(dataDir: string, nameOrFile: string): string {
  const library = new Library(dataDir);
  const isFile = statSync(nameOrFile, { throwIfNoEntry: false })?.isFile();
  return (isFile ? library.install(nameOrFile) : library.contest(nameOrFile)).id;
}
