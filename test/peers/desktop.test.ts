import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { findBrowser } from '../../src/cli/open-window.ts';
import { openPage, screenOf, soon } from '../support/browser.ts';
import { stuntbox } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import type { RunningHub } from '../support/hub.ts';
import { script, start } from '../support/start.ts';
import { StandInTinyFsk } from './stand-ins/tinyfsk.ts';

const ROUNDUP = { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' };
const ENDLESS = { text: 'RYRYRYRYRY '.repeat(360) };
/** Takes our pipe away, as a company's policy does. It is the first argument. */
const WITHOUT_PIPE = '[ "$1" = --remote-debugging-pipe ] && shift';

/** A screen with a window manager, and the real Chromium, with a port through which the test looks at the page. */
async function desktop(beforeBrowser = '') {
  const [data, HOME] = [scratchFolder(), scratchFolder()];
  const xvfb = spawn(
    'Xvfb',
    '-screen 0 1366x900x24 -nolisten tcp -noreset -displayfd 1'.split(' '),
  );
  onTestFinished(() => void xvfb.kill());
  const DISPLAY = `:${String(await once(xvfb.stdout, 'data')).trim()}`;
  const [pidFile, links] = [join(HOME, 'pid'), join(HOME, 'links')];
  const flags = '--remote-debugging-port=0 --use-fake-device-for-media-stream --mute-audio';
  const STUNTBOX_BROWSER = script(
    'browser',
    `${beforeBrowser}\necho $$ >${pidFile}\nexec ${findBrowser()} ${flags} "$@"`,
  );
  const PATH = `${dirname(script('xdg-open', `xdotool getmouselocation && echo "$1" >>${links}`))}:${process.env.PATH}`;
  const env = { ...process.env, DISPLAY, WAYLAND_DISPLAY: '', HOME, PATH, STUNTBOX_BROWSER };
  await once(spawn('openbox', ['--startup', 'echo up'], { env }).stdout, 'data');
  const xdotool = async (words: string) =>
    (
      await promisify(execFile)('xdotool', words.split(' '), { env }).catch((failure) => failure)
    ).stdout.trim();
  const windows = async () =>
    (await xdotool('search --onlyvisible --name Stuntbox')).split('\n').filter(Boolean);
  const portFile = join(data, 'window', basename(STUNTBOX_BROWSER), 'DevToolsActivePort');
  return {
    data,
    xdotool,
    windows,
    logOut: () => xvfb.kill(),
    start: (words = '--desktop') => start(data, words, env),
    links: () => (existsSync(links) ? readFileSync(links, 'utf8') : ''),
    /** As its close button does. */
    close: (window: string) => xdotool(`windowactivate --sync ${window} key alt+F4`),
    crashBrowser: () => {
      rmSync(portFile);
      process.kill(Number(readFileSync(pidFile, 'utf8')), 'SIGKILL');
    },
    look: async () => {
      await soon(() => existsSync(portFile) && windows()).toHaveLength(1);
      const [port] = readFileSync(portFile, 'utf8').split('\n');
      const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
      return screenOf(browser.contexts()[0]!.pages()[0]!);
    },
  };
}

test('the window outlives every mishap, and closing it ends Stuntbox unkeyed', async () => {
  const keyer = await new StandInTinyFsk(1).plugIn();
  const { start, look, windows, xdotool, close, crashBrowser, data, links } = await desktop();
  const hub = start(`--desktop --rtty tinyfsk:${keyer.path}`);
  const { page, call } = await look();
  const asked = () =>
    navigator.permissions.query({ name: 'microphone' }).then(({ state }) => state);
  expect(await page.evaluate(asked)).toBe('granted');
  const rules = page.getByRole('link', { name: 'rules' });
  await rules.click();
  await soon(links).toBe(`${await rules.getAttribute('href')}\n`);
  await soon(() => page.context().pages()).toHaveLength(1);

  await hub.api('POST', 'logs', ROUNDUP);
  await hub.api('POST', 'qsos', { call: 'K1ABC', exchange: '599 MA' });
  await call.pressSequentially('DL1AB');
  await page.reload();
  await soon(() => call.inputValue()).toBe('DL1AB');

  await hub.api('PATCH', 'settings', {
    desk: { windows: { log: { out: true, leftPx: 50, topPx: 50, widthPx: 600, heightPx: 300 } } },
  });
  const [popout] = await Promise.all([page.waitForEvent('popup'), page.reload()]);
  await popout.getByText('K1ABC').waitFor();
  await popout.close();
  await (await openPage({ url: await hub.ready } as RunningHub)).page.goto('about:blank');

  const [window] = await windows();
  await xdotool(`windowminimize --sync ${window}`);
  expect((await start().ended).code).toBe(0);
  await soon(windows).toEqual([window]);

  await hub.api('POST', 'send', ENDLESS);
  await soon(() => keyer.keyed).toBe(true);
  const session = await page.context().newCDPSession(page);
  session.send('Page.crash').catch(() => {});
  await soon(() => keyer.keyed).toBe(false);
  await soon(async () => (await hub.api('GET', 'lamps')).audio.why).not.toContain('no page');
  crashBrowser();
  const again = await look();
  await soon(() => again.call.inputValue()).toBe('DL1AB');

  await hub.api('POST', 'send', ENDLESS);
  await soon(() => keyer.keyed).toBe(true);
  await close((await windows())[0]);
  expect(await hub.ended).toMatchObject({ code: 0, stderr: '' });
  expect(keyer.keyed).toBe(false);
  expect(readdirSync(join(data, 'logs')).filter((name) => name.endsWith('-wal'))).toEqual([]);
  expect((await stuntbox('export', '--to', 'adif', '--data', data)).stdout).toContain('K1ABC');
});

test('two starts at once make one window, which goes with the hub and comes back in its place', async () => {
  const { start, look, windows, xdotool, data, logOut } = await desktop();
  const both = [start(), start()];
  const second = await Promise.race(both.map(({ ended }) => ended));
  expect(second).toMatchObject({ code: 0, stdout: expect.stringContaining('already running') });
  await soon(windows).toHaveLength(1);
  const size = async () =>
    /\d+x\d+/.exec(await xdotool(`getwindowgeometry ${await windows()}`))?.[0];
  await soon(size).toMatch(/^1366x/);
  // The title bar's middle button, which ends the maximized state.
  await xdotool('mousemove 1340 9 click 1');
  await soon(() =>
    xdotool(`search --onlyvisible --name Stuntbox windowsize 900 700`).then(size),
  ).toBe('900x700');
  expect((await stuntbox('quit', '--data', data)).code).toBe(0);
  expect((await Promise.all(both.map(({ ended }) => ended))).map(({ code }) => code)).toEqual([
    0, 0,
  ]);
  await soon(windows).toEqual([]);

  const killed = start();
  await soon(size).toBe('900x700');
  killed.kill('SIGKILL');
  await soon(windows).toEqual([]);
  const last = start();
  await soon(size).toBe('900x700');
  await (await look()).page.getByRole('link', { name: 'rules' }).waitFor();
  logOut();
  await last.ended;
  expect(existsSync(join(data, 'hub.url'))).toBe(false);
});

test('a browser that cannot be steered gets a second window, and the last one ends Stuntbox', async () => {
  const { start, look, windows, close } = await desktop(WITHOUT_PIPE);
  const hub = start();
  const { page } = await look();
  const [other] = await Promise.all([page.context().waitForEvent('page'), start().ended]);
  await other.getByRole('link', { name: 'rules' }).waitFor();
  await close((await windows())[0]);
  await soon(windows).toHaveLength(1);
  expect(await hub.api('GET', 'logs')).toEqual([]);
  await close((await windows())[0]);
  expect(await hub.ended).toMatchObject({ code: 0, stderr: '' });
});
