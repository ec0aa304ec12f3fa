import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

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

function launch([program, ...args]: [string, ...string[]], url: string): void {
  const advise = (): void =>
    console.error(`No window could be opened. Open ${url} in Chrome, Edge or Chromium.`);
  spawn(program, args, { detached: true, stdio: 'ignore' })
    .on('error', advise)
    .on('exit', (code) => code && advise())
    .unref();
}

export function openInDefaultBrowser(url: string): void {
  launch(defaultBrowserCommand(url), url);
}

/** In the operator's own browser, which we leave alone afterwards. */
export function openWindow(url: string): void {
  const browser = findBrowser();
  if (browser) launch([browser, ...appFlags(url)], url);
  else openInDefaultBrowser(url);
}
