import { chmodSync } from 'node:fs';
import { isMain, MAIN, runTool, runTsc } from './run.js';

export function build() {
  if (!runTsc('tsconfig.build.json') || !runTool('vite', ['build'])) return false;
  chmodSync(MAIN, 0o755);
  return true;
}

if (isMain(import.meta)) process.exitCode = build() ? 0 : 1;
