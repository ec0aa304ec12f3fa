import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const MAIN = join(ROOT, 'dist', 'cli', 'main.js');

/** True if the program succeeded. */
export function run(program, args, options = {}) {
  return spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/** Runs a package's command through Node itself: its `.cmd` shim on Windows would need a shell. */
export function runTool(name, args, { from = name, ...options } = {}) {
  const folder = join(ROOT, 'node_modules', from);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return run(process.execPath, [join(folder, bin[name] ?? bin), ...args], options);
}

export function runTsc(project) {
  return runTool('tsc', ['-p', project], { from: 'typescript' });
}

export function isMain(meta) {
  return process.argv[1] === fileURLToPath(meta.url);
}
