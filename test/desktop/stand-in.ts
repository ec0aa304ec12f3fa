import { EventEmitter } from 'node:events';
import { onTestFinished, vi } from 'vitest';
import { runDesktop } from '../../src/desktop/desktop.ts';
import { scratchFolder } from '../support/command.ts';

export const HUB = 'http://127.0.0.1:7373/';
export const LAPTOP = { x: 0, y: 0, width: 1366, height: 728 };

/** Runs the window's logic on as much of Electron as it calls. The type checker holds those calls to the real one. */
export async function openOnStandIn({
  folder = scratchFolder(),
  screens = [LAPTOP],
  hubPid = process.pid,
} = {}) {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const app = Object.assign(new EventEmitter(), {
    setPath: vi.fn(),
    enableSandbox: vi.fn(),
    whenReady: async () => {},
    quit: vi.fn(),
    exit: vi.fn(),
  });
  const windows: BrowserWindow[] = [];
  class BrowserWindow extends EventEmitter {
    static getAllWindows = () => windows;
    webContents = Object.assign(new EventEmitter(), { setWindowOpenHandler: vi.fn() });
    loadURL = vi.fn();
    reload = vi.fn();
    maximized = false;
    bounds;
    webPreferences;
    constructor({ x, y, width, height, webPreferences = {} }) {
      super();
      this.bounds = { x, y, width, height };
      this.webPreferences = webPreferences;
      windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
    }
    getBounds = () => this.bounds;
    getNormalBounds = () => this.bounds;
    setBounds = (bounds) => (this.bounds = bounds);
    maximize = () => (this.maximized = true);
    isMaximized = () => this.maximized;
    isDestroyed = () => false;
  }
  const session = {
    setPermissionCheckHandler: vi.fn(),
    setPermissionRequestHandler: vi.fn(),
    setSpellCheckerLanguages: vi.fn(),
  };
  const electron = {
    app,
    BrowserWindow,
    dialog: { showMessageBoxSync: vi.fn() },
    Menu: { setApplicationMenu: vi.fn(), buildFromTemplate: (template) => template },
    screen: Object.assign(new EventEmitter(), {
      getPrimaryDisplay: () => ({ workArea: screens[0] }),
      getAllDisplays: () => screens.map((workArea) => ({ workArea })),
    }),
    session: { defaultSession: session },
    shell: { openExternal: vi.fn(async () => {}) },
  };
  await runDesktop(electron as never, { hubUrl: HUB, hubPid, folder });
  return { ...electron, session, folder, window: windows[0]! };
}
