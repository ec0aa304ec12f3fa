import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isMain, ROOT } from './run.js';

const LOCK = join(ROOT, 'package-lock.json');

/**
 * better-sqlite3 13 says `gypfile: false`, but npm drops that whenever it writes the lock file. The
 * next install from the lock would then run node-gyp, which needs Python and a compiler.
 */
export function mendLock() {
  if (!existsSync(LOCK)) return;
  const lock = JSON.parse(readFileSync(LOCK, 'utf8'));
  const sqlite = lock.packages['node_modules/better-sqlite3'];
  if (sqlite.gypfile === false) return;
  sqlite.gypfile = false;
  writeFileSync(LOCK, `${JSON.stringify(lock, null, 2)}\n`);
}

if (isMain(import.meta)) mendLock();
