import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { HUB, LAPTOP, openOnStandIn } from './stand-in.ts';

const MONITOR = { x: 1366, y: 0, width: 1920, height: 1080 };
const SANDBOXED = { sandbox: true, nodeIntegration: false, backgroundThrottling: false };

test('the window is a sandbox on the hub, with no menu to take contest keys', async () => {
  const { window, Menu } = await openOnStandIn();
  expect(window.loadURL).toHaveBeenCalledWith(HUB);
  expect(window.webPreferences).toMatchObject(SANDBOXED);
  expect(Menu.setApplicationMenu).toHaveBeenCalledWith(
    process.platform === 'darwin' ? [{ role: 'appMenu' }, { role: 'editMenu' }] : null,
  );
});

test.each([
  [HUB, 'media', 'audio', true],
  [`${HUB}popout.html`, 'speaker-selection', undefined, true],
  [HUB, 'media', 'video', false],
  [HUB, 'serial', undefined, false],
  ['http://127.0.0.1:7374/', 'media', 'audio', false],
  ['http://127.0.0.1:7373@example.org/', 'media', 'audio', false],
  ['', 'media', 'audio', false],
])('%s asks for %s %s: %s', async (url, permission, mediaType, granted) => {
  const { session } = await openOnStandIn();
  const [check] = session.setPermissionCheckHandler.mock.lastCall!;
  const [request] = session.setPermissionRequestHandler.mock.lastCall!;
  const answer = vi.fn();
  request(null, permission, answer, { requestingUrl: url, mediaTypes: mediaType && [mediaType] });
  expect(answer).toHaveBeenCalledExactlyOnceWith(granted);
  expect(check(null, permission, url, { mediaType })).toBe(granted);
});

test('a panel pops out in sight, the rules open in the browser, and a dropped file opens nowhere', async () => {
  const { window, shell, BrowserWindow } = await openOnStandIn();
  const [open] = window.webContents.setWindowOpenHandler.mock.lastCall!;
  expect(open({ url: `${HUB}popout.html` })).toMatchObject({
    action: 'allow',
    overrideBrowserWindowOptions: { webPreferences: SANDBOXED },
  });
  const popout = new BrowserWindow({ x: 2000, y: 100, width: 400, height: 300 });
  window.webContents.emit('did-create-window', popout);
  expect(popout.bounds).toEqual({ x: 966, y: 100, width: 400, height: 300 });

  expect(open({ url: 'https://example.org/rules' })).toEqual({ action: 'deny' });
  const isStopped = (url: string) => {
    const preventDefault = vi.fn();
    popout.webContents.emit('will-navigate', { url, preventDefault });
    return preventDefault.mock.calls.length > 0;
  };
  expect([HUB, 'file:///log.adi'].map(isStopped)).toEqual([false, true]);
  expect(shell.openExternal.mock.calls).toEqual([['https://example.org/rules']]);
});

test('the window comes back where it was left, unless that screen has gone', async () => {
  const { window, folder } = await openOnStandIn({ screens: [LAPTOP, MONITOR] });
  const left = { x: 1500, y: 50, width: 1600, height: 600 };
  Object.assign(window, { bounds: left, maximized: false }).emit('move');
  vi.advanceTimersByTime(600);

  const screens = [LAPTOP, MONITOR];
  const again = await openOnStandIn({ folder, screens });
  expect(again.window).toMatchObject({ bounds: left, maximized: false });
  const onLaptop = { x: 0, y: 50, width: 1366, height: 600 };
  screens.pop();
  again.screen.emit('display-removed');
  expect(again.window.bounds).toEqual(onLaptop);
  expect((await openOnStandIn({ folder })).window.bounds).toEqual(onLaptop);

  writeFileSync(join(folder, 'window.json'), '{"bounds":');
  expect((await openOnStandIn({ folder })).window.maximized).toBe(true);
});

test('when the page objects to closing, only a deliberate Close overrules it', async () => {
  const { window, dialog } = await openOnStandIn();
  const closesOn = (choose: (box) => number) => {
    const preventDefault = vi.fn();
    dialog.showMessageBoxSync.mockImplementation((_, box) => choose(box));
    window.webContents.emit('will-prevent-unload', { preventDefault });
    return preventDefault.mock.calls.length > 0;
  };
  expect(closesOn((box) => box.defaultId)).toBe(false);
  expect(closesOn((box) => box.cancelId)).toBe(false);
  expect(closesOn((box) => box.buttons.indexOf('Close'))).toBe(true);
});

test('a crashed page is loaded again, and the window lasts as long as the hub', async () => {
  const living = await openOnStandIn();
  living.window.webContents.emit('render-process-gone', {}, { reason: 'crashed' });
  expect(living.window.reload).toHaveBeenCalledOnce();
  const orphan = await openOnStandIn({ hubPid: spawnSync(process.execPath, ['-v']).pid });
  vi.advanceTimersByTime(1000);
  expect([living, orphan].map(({ app }) => app.exit.mock.calls.length)).toEqual([0, 1]);
});
