import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.js';

// Only Node's own modules may be imported here: nothing else is installed yet.

const STAMP = join(ROOT, 'node_modules', '.stuntbox-installed');

const NO_PACKAGES = `
Stuntbox could not be installed. npm's own words are above. Check the network connection and try again.`;

const NO_SQLITE = `
Stuntbox could not be installed. SQLite comes ready-made only for 64-bit Windows, macOS and Linux of
recent years. On this computer it needs Python and a C++ compiler.`;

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
    .update(readFileSync(join(ROOT, 'deps', 'sqlite-for-node-20', 'package-lock.json')))
    .update([process.versions.modules, process.platform, process.arch].join())
    .digest('hex');
}

/**
 * Through the shell, because npm is a batch file on Windows. Its output is progress, not a result.
 * On Node 20 it would warn that SQLite 13 wants a later Node.
 */
function npm(words) {
  const quiet = '--loglevel=error --no-audit --no-fund --no-update-notifier';
  return run(`npm ${words} ${quiet}`, [], { shell: true, stdio: ['inherit', 2, 2] });
}

function installSqlite() {
  if (process.versions.node.startsWith('20.')) {
    if (!run(process.execPath, ['deps/sqlite-for-node-20/install.js'])) process.exit(1);
    return;
  }
  const check = ['-e', "require('better-sqlite3')(':memory:')"];
  const loads = () => run(process.execPath, check, { stdio: 'ignore' });
  if (!loads() && !(npm('run build-release --prefix node_modules/better-sqlite3') && loads()))
    fail(NO_SQLITE);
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
  // Vite names some of those tools as peers that it can do without.
  const only = withTestTools ? '' : ' --workspaces=false --legacy-peer-deps';
  if (!npm(words + only)) fail(NO_PACKAGES);
  installSqlite();
  writeFileSync(STAMP, wanted);
}
