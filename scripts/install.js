import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.js';

// Only Node's own modules may be imported here: nothing else is installed yet.

const STAMP = join(ROOT, 'node_modules', '.stuntbox-installed');

const NO_SQLITE = `
Stuntbox could not be installed. npm's own words are above.

If they mention better-sqlite3, node-gyp or Python, there was no ready-made SQLite binary for
Node ${process.versions.node} and this computer has no compiler to make one. The simplest cure is
Node 22 or later, from nodejs.org. Otherwise check the network connection and try again.`;

export function fail(advice) {
  console.error(advice);
  process.exit(1);
}

function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  fail(`Stuntbox needs Node 22.12 or later, or 20.19; this is ${process.versions.node}.`);
}

/** A native module is built for one Node release and one processor. */
function wantedStamp() {
  return createHash('sha256')
    .update(readFileSync(join(ROOT, 'package-lock.json')))
    .update([process.versions.modules, process.platform, process.arch].join())
    .digest('hex');
}

function sqliteLoads() {
  const check = "require('better-sqlite3')(':memory:')";
  return spawnSync(process.execPath, ['-e', check], { cwd: ROOT }).status === 0;
}

/** Through the shell, because npm is a batch file on Windows. Its output is progress, not a result. */
function npm(words) {
  return run(`npm ${words} --no-audit --no-fund`, [], { shell: true, stdio: ['inherit', 2, 2] });
}

/** Does nothing, and needs no network, when the packages are as the lock file wants them. */
export function install() {
  checkNode();
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === wantedStamp()) return;
  console.error('Installing packages. The first time, this can take a few minutes.');
  // Unlike `npm ci`, this keeps what is there, so a failure in a field without internet breaks nothing.
  const installed = npm('install --include=dev --no-save');
  if (!installed || !(sqliteLoads() || (npm('rebuild better-sqlite3') && sqliteLoads())))
    fail(NO_SQLITE);
  writeFileSync(STAMP, wantedStamp());
}
