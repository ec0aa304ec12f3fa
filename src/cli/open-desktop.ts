import { spawn } from 'node:child_process';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../core/input-error.ts';
import { launchEnvironment } from '../desktop/launch.ts';

const WINDOW_SCRIPT = fileURLToPath(new URL('../desktop/main.js', import.meta.url));

/** Read from its files: importing the package would download the binary, unasked. */
function fromPackage(): string[] {
  const folders = createRequire(import.meta.url).resolve.paths('electron') ?? [];
  return folders.flatMap((folder) => {
    const note = join(folder, 'electron', 'path.txt');
    return existsSync(note) ? [join(folder, 'electron', 'dist', readFileSync(note, 'utf8'))] : [];
  });
}

/** A system's own, and not npm's script of that name, which would also download. */
function onPath(): string[] {
  if (process.platform === 'win32') return [];
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => resolve(folder, 'electron'))
    .filter((file) => existsSync(file) && !realpathSync(file).endsWith('.js'))
    .filter((file) => !file.includes('node_modules'));
}

export function findElectron(): string {
  const named = process.env.STUNTBOX_ELECTRON;
  const found = (named ? [named] : [...fromPackage(), ...onPath()]).find(existsSync);
  if (found) return found;
  throw new InputError(
    named
      ? `STUNTBOX_ELECTRON names ${named}, which is not there.`
      : '--desktop needs Electron, which is not installed. Get it with `npm install -g electron@45` and then `install-electron` (in a clone, only `npx install-electron`), or leave --desktop out to use Chrome, Edge or Chromium.',
  );
}

/** `onClosed` is for the operator closing it. A window that fails leaves the hub running. */
export function openDesktop(
  electron: string,
  { hubUrl, dataDir }: { hubUrl: string; dataDir: string },
  onClosed: () => void,
): void {
  const launch = { hubUrl, hubPid: process.pid, folder: resolve(dataDir, 'desktop') };
  // Editors built on Electron set this in their terminals, and it would make ours a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined, ...launchEnvironment(launch) };
  const advise = (why: string): void =>
    console.error(`Electron failed (${why}). Open ${hubUrl} in Chrome, Edge or Chromium.`);
  // Detached, so that Ctrl+C ends the hub without the window asking first.
  spawn(electron, [WINDOW_SCRIPT], { env, detached: true, stdio: ['ignore', 'ignore', 'inherit'] })
    .on('error', (error) => advise(error.message))
    .on('exit', (code, signal) =>
      code === 0 ? onClosed() : advise(signal ?? `exit code ${code}`),
    );
}
