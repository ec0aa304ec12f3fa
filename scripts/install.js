import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.js';

// Only Node's own modules may be imported here: nothing else is installed yet.

const STAMP = join(ROOT, 'node_modules', '.stuntbox-installed');

const NO_PACKAGES = `
Stuntbox could not be installed. npm's own words are above. Check the network connection and try again.`;

const IS_NODE_20 = process.versions.node.startsWith('20.');

/** As src/store/sqlite.ts chooses it. 13 lacks a binary only for a rare system, such as a 32-bit one. */
const SQLITE = IS_NODE_20
  ? {
      name: 'sqlite-for-node-20',
      make: 'rebuild better-sqlite3-12',
      cure: 'Node 22 or later, from nodejs.org, needs neither.',
    }
  : {
      name: 'better-sqlite3',
      make: 'run build-release --prefix node_modules/better-sqlite3',
      cure: 'Install those, or use a 64-bit Windows, macOS or Linux of recent years.',
    };

const NO_SQLITE = `
Stuntbox could not be installed. There was no ready-made SQLite for Node ${process.versions.node} on this
computer, and making one needs Python and a C++ compiler. ${SQLITE.cure}`;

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
  const check = `require('${SQLITE.name}')(':memory:')`;
  return spawnSync(process.execPath, ['-e', check], { cwd: ROOT }).status === 0;
}

/**
 * Through the shell, because npm is a batch file on Windows. Its output is progress, not a result.
 * On Node 20 it would warn that SQLite 13 wants a later Node, and that 12's helpers are old.
 */
function npm(words) {
  const quiet = '--loglevel=error --no-audit --no-fund --no-update-notifier';
  return run(`npm ${words} ${quiet}`, [], { shell: true, stdio: ['inherit', 2, 2] });
}

/**
 * Does nothing, and needs no network, when the packages are as the lock file wants them. The tools
 * for testing and linting are a workspace, which starting leaves out.
 */
export function install({ withTestTools = true } = {}) {
  checkNode();
  const wanted = `${wantedStamp()}${withTestTools ? ' with test tools' : ''}`;
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8').startsWith(wanted)) return;
  console.error('Installing packages.');
  // Unlike `npm ci`, this keeps what is there, so a failure in a field without internet breaks nothing.
  const words = 'install --no-save --ignore-scripts --include=dev --include=optional';
  if (!npm(withTestTools ? words : `${words} --workspaces=false`)) fail(NO_PACKAGES);
  if (!sqliteLoads()) {
    console.error('Fetching or compiling SQLite. This can take a few minutes.');
    if (!(npm(SQLITE.make) && sqliteLoads())) fail(NO_SQLITE);
  }
  writeFileSync(STAMP, wanted);
}
