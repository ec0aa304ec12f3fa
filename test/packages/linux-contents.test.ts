import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { filesIn } from '../../scripts/package/tools.js';
import { PACKAGE_ROOT, packageVersion } from '../../src/hub/base/package-root.ts';
import { built } from './linux-computer.ts';

const [ARCHIVE, DEB] = [built('tar.gz', packageVersion()), built('deb', packageVersion())];
/** A library that is not here has had its licence read by nobody. */
const LICENCE_OF_LIBRARY: [RegExp, string][] = [
  [/^lib\/libnode/, 'node'],
  [/^lib\/libicu/, 'libraries/icu'],
  [/^lib\/lib(ssl|crypto)/, 'libraries/openssl'],
  [/^lib\/libuv/, 'libraries/libuv'],
  [/^lib\/libz\./, 'libraries/libzlib'],
  [/^lib\/libgcc_s/, 'libraries/libgcc'],
  [/^lib\/libstdc/, 'libraries/libstdcxx'],
  [/^hamlib\/libhamlib/, 'hamlib'],
  [/^hamlib\/libindi/, 'libraries/indi'],
  [/^hamlib\/libnova/, 'libraries/libnova'],
  [/^hamlib\/libudev/, 'libraries/systemd'],
  [/^hamlib\/libusb/, 'libraries/libusb'],
  [/^hamlib\/libcap/, 'libraries/libcap'],
];

const said = (program: string, ...args: string[]) =>
  execFileSync(program, args, { encoding: 'utf8', maxBuffer: Infinity });
const work = mkdtempSync(join(tmpdir(), 'stuntbox-contents-'));
const top = join(work, basename(ARCHIVE, '.tar.gz'));
const read = (path: string) => readFileSync(join(top, path), 'utf8');
let files: string[];

beforeAll(() => {
  said('tar', '-xf', ARCHIVE, '-C', work);
  files = filesIn(top);
});
afterAll(() => rmSync(work, { recursive: true }));

test('the archive holds the program and its parts, with no sources and nothing for other systems', () => {
  expect(readdirSync(top).toSorted()).toEqual(['app', 'bin', 'licences', 'stuntbox']);
  expect(files.filter((path) => /\.(ts|map|c|cc|h|dll|exe|dylib)$/.test(path))).toEqual([]);
  const binaries = files.filter((path) => path.endsWith('.node'));
  expect(binaries.map((path) => path.split('/')[2])).toEqual([
    '@koromix',
    '@serialport',
    'better-sqlite3',
  ]);
  for (const path of binaries) expect(path).toMatch(new RegExp(`linux.${process.arch}`));
  const unwanted =
    /^app\/node_modules\/(better-sqlite3-12|prebuild-install|react|typescript|vite|vitest)\//;
  expect(files.filter((path) => unwanted.test(path))).toEqual([]);
});

test('every package that the program depends on loads, after the pruning', () => {
  const { dependencies } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'));
  const code = files
    .filter((path) => /^app\/dist\/(?!ui\/).*\.js$/.test(path))
    .map(read)
    .join('\n');
  const imported = [
    ...code.matchAll(/(?:from |import\(|require\()['"]((?:@[\w-]+\/)?[\w.-]+)(\/[^'"]*)?['"]/g),
  ]
    .filter(([, name]) => name! in dependencies || name === 'koffi')
    .map(([, name, part = '']) => name + part);
  expect(imported).toEqual(expect.arrayContaining(['yaml', 'any-ascii', 'jschardet', 'yjs']));
  const loading = [...new Set(imported)].map((name) => `await import('${name}');`).join('');
  execFileSync(join(top, 'bin/node'), ['--input-type=module', '-e', loading], {
    cwd: join(top, 'app'),
  });
});

test('it can open a serial port', () => {
  const opening = `const { serialBinding } = await import('${top}/app/dist/links/serial-binding.js');
    const port = await (await serialBinding()).open({ path: '/dev/ptmx', baudRate: 9600 });
    console.log(await port.getBaudRate());
    await port.close();`;
  expect(said(join(top, 'bin/node'), '--input-type=module', '-e', opening)).toContain('9600');
});

test('every library has its licence, and says where its source is', () => {
  const licences = files.filter((path) => path.startsWith('licences/'));
  const libraries = files.filter((path) => /^bin\/.*\.so/.test(path));
  expect(libraries).toContain('bin/hamlib/libhamlib.so.4');
  for (const library of libraries) {
    const [, folder] = LICENCE_OF_LIBRARY.find(([name]) => name.test(library.slice(4))) ?? [];
    const own = licences.filter((path) => path.startsWith(`licences/${folder}`));
    expect(
      own.map((path) => basename(path)),
      library,
    ).toContain('SOURCE.txt');
    expect(own.map(read).join(), library).toMatch(/warranty|warranties/i);
  }
  expect(read('licences/node/LICENSE')).toContain('Node.js');
  expect(read('licences/hamlib/GPL-2')).toContain('GNU GENERAL PUBLIC LICENSE');
  expect(read('licences/hamlib/LGPL-2.1')).toContain('GNU LESSER GENERAL PUBLIC LICENSE');
  expect(read('licences/hamlib/SOURCE.txt')).toMatch(/apt-get source hamlib=\d/);
});

test('so have we, the country file, every npm package and all that is built into the page', () => {
  expect(read('licences/stuntbox.txt')).toBe(readFileSync(join(PACKAGE_ROOT, 'LICENSE'), 'utf8'));
  expect(
    files
      .filter((path) => path.startsWith('licences/data/'))
      .map(read)
      .join(),
  ).toContain('AD1C');
  const manifests = files.filter((path) =>
    /node_modules\/(@[^/]+\/)?[^/]+\/package\.json$/.test(path),
  );
  expect(manifests.length).toBeGreaterThan(30);
  for (const { name, version } of manifests.map((path) => JSON.parse(read(path))))
    expect(read(`licences/npm/${name.replace('/', '+')}@${version}.txt`), name).toMatch(
      /licen[cs]e|permission/i,
    );

  const pageCode = filesIn(join(PACKAGE_ROOT, 'src/ui'))
    .filter((path) => /\.(tsx?|css)$/.test(path))
    .map((path) => readFileSync(join(PACKAGE_ROOT, 'src/ui', path), 'utf8'));
  const inPage = [
    ...pageCode.join().matchAll(/^@?import (?!type)(?:[^;]*from )?'((?:@[\w-]+\/)?\w[\w.-]*)/gm),
  ];
  expect(inPage.length).toBeGreaterThan(10);
  for (const [, name] of inPage) expect(read('licences/page.md')).toContain(`## ${name} `);
});

test('the .deb has a menu entry that is valid, with its icon, and asks for the glibc that it needs', () => {
  const root = join(work, 'deb');
  said('dpkg-deb', '--extract', DEB, root);
  const entry = join(root, 'usr/share/applications/stuntbox.desktop');
  expect(said('desktop-file-validate', entry)).toBe('');
  expect(existsSync(join(root, 'usr/share/icons/hicolor/scalable/apps/stuntbox.svg'))).toBe(true);
  expect(filesIn(join(root, 'usr/lib/stuntbox'))).toEqual(files);
  expect(said('dpkg-deb', '--field', DEB, 'Depends')).toMatch(/^libc6 \(>= 2\.\d\d\)/);
  // Ubuntu 22.04 and Mint 21 have 2.35.
  if (/bookworm/.test(read('licences/hamlib/SOURCE.txt')))
    expect(said('dpkg-deb', '--field', DEB, 'Depends')).toContain('(>= 2.34)');
  const listed = said('dpkg-deb', '--contents', DEB).trim().split('\n');
  expect(
    listed.filter(
      (line) => !/^(drwxr-xr-x|-rwxr-xr-x|-rw-r--r--|lrwxrwxrwx) root\/root/.test(line),
    ),
  ).toEqual([]);
});

test("the release workflow's smoke test passes it", () => {
  const smoke = said(
    process.execPath,
    join(PACKAGE_ROOT, 'scripts/package/smoke.js'),
    join(top, 'stuntbox'),
  );
  expect(smoke).toContain('kept a QSO');
});
