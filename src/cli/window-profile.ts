import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readlinkSync, realpathSync, rmSync, statSync } from 'node:fs';
import { homedir, hostname } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { writeFileAtomically } from '../store/atomic-file.ts';
import { appFlags } from './open-window.ts';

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
const NO_EXTRAS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-default-apps',
  '--disable-extensions',
  '--disable-sync',
  // The first looks for television sets, and the firewall asks about that. The others sign Edge in.
  '--disable-features=MediaRouter,msImplicitSignin,msForceBrowserSignIn',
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

/** One for each make of browser, in the data folder. A snap may not write there. */
function profileFolder(browser: string, dataDir: string): string {
  const snap = snapOf(browser);
  if (!snap) return resolve(dataDir, 'window', basename(browser, '.exe'));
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

type Tree = Record<string, unknown>;

/**
 * Chromium files a window's place under its address, split at each dot, and then looks for it under
 * the whole address. So we file it there too. False if it has no place yet.
 */
function restorePlace(profile: string, url: string): boolean {
  const file = join(profile, 'Default', 'Preferences');
  const name = `${new URL(url).hostname}_/`;
  const under = (tree: unknown, key: string): unknown => (tree as Tree | undefined)?.[key];
  try {
    const preferences: unknown = JSON.parse(readFileSync(file, 'utf8'));
    const places = ['browser', 'app_window_placement'].reduce(under, preferences) as Tree;
    places[name] = name.split('.').reduce(under, places) ?? places[name];
    writeFileAtomically(file, JSON.stringify(preferences));
    return places[name] !== undefined;
  } catch {
    return false;
  }
}

/** The flags for a window that keeps apart from the operator's own browser. */
export function prepareProfile(browser: string, dataDir: string, url: string): string[] {
  const profile = profileFolder(browser, dataDir);
  dropForeignLock(profile);
  return [
    `--user-data-dir=${profile}`,
    ...(restorePlace(profile, url) ? [] : ['--start-maximized']),
    ...appFlags(url),
    ...NO_QUESTIONS,
    ...NO_EXTRAS,
    // It would still call its maker. Loopback needs no proxy, and the hub refuses all else.
    `--proxy-server=${new URL(url).host}`,
    ...NO_SLOWING,
    // Edge would otherwise start itself anew, without our pipe.
    '--edge-skip-compat-layer-relaunch',
  ];
}
