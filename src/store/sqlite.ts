import { createRequire } from 'node:module';
import type Sqlite from 'better-sqlite3';
import { InputError } from '../core/input-error.ts';

const require = createRequire(import.meta.url);

/** better-sqlite3 13 comes with its binaries, but crashes Node 20. There, deps/sqlite-for-node-20 installs 12. */
function load(): unknown {
  if (!process.versions.node.startsWith('20.')) return require('better-sqlite3');
  try {
    return require('../../node_modules/.sqlite-for-node-20/node_modules/better-sqlite3');
  } catch {
    throw new InputError(
      'SQLite is not installed for Node 20. Install Stuntbox again, or use Node 22 or later.',
    );
  }
}

export const Database = load() as typeof Sqlite;
export type Database = Sqlite.Database;
export type Statement<Given extends unknown[] = unknown[], Result = unknown> = Sqlite.Statement<
  Given,
  Result
>;
