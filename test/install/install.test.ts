import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { scratchFolder } from '../support/scratch.ts';
import type { RunningHub } from '../support/hub.ts';
import { copyOfCheckout, offlineNpm, run } from './npm.ts';

const SLOW_MS = 20 * 60_000;
const PRACTICE =
  'practice --port 0 --no-open --wsjtx off --call W9XYZ --sent IL --seed 3 --pileup 1 --conditions good --runners 0 --no-tail-enders';
const USUAL_DATA = {
  win32: 'AppData/Local/stuntbox/Data',
  darwin: 'Library/Application Support/stuntbox',
};

const work = mkdtempSync(join(tmpdir(), 'stuntbox-install-'));
const repository = join(work, 'repository');
let npm: Awaited<ReturnType<typeof offlineNpm>>;
let packed: { filename: string; unpackedSize: number; files: { path: string }[] };

beforeAll(async () => {
  npm = await offlineNpm(join(work, 'sqlite'));
  await copyOfCheckout(repository);
  mkdirSync(join(repository, 'dist', 'cli'), { recursive: true });
  writeFileSync(join(repository, 'dist', 'cli', 'left-by-an-earlier-build.js'), '');
  [packed] = JSON.parse(
    (await npm(repository, 'pack', '--json', '--pack-destination', work)).stdout,
  );
}, SLOW_MS);
afterAll(() => rmSync(work, { recursive: true, maxRetries: 5 }));

async function installInEmptyFolder(source: string) {
  const folder = scratchFolder();
  await npm(folder, 'install', '--prefix', folder, source);
  return folder;
}

/** The installed command, for somebody with an empty home folder. */
function installedCommand(folder: string, words: string) {
  const home = scratchFolder();
  const [program, ...args] =
    process.platform === 'win32'
      ? [process.execPath, join(folder, 'node_modules/stuntbox/dist/cli/main.js')]
      : [join(folder, 'node_modules/.bin/stuntbox')];
  const { SystemRoot, PATH } = process.env;
  const env = { SystemRoot, PATH, HOME: home, USERPROFILE: home };
  return { home, program, args: [...args, ...words.split(' ')], env };
}

async function makePracticeQso(folder: string) {
  const { home, program, args, env } = installedCommand(folder, PRACTICE);
  const hub = spawn(program, args, { cwd: home, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(hub, 'exit');
  onTestFinished(async () => {
    hub.kill();
    await exited;
  });
  const said = String(await Promise.race([once(hub.stdout, 'data'), exited]));
  expect(said).toContain('Stuntbox is ready');

  const url = /http:\S+/.exec(said)![0];
  const { page, textOf, onAir, offAir } = await openPage({ url } as RunningHub);
  for (const promised of ['CQ TEST', '599 IL', 'and logs']) {
    await soon(() => textOf('Enter will'), 120_000).toContain(promised);
    await page.keyboard.press('Enter');
    await onAir();
    await offAir();
  }
  await soon(() => textOf('Practice result'), 120_000).toBe('1 of 1 right');
  const data = join(home, USUAL_DATA[process.platform] ?? '.local/share/stuntbox');
  expect(readFileSync(join(data, 'hub.url'), 'utf8')).toContain(url);
}

test('the package holds the program, its contests and its notices, and nothing else', () => {
  const paths = packed.files.map(({ path }) => path);
  const isBuiltFromSource = (path: string) =>
    existsSync(join(repository, path.replace(/^dist\/(.*)\.js$/, 'src/$1.ts'))) &&
    /^dist\/.*\.js$/.test(path);
  const parsed = paths
    .flatMap((path) => /^contests\/([^/]+)\.yaml$/.exec(path)?.[1] ?? [])
    .map((name) => `dist/contests/${name}.json`);
  const pictures = readdirSync(join(repository, 'docs/pictures')).map(
    (name) => `dist/ui/manual/pictures/${name}`,
  );
  expect(paths).toEqual(expect.arrayContaining([...parsed, ...pictures]));
  const others = paths.filter(
    (path) =>
      !isBuiltFromSource(path) &&
      ![...parsed, ...pictures].includes(path) &&
      !/^contests\/.*\.yaml$|^dist\/ui\/assets\/[\w-]+\.(?:js|css|svg|woff2)$/.test(path),
  );
  expect(others.toSorted()).toEqual([
    'CHANGELOG.md',
    'LICENSE',
    'README.md',
    'contests/contest.schema.json',
    'data/cty-2023.dat',
    'data/cty.dat',
    'data/cty.dat.LICENSE',
    'data/ham2k.LICENSE',
    'data/radios.yaml',
    'data/wsjtx-activities.json',
    'deps/sqlite-for-node-20/install.js',
    'deps/sqlite-for-node-20/package-lock.json',
    'deps/sqlite-for-node-20/package.json',
    'dist/contests/_index.json',
    'dist/ui/index.html',
    'dist/ui/manual/cw-curves.svg',
    'dist/ui/manual/pages.json',
    'dist/ui/manual/psk-curves.svg',
    'dist/ui/manual/rtty-curves.svg',
    'dist/ui/popout.html',
    'dist/ui/third-party-licences.md',
    'dist/world.json',
    'package.json',
  ]);

  const notices = readFileSync(join(repository, 'dist/ui/third-party-licences.md'), 'utf8');
  const [, ...bundled] = notices.split(/^## /m);
  expect(bundled.map((notice) => notice.split(' ')[0])).toEqual(
    expect.arrayContaining(['react', 'fft.js', 'world-atlas', '@fontsource-variable/geist-mono']),
  );
  expect(bundled.filter((notice) => !/copyright/i.test(notice))).toEqual([]);
});

test('installed from the tarball, it makes a practice QSO', { timeout: SLOW_MS }, async () => {
  const folder = await installInEmptyFolder(join(work, packed.filename));
  await makePracticeQso(folder);

  const tools = ['react', 'typescript', 'vite'];
  expect(tools.filter((name) => existsSync(join(folder, 'node_modules', name)))).toEqual([]);
});

test('installed from a git URL, it makes a practice QSO', { timeout: SLOW_MS }, async () => {
  await makePracticeQso(await installInEmptyFolder(`git+${pathToFileURL(repository).href}`));
});

test('a first start installs only what it needs, and quietly', { timeout: SLOW_MS }, async () => {
  const clone = scratchFolder();
  await run(work, 'git', ['clone', '--quiet', repository, clone]);
  const words = ['new', 'ARRL-RTTY', '--call', 'W9XYZ', '--sent', 'IL', '--data', scratchFolder()];
  const { stderr } = await npm(clone, 'start', '--', ...words);
  // npm has something to say about the settings by which this test steers it.
  expect(stderr.replace(/^npm warn Unknown \w+ config.*/gm, '')).not.toMatch(/warn/i);
  const tools = ['oxfmt', 'oxlint', 'playwright-core', 'tsx', 'vitest'];
  const installed = () => tools.filter((name) => existsSync(join(clone, 'node_modules', name)));
  expect(installed()).toEqual([]);

  await npm(clone, 'install');
  expect(installed()).toEqual(tools);
  const lock = JSON.parse(readFileSync(join(clone, 'package-lock.json'), 'utf8'));
  expect(lock.packages['node_modules/better-sqlite3'].gypfile).toBe(false);
});
