import { createRequire } from 'node:module';
import type Sqlite from 'better-sqlite3';
import { InputError } from '../core/input-error.ts';

const require = createRequire(import.meta.url);

/** better-sqlite3 13 comes with its binaries, but crashes Node 20. There, 12 is fetched or compiled. */
function load(): unknown {
  if (!process.versions.node.startsWith('20.')) return require('better-sqlite3');
  try {
    return require('sqlite-for-node-20');
  } catch {
    throw new InputError(
      'SQLite could not be installed for Node 20. Use Node 22 or later, from nodejs.org.',
    );
  }
}

export const Database = load() as typeof Sqlite;
export type Database = Sqlite.Database;
export type Statement<Given extends unknown[] = unknown[], Result = unknown> = Sqlite.Statement<
  Given,
  Result
>;
