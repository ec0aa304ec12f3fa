import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readlinkSync, realpathSync, rmSync, statSync } from 'node:fs';
import { homedir, hostname } from 'node:os';
import { basename, join, resolve } from 'node:path';

const LONGEST_WRAPPER_BYTES = 20_000;

const NO_QUESTIONS = [
  '--no-first-run',
  '--no-default-browser-check',
  '--hide-crash-restore-bubble',
  '--password-store=basic',
  '--use-mock-keychain',
  // Panels come back in their windows, and sound plays, without a click.
  '--disable-popup-blocking',
  '--autoplay-policy=no-user-gesture-required',
];
const NO_NETWORK = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-default-apps',
  '--disable-extensions',
  '--disable-sync',
];
/** Behind WSJT-X or minimized, the page still has to play what we transmit and draw its panels. */
const NO_SLOWING = [
  '--disable-background-timer-throttling',
  '--disable-backgrounding-occluded-windows',
  '--disable-renderer-backgrounding',
];

/** The name of the snap that this command starts. Ubuntu's `chromium-browser` is a script that starts one. */
function snapOf(browser: string): string | undefined {
  if (!existsSync(browser)) return undefined;
  if (basename(realpathSync(browser)) === 'snap') return basename(browser);
  if (statSync(browser).size > LONGEST_WRAPPER_BYTES) return undefined;
  return /\/snap\/bin\/([\w-]+)/.exec(readFileSync(browser, 'latin1'))?.[1];
}

/** In the data folder, but a snap may not write there. */
export function profileFolder(browser: string, dataDir: string): string {
  const snap = snapOf(browser);
  if (!snap) return resolve(dataDir, 'window');
  const digest = createHash('sha256').update(resolve(dataDir)).digest('hex').slice(0, 12);
  return join(homedir(), 'snap', snap, 'common', `stuntbox-${digest}`);
}

/** In a folder that was copied from another computer, Chromium would honour that one's lock for ever. */
function dropForeignLock(profile: string): void {
  const lock = join(profile, 'SingletonLock');
  try {
    if (!readlinkSync(lock).startsWith(`${hostname()}-`)) rmSync(lock);
  } catch {
    // There is none.
  }
}

/** The flags for a browser that keeps apart from the operator's own. It remembers the window's place by itself. */
export function prepareProfile(browser: string, dataDir: string): string[] {
  const profile = profileFolder(browser, dataDir);
  dropForeignLock(profile);
  return [
    `--user-data-dir=${profile}`,
    ...(existsSync(profile) ? [] : ['--start-maximized']),
    ...NO_QUESTIONS,
    ...NO_NETWORK,
    ...NO_SLOWING,
    // Edge would otherwise start itself anew, without our pipe.
    '--edge-skip-compat-layer-relaunch',
  ];
}
