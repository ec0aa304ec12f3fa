import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { NEXT_VERSION } from '../../scripts/package/for-tests.js';
import { filesIn } from '../../scripts/package/tools.js';
import { packageVersion } from '../../src/hub/base/package-root.ts';
import { stuntbox } from '../support/command.ts';
import { makePracticeQso, PRACTICE } from '../support/practice-qso.ts';
import { APPS_ENTRY, installer, QUIETLY, WindowsComputer } from './windows-computer.ts';

// One computer goes through these in order.

const PART_OF_WINDOWS_10 =
  /^(advapi32|crypt32|dbghelp|iphlpapi|kernel32|msvcrt|ole32|setupapi|shell32|user32|userenv|winmm|ws2_32)\.dll$/;

const windows = new WindowsComputer();
const elsewhere = join(windows.drive, 'Émetteur & Co', 'Stuntbox 2');
const uninstallerIn = (folder: string) => join(folder, 'Uninstall Stuntbox.exe');
const commandLine = (folder: string, ...words: string[]) =>
  windows.must(join(folder, 'bin/stuntbox.exe'), ...words);

/** NSIS takes the rest of the line for the folder, and no quotes. */
const installElsewhere = () =>
  windows.start(installer(NEXT_VERSION), '/S', ...`/D=${windows.spelt(elsewhere)}`.split(' '))
    .ended;

function put(file: string, text = 'mine') {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

beforeAll(() => windows.switchOn(), 240_000);
afterAll(() => windows.switchOff());

test('the installer puts it in the Start menu and among the apps, for this user only', async () => {
  await windows.must(installer(), '/S');
  expect(readdirSync(windows.home).toSorted()).toEqual([
    'Stuntbox.exe',
    'Uninstall Stuntbox.exe',
    'app',
    'bin',
    'licences',
    'stuntbox.cmd',
  ]);
  expect(existsSync(windows.shortcut)).toBe(true);
  expect(await windows.must('reg', 'query', APPS_ENTRY)).toContain(packageVersion());
  expect(readFileSync(installer(), 'latin1')).toContain('level="asInvoker"');
  const script = windows.spelt(join(windows.home, 'stuntbox.cmd'));
  expect(await windows.must('cmd', '/c', 'call', script, '--version')).toBe(packageVersion());
});

test('it needs no library that a fresh Windows 10 lacks', () => {
  const binaries = filesIn(windows.home).filter((path) =>
    /^(?!Unin).*\.(exe|dll|node)$/.test(path),
  );
  const listing = execFileSync('x86_64-w64-mingw32-objdump', ['-p', ...binaries], {
    cwd: windows.home,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const needed = [...listing.matchAll(/DLL Name: (.+)/g)].map(([, name]) => name!.toLowerCase());
  expect(needed).toContain('kernel32.dll');
  expect(
    needed.filter((name) => !PART_OF_WINDOWS_10.test(name) && !binaries.includes(`bin/${name}`)),
  ).toEqual([]);
});

test('started from the Start menu, it makes a practice QSO, and ends when its window is closed', async () => {
  const hub = await windows.startFromMenu(...PRACTICE, ...QUIETLY);
  const page = await makePracticeQso(hub);
  await page.close();
  await windows.allEnded();
  expect(hub.endedCleanly()).toBe(true);
  expect(readFileSync(windows.messages, 'utf8')).toBe(`Stuntbox is ready at ${hub.url}\n`);
});

test('a QSO is there after the power has been cut', async () => {
  const first = await windows.startFromMenu(...QUIETLY);
  const { name } = await first.api('POST', 'logs', {
    contest: 'ARRL-RTTY',
    call: 'W9XYZ',
    sent: 'IL',
  });
  await first.api('POST', 'qsos', { call: 'K1ABC', exchange: '599 MA' });
  await first.api('PATCH', `logs/${name}`, { name: 'Año nuevo' });
  await windows.cutPower();
  const second = await windows.startFromMenu(...QUIETLY);
  expect(await second.api('GET', 'qsos')).toMatchObject([{ call: 'K1ABC' }]);
  expect(await commandLine(windows.home, 'doctor')).toContain('no page holds the sound card');
});

test('a start that fails says why', async () => {
  const { ended } = windows.start(join(windows.home, 'Stuntbox.exe'), '--port', 'año');
  const said = await windows.answer('ok');
  expect(said).toMatch(/^Stuntbox could not start\.\n\n.*'año'.*A port is a number/);
  expect(said).toContain(windows.spelt(windows.messages));
  expect(await ended).toBe(1);
});

test('an upgrade asks before it closes Stuntbox, and Cancel changes nothing', async () => {
  const [hub, before] = [await windows.hub(), filesIn(windows.home)];
  const { ended } = windows.start(installer(NEXT_VERSION));
  await windows.desk('press', '&Install').ended;
  expect(await windows.answer('cancel')).toContain('Stuntbox is running');
  expect(await ended).toBe(1);
  expect(filesIn(windows.home)).toEqual(before);
  expect(await hub.api('GET', 'qsos')).toHaveLength(1);
});

test("a folder where another program's file would be replaced is refused", async () => {
  const theirs = join(elsewhere, 'bin/node.exe');
  put(theirs);
  expect(await installElsewhere()).toBe(2);
  expect([filesIn(elsewhere), readFileSync(theirs, 'utf8')]).toEqual([['bin/node.exe'], 'mine']);
  expect((await windows.hub()).endedCleanly()).toBe(false);
  rmSync(theirs);
});

test('an upgrade into another folder ends the hub cleanly, and leaves nothing of the old version', async () => {
  const old = await windows.hub();
  expect(await installElsewhere()).toBe(0);
  expect([old.endedCleanly(), existsSync(windows.home)]).toEqual([true, false]);
  expect(await commandLine(elsewhere, '--version')).toBe(NEXT_VERSION);
});

test('an upgrade goes where Stuntbox is, and keeps the log and what the operator put there', async () => {
  const before: string[] = filesIn(elsewhere);
  put(join(elsewhere, 'app/contests/my-club.txt'));
  await windows.startFromMenu(...QUIETLY);
  await windows.must(installer(), '/S');
  expect(filesIn(elsewhere)).toEqual([...before, 'app/contests/my-club.txt'].toSorted());
  expect(await commandLine(elsewhere, '--version')).toBe(packageVersion());
  const hub = await windows.startFromMenu(...QUIETLY);
  expect(await hub.api('GET', 'qsos')).toMatchObject([{ call: 'K1ABC' }]);
});

test('the uninstaller asks, ends the hub cleanly, and leaves the logs and what it did not install', async () => {
  const hub = await windows.hub();
  windows.start(uninstallerIn(elsewhere));
  await windows.desk('press', '&Uninstall').ended;
  expect(await windows.answer('ok')).toContain('Stuntbox is running');
  await windows.desk('press', '&Close').ended;
  expect([hub.endedCleanly(), filesIn(elsewhere)]).toEqual([true, ['app/contests/my-club.txt']]);
  expect(existsSync(windows.shortcut)).toBe(false);
  expect(await windows.start('reg', 'query', APPS_ENTRY).ended).toBe(1);
  const { stdout } = await stuntbox('export', '--data', windows.data, '--to', 'adif');
  expect(stdout).toContain('<CALL:5>K1ABC');
});
