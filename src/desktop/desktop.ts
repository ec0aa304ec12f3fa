import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type * as ElectronModule from 'electron';
import type { BrowserWindow, Rectangle } from 'electron';
import { onAScreen, readPlace, writePlace } from './bounds.ts';
import { keepOnHub, limitPermissions, SANDBOXED } from './confinement.ts';
import type { Launch } from './launch.ts';

type Electron = Pick<
  typeof ElectronModule,
  'app' | 'BrowserWindow' | 'dialog' | 'Menu' | 'screen' | 'session' | 'shell'
>;

const LOOK_FOR_HUB_MS = 1000;
const SETTLED_AFTER_MS = 500;

/** Electron's main process: a window on the hub, and nothing of the hub itself. */
export async function runDesktop(electron: Electron, launch: Launch): Promise<void> {
  const { app, Menu, session, shell } = electron;
  const { origin } = new URL(launch.hubUrl);
  mkdirSync(launch.folder, { recursive: true });
  app.setPath('userData', launch.folder);
  app.enableSandbox();
  app.on('web-contents-created', (_, contents) => keepOnHub(contents, origin, shell));
  await app.whenReady();

  // The usual menu takes Alt, Ctrl+W, Ctrl+R and F11. A Mac cannot paste or quit without one.
  const forMac = process.platform === 'darwin';
  Menu.setApplicationMenu(
    forMac ? Menu.buildFromTemplate([{ role: 'appMenu' }, { role: 'editMenu' }]) : null,
  );
  limitPermissions(session.defaultSession, origin);
  const window = openAsLeft(electron, join(launch.folder, 'window.json'));
  window.webContents.on('did-create-window', (popout) => keepInSight(electron, popout));
  electron.screen.on('display-removed', () => {
    for (const each of electron.BrowserWindow.getAllWindows()) keepInSight(electron, each);
  });
  askBeforeClosing(electron, window);
  // There is no key that reloads, and the hub has what was typed.
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'crashed' || reason === 'oom') window.reload();
  });
  window.on('closed', () => app.quit());
  setInterval(() => isRunning(launch.hubPid) || app.exit(), LOOK_FOR_HUB_MS);
  await window.loadURL(launch.hubUrl);
}

function screensOf({ screen }: Electron): Rectangle[] {
  return [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
}

function keepInSight(electron: Electron, window: BrowserWindow): void {
  const bounds = window.getBounds();
  const inSight = onAScreen(bounds, screensOf(electron));
  if (inSight !== bounds) window.setBounds(inSight);
}

function openAsLeft(electron: Electron, file: string): BrowserWindow {
  const { bounds, maximized } = readPlace(file);
  const window = new electron.BrowserWindow({
    ...onAScreen(bounds, screensOf(electron)),
    title: 'Stuntbox',
    webPreferences: SANDBOXED,
  });
  if (maximized) window.maximize();

  let timer: ReturnType<typeof setTimeout> | undefined;
  const remember = (): void => {
    clearTimeout(timer);
    if (window.isDestroyed()) return;
    writePlace(file, { bounds: window.getNormalBounds(), maximized: window.isMaximized() });
  };
  const rememberSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(remember, SETTLED_AFTER_MS);
  };
  return window.on('move', rememberSoon).on('resize', rememberSoon).on('close', remember);
}

/** When the page objects to closing, Electron would refuse without a word. */
function askBeforeClosing({ dialog }: Electron, window: BrowserWindow): void {
  const buttons = ['Keep operating', 'Close'];
  window.webContents.on('will-prevent-unload', (objection) => {
    const chosen = dialog.showMessageBoxSync(window, {
      type: 'question',
      message: 'Close Stuntbox?',
      detail: 'Every logged QSO is saved.',
      buttons,
      defaultId: 0,
      cancelId: 0,
    });
    if (buttons[chosen] === 'Close') objection.preventDefault();
  });
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
