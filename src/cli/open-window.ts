import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

/** A browser that is still running after this long has opened. */
const FAILS_WITHIN_MS = 5000;

export const NO_WINDOW = 'No window could be opened. Install Chrome, Edge or Chromium.';

function candidates(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  const within = (folders: (string | undefined)[], names: string[]): string[] =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));
  if (platform === 'win32') {
    return within(
      [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA],
      [
        'Google/Chrome/Application/chrome.exe',
        'Microsoft/Edge/Application/msedge.exe',
        'Chromium/Application/chrome.exe',
      ],
    );
  }
  if (platform === 'darwin') {
    const apps = ['Google Chrome', 'Microsoft Edge', 'Chromium'];
    return within(
      ['/Applications', join(homedir(), 'Applications')],
      apps.map((app) => `${app}.app/Contents/MacOS/${app}`),
    );
  }
  const names = [
    'chromium',
    'google-chrome',
    'google-chrome-stable',
    'microsoft-edge',
    'chromium-browser',
  ];
  return within((env.PATH ?? '').split(delimiter), names);
}

/** Chrome, Edge or Chromium, wherever this system keeps them. STUNTBOX_BROWSER names another. */
export function findBrowser(): string | undefined {
  return process.env.STUNTBOX_BROWSER || candidates(process.platform, process.env).find(existsSync);
}

function defaultBrowserCommand(url: string): [string, ...string[]] {
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler', url];
  return [process.platform === 'darwin' ? 'open' : 'xdg-open', url];
}

/** An app window has no tabs or address bar, and leaves keys such as Ctrl+W and F6 to the page. */
export function appFlags(url: string): string[] {
  // Chromium refuses to start as root with its sandbox on.
  return [`--app=${url}`, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
}

/** Starts a browser and leaves it alone. False if it would not start. */
export function launch([program, ...args]: readonly [string, ...string[]]): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, FAILS_WITHIN_MS, true);
    const settle = (hasStarted: boolean): void => {
      clearTimeout(timer);
      resolve(hasStarted);
    };
    spawn(program, args, { detached: true, stdio: 'ignore' })
      .on('error', () => settle(false))
      .on('exit', (code) => settle(code === 0))
      .unref();
  });
}

export function openInDefaultBrowser(url: string): Promise<boolean> {
  return launch(defaultBrowserCommand(url));
}

/** In the operator's own browser. False if none would open. */
export async function openWindow(url: string): Promise<boolean> {
  const browser = findBrowser();
  return (browser && (await launch([browser, ...appFlags(url)]))) || openInDefaultBrowser(url);
}
