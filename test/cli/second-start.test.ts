import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { prepareProfile } from '../../src/cli/window-profile.ts';
import { FolderLock } from '../../src/store/folder-lock.ts';
import { stuntbox } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { script, start } from '../support/start.ts';

/** A computer with no Chromium, whose default browser notes what it is given. */
function computer({ hasBrowser = true } = {}) {
  const [PATH, data] = [scratchFolder(), scratchFolder()];
  const notes = join(PATH, 'notes');
  if (hasBrowser) script('xdg-open', `echo "$1" >>"${notes}"`, PATH);
  return {
    data,
    start: (words: string, env = {}) => start(data, words, { PATH, STUNTBOX_BROWSER: '', ...env }),
    opened: () => (existsSync(notes) ? readFileSync(notes, 'utf8').trim().split('\n') : []),
  };
}

describe.runIf(process.platform === 'linux')('starting and ending', () => {
  test('a second start opens the running hub, unless it asks for what that cannot do', async () => {
    const { start, opened } = computer();
    const url = await start('serve --no-open --ptt vox').ready;
    const stdout = `Stuntbox is already running at ${url}\n`;
    for (const words of ['serve', '--desktop', 'serve --ptt vox'])
      expect(await start(words).ended).toEqual({ code: 0, stdout, stderr: '' });
    for (const [words, why] of [
      ['serve --no-open', `at ${url}\n`],
      ['serve --port 1', 'It has another port.'],
      ['serve --audio cq.wav', 'It was started with other flags.'],
      ['practice', 'It is not in practice.'],
    ]) {
      const stderr = expect.stringContaining(why);
      expect(await start(words).ended).toEqual({ code: 1, stdout: '', stderr });
    }
    expect(opened()).toEqual([url, url, url]);
  });

  test('a start while the old hub is just ending takes its place', async () => {
    const { start, data } = computer();
    const old = FolderLock.take(data)!;
    const ending = createServer((socket) => {
      socket.destroy();
      old.release();
    });
    onTestFinished(() => void ending.close());
    await once(ending.listen(0, '127.0.0.1'), 'listening');
    old.announce(`http://127.0.0.1:${ending.address().port}/`);
    expect(await start('serve').api('GET', 'logs')).toEqual([]);
  });

  test('when its browser fails, the default one is opened', async () => {
    const { start, opened } = computer();
    const url = await start('--desktop', { STUNTBOX_BROWSER: script('broken', 'exit 1') }).ready;
    await expect.poll(opened).toEqual([url]);
  });

  test('with no browser at all, it says so and does not run unseen', async () => {
    expect(await computer({ hasBrowser: false }).start('--desktop').ended).toMatchObject({
      code: 1,
      stderr: 'stuntbox: No window could be opened. Install Chrome, Edge or Chromium.\n',
    });
  });

  test.each(['quit', 'a closed console', 'the launcher'])('%s closes the log', async (how) => {
    const { start, data } = computer();
    const STUNTBOX_LAUNCHER = join(scratchFolder(), 'pipe');
    const launcher = createServer().listen(STUNTBOX_LAUNCHER).unref();
    const called = once(launcher, 'connection');
    const hub = start('serve --no-open', { STUNTBOX_LAUNCHER });
    await hub.api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' });
    await hub.api('POST', 'practice', {});
    const leftOpen = () =>
      readdirSync(data, { recursive: true }).filter((name) => /-wal$|hub\.url/.test(String(name)));
    expect(leftOpen()).toHaveLength(2);
    if (how === 'quit') {
      expect((await stuntbox('quit', '--data', data)).code).toBe(0);
      expect(FolderLock.isHeld(data)).toBe(false);
    } else if (how === 'the launcher') (await called)[0].destroy();
    else hub.kill('SIGHUP');
    expect(await hub.ended).toMatchObject({ code: 0, stderr: '' });
    expect(leftOpen()).toEqual([]);
  });

  test('with nothing running, quit succeeds and makes no folder', async () => {
    const data = join(scratchFolder(), 'none');
    expect([(await stuntbox('quit', '--data', data)).code, existsSync(data)]).toEqual([0, false]);
  });

  test("Ubuntu's Chromium gets a profile where a snap may write", () => {
    vi.stubEnv('HOME', '/home/op');
    const command = join(scratchFolder(), 'chromium');
    symlinkSync(script('snap', ''), command);
    for (const browser of [command, script('chromium-browser', 'exec /snap/bin/chromium "$@"')]) {
      expect(prepareProfile(browser, '/data', 'http://127.0.0.1:7373/')[0]).toMatch(
        /^--user-data-dir=\/home\/op\/snap\/chromium\/common\/stuntbox-\w+$/,
      );
    }
  });

  test("a data folder from another computer loses that one's browser lock", () => {
    const data = scratchFolder();
    const lock = join(data, 'window', 'chromium', 'SingletonLock');
    mkdirSync(dirname(lock), { recursive: true });
    symlinkSync('the-other-computer-123', lock);
    prepareProfile(script('chromium', ''), data, 'http://127.0.0.1:7373/');
    expect(readdirSync(dirname(lock))).toEqual([]);
  });
});
