import { cpSync, existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { NEXT_VERSION } from '../../scripts/package/for-tests.js';
import { packageVersion } from '../../src/hub/base/package-root.ts';
import { soon } from '../support/browser.ts';
import type { RunningHub } from '../support/hub.ts';
import { makePracticeQso, PRACTICE } from '../support/practice-qso.ts';
import { bareComputer, built, HOME } from './linux-computer.ts';

const VERSION = packageVersion();
const DATA = `${HOME}/.local/share/stuntbox`;
const DOWNLOADS = `${HOME}/My Downloads/für Funk`;
const RELEASED = join(import.meta.dirname, '../fixtures/releases/0.1.0');

const callsIn = async (hub: RunningHub) =>
  (await hub.api('GET', 'qsos')).map(({ call }: { call: string }) => call);

/** Hamlib's dummy radio starts on 145 MHz, so we know that the frequency was read from it. */
async function workOnDummyRadio(hub: RunningHub) {
  await hub.api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' });
  expect((await hub.api('GET', 'rig/models')).length).toBeGreaterThan(250);
  const radio = { rig: { kind: 'hamlib', hamlib: { model: 1 } } };
  await hub.api('PATCH', 'settings', { radios: { 0: radio } });
  await soon(() => hub.api('GET', 'radio')).toMatchObject({ hz: 145_000_000 });
  await hub.api('PUT', 'radio', { hz: 7_085_000, mode: 'RTTY' });
  await soon(() => hub.api('GET', 'radio')).toMatchObject({ hz: 7_085_000, band: '40m' });
  await hub.api('POST', 'qsos', { call: 'DL1ABC', exchange: '599 001' });
}

test('from the archive, on a computer with only glibc, it makes a practice QSO', async () => {
  const computer = await bareComputer();
  const launcher = computer.unpack(VERSION, DOWNLOADS);
  await makePracticeQso(await computer.startHub(launcher, ...PRACTICE));
});

test('from the .deb it makes a practice QSO', async () => {
  const computer = await bareComputer();
  computer.dpkg('--install', built('deb', VERSION));
  await makePracticeQso(await computer.startHub('/usr/bin/stuntbox', ...PRACTICE));
});

test("the archive's own Hamlib drives a radio, and the log outlives a restart and the next version", async () => {
  const computer = await bareComputer();
  const launcher = computer.unpack(VERSION, DOWNLOADS);
  const first = await computer.startHub(launcher);
  await workOnDummyRadio(first);
  await first.stop();
  expect(first.stderr()).toBe('');
  const second = await computer.startHub(launcher);
  expect(await callsIn(second)).toEqual(['DL1ABC']);
  await second.stop();

  rmSync(join(computer.root, DOWNLOADS), { recursive: true });
  const next = await computer.startHub(computer.unpack(NEXT_VERSION, '/opt'));
  expect(await callsIn(next)).toEqual(['DL1ABC']);
  await soon(() => next.api('GET', 'lamps')).toMatchObject({ radio: { state: 'up' } });
});

test("the .deb opens a release's data, and an upgrade and a purge leave the logs", async () => {
  const computer = await bareComputer();
  const { logs } = JSON.parse(readFileSync(join(RELEASED, 'answers.json'), 'utf8'));
  cpSync(join(RELEASED, 'data'), join(computer.root, DATA), { recursive: true });
  computer.dpkg('--install', built('deb', VERSION));
  const before = await computer.startHub('/usr/bin/stuntbox');
  await workOnDummyRadio(before);
  await before.stop();

  computer.dpkg('--install', built('deb', NEXT_VERSION));
  expect((await computer.run(['/usr/bin/stuntbox', '--version'])).stdout).toBe(`${NEXT_VERSION}\n`);
  const after = await computer.startHub('/usr/bin/stuntbox');
  expect(await callsIn(after)).toEqual(['DL1ABC']);
  for (const [name, { answers }] of Object.entries<{ answers: { qsos: object } }>(logs)) {
    await after.api('PUT', 'log', { name });
    expect(await after.api('GET', 'qsos')).toMatchObject(answers.qsos);
  }
  await after.stop();

  computer.dpkg('--purge', 'stuntbox');
  expect(existsSync(join(computer.root, 'usr/lib/stuntbox'))).toBe(false);
  for (const name of Object.keys(logs))
    expect(existsSync(join(computer.root, DATA, 'logs', `${name}.sqlite`))).toBe(true);
});

test('the launcher works through links and from any folder, and passes on words and exit codes', async () => {
  const computer = await bareComputer();
  const launcher = computer.unpack(VERSION, DOWNLOADS);
  symlinkSync(launcher, join(computer.root, HOME, 'whole'));
  symlinkSync(`..${HOME}/whole`, join(computer.root, 'tmp/relative'));
  for (const [words, PATH] of [
    [['./relative', '--version'], ''],
    [['relative', '--version'], '/tmp'],
    [['/bin/sh', 'relative', '--version'], '/nowhere'],
  ] as const)
    expect(await computer.run([...words], { PATH })).toEqual({
      code: 0,
      stdout: `${VERSION}\n`,
      stderr: '',
    });

  const missing = await computer.run([launcher, 'score', 'no such *.log']);
  expect(missing).toMatchObject({ code: 1, stderr: expect.stringContaining('no such *.log') });
  const rotator = await computer.run([join(dirname(launcher), 'bin/rotctld'), '--list']);
  expect(rotator.stdout).toContain('GS-232');
});

test('a double click opens the browser with none of our libraries, and logging off ends the hub in good order', async () => {
  const computer = await bareComputer();
  const launcher = computer.unpack(VERSION, DOWNLOADS);
  const noted = (name: string) => readFileSync(join(computer.root, 'tmp', name), 'utf8');
  computer.addProgram('chromium', '{ /bin/env; echo "$@"; } >/tmp/browser; read -r _ <&3');
  computer.addProgram('zenity', 'echo "$@" >/tmp/dialog');
  const click = ['/bin/sh', '-c', 'echo $$ >/tmp/pid; exec "$0"', launcher];
  const clicked = computer.run(click, { PATH: '/usr/bin' });
  await soon(() => noted('browser')).toContain('--app=http://127.0.0.1:7373/');
  expect(noted('browser')).not.toMatch(/^LD_/m);

  expect(await computer.run([launcher], { PATH: '/usr/bin' })).toMatchObject({ code: 0 });
  await computer.run(['/bin/sh', '-c', `kill -HUP ${noted('pid')}`]);
  expect(await clicked).toMatchObject({ code: 0, stderr: '' });
  expect((await computer.run([launcher, 'quit'])).stderr).toContain('is not running');
  expect(existsSync(join(computer.root, 'tmp/dialog'))).toBe(false);
});

test('a double click that fails says why, with whatever the desktop has', async () => {
  const computer = await bareComputer();
  const launcher = computer.unpack(VERSION, DOWNLOADS);
  const shownBy = async (dialog: string) => {
    computer.addProgram(dialog, `echo "$@" >/tmp/${dialog}`);
    expect((await computer.run([launcher], { PATH: '/usr/bin' })).code).not.toBe(0);
    return readFileSync(join(computer.root, 'tmp', dialog), 'utf8');
  };
  writeFileSync(join(computer.root, HOME, '.local'), 'a file where the data folder belongs');
  const note = (await shownBy('xdg-open')).trim();
  expect(readFileSync(join(computer.root, note), 'utf8')).toMatch(/has stopped[^]*\.local/);

  rmSync(join(computer.root, dirname(launcher), 'bin/node'));
  for (const better of ['xmessage', 'notify-send', 'kdialog', 'zenity'])
    expect(await shownBy(better)).toMatch(/Stuntbox has stopped[^]*bin\/node/);
});

test('a double click on a computer with no browser says so, and leaves no hub running unseen', async () => {
  const computer = await bareComputer();
  const launcher = computer.unpack(VERSION, DOWNLOADS);
  computer.addProgram('zenity', 'echo "$@" >/tmp/dialog');
  expect((await computer.run([launcher], { PATH: '/usr/bin' })).code).toBe(1);
  expect(readFileSync(join(computer.root, 'tmp/dialog'), 'utf8')).toContain('Chromium');
  expect((await computer.run([launcher, 'quit'])).stderr).toContain('is not running');
});
