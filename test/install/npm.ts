import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { PACKAGE_ROOT } from '../../src/hub/base/package-root.ts';
import { LOCKS, lockWithoutChecksums, startRegistry } from './registry.ts';

const NOT_SOURCE = ['.git', 'node_modules', 'dist', '.dev-data', '.package-cache', 'release'];

export async function run(folder: string, program: string, args: string[], env = process.env) {
  // npm is a batch file on Windows.
  const shell = process.platform === 'win32' && program === 'npm';
  const words = shell ? args.map((arg) => `"${arg}"`) : args;
  return promisify(execFile)(program, words, { cwd: folder, env, shell });
}

/** The working tree as a repository of its own, unbuilt, so that what is not yet committed is tested too. */
export async function copyOfCheckout(folder: string) {
  for (const name of readdirSync(PACKAGE_ROOT).filter((each) => !NOT_SOURCE.includes(each)))
    cpSync(join(PACKAGE_ROOT, name), join(folder, name), { recursive: true });
  for (const file of Object.keys(LOCKS))
    writeFileSync(join(folder, file), JSON.stringify(lockWithoutChecksums(file)));
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
  await run(folder, 'git', ['init', '--quiet']);
  await run(folder, 'git', ['add', '--all']);
  await run(folder, 'git', [...author, 'commit', '--quiet', '--no-gpg-sign', '-m', 'Copy']);
  symlinkSync(join(PACKAGE_ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
}

/**
 * On Node 20, better-sqlite3 fetches a ready-made binary from its makers, or else compiles for minutes.
 * Here its installer is offered the checkout's binary instead, and a download site that has nothing.
 */
async function offerSqlite(folder: string) {
  const sqlite = join(PACKAGE_ROOT, 'node_modules/.sqlite-for-node-20/node_modules/better-sqlite3');
  const { version } = JSON.parse(readFileSync(join(sqlite, 'package.json'), 'utf8'));
  const { platform, arch, versions } = process;
  const archive = `better-sqlite3-v${version}-node-v${versions.modules}-${platform}-${arch}.tar.gz`;
  await run(folder, 'tar', ['-czf', archive, '-C', sqlite, 'build/Release/better_sqlite3.node']);
}

/** npm with a registry on loopback, and with no compiler: whatever calls node-gyp fails. */
export async function offlineNpm(folder: string) {
  mkdirSync(folder);
  if (process.versions.node.startsWith('20.')) await offerSqlite(folder);
  const registry = await startRegistry();
  const env = {
    ...process.env,
    // The test runner's value would build React for development.
    NODE_ENV: undefined,
    npm_config_better_sqlite3_local_prebuilds: folder,
    npm_config_better_sqlite3_binary_host: registry,
    NODE_GYP_FORCE_PYTHON: join(folder, 'no-python'),
    npm_config_registry: registry,
    npm_config_cache: join(folder, 'cache'),
    npm_config_noproxy: '127.0.0.1',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
  };
  return (where: string, ...args: string[]) => run(where, 'npm', args, env);
}
