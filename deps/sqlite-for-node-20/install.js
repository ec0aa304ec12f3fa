import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

// npm runs this after every install, also that of a packed Stuntbox, which has no scripts folder.

const LOCK = 'package-lock.json';
const HERE = import.meta.dirname;
/** src/store/sqlite.ts looks here. The dot keeps npm from tidying it away. */
const FOLDER = join(HERE, '..', '..', 'node_modules', '.sqlite-for-node-20');

const NO_SQLITE = `
SQLite could not be installed. On Node 20 it is fetched from GitHub, or else made with Python and a C++
compiler. Node 22 or later, from nodejs.org, needs none of them.`;

function isReady() {
  const lockIn = (folder) => readFileSync(join(folder, LOCK), 'utf8');
  if (!existsSync(join(FOLDER, LOCK)) || lockIn(FOLDER) !== lockIn(HERE)) return false;
  const check = "require('./node_modules/better-sqlite3')(':memory:')";
  return spawnSync(process.execPath, ['-e', check], { cwd: FOLDER }).status === 0;
}

if (process.versions.node.startsWith('20.') && !isReady()) {
  console.error('Fetching or compiling SQLite for Node 20. This can take a few minutes.');
  for (const file of ['package.json', LOCK]) cpSync(join(HERE, file), join(FOLDER, file));
  // It would inherit `--global` from the npm that runs us, and warn that 12's helpers are old.
  const words =
    'ci --prefix . --global=false --location=project --loglevel=error --no-audit --no-fund';
  spawnSync(`npm ${words}`, { cwd: FOLDER, shell: true, stdio: ['inherit', 2, 2] });
  if (!isReady()) {
    console.error(NO_SQLITE);
    process.exitCode = 1;
  }
}
