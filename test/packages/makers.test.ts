import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { NODE_VERSION } from '../../scripts/package/node.js';
import { CACHE, filesIn, sha256, write } from '../../scripts/package/tools.js';
import { PACKAGE_ROOT, packageVersion } from '../../src/hub/base/package-root.ts';
import { soon } from '../support/browser.ts';
import { scratchFolder } from '../support/scratch.ts';

const MAC = `mac-${process.arch}`;
const NODE = `node-v${NODE_VERSION}-darwin-${process.arch}`;
const script = (file: string, text: string) => write(file, `#!/bin/sh\n${text}\n`, 0o755);

/** Laid out as nodejs.org is. Its Node notes how it was started. */
async function nodeSite(
  change: (files: Record<string, Buffer | string | undefined>) => void = () => {},
) {
  const folder = scratchFolder();
  script(join(folder, NODE, 'bin/node'), 'echo "$@" >"$HOME/started"');
  write(join(folder, NODE, 'LICENSE'), "Node's licence");
  const archive = execFileSync('tar', ['-cz', NODE], { cwd: folder });
  const files = {
    'SHASUMS256.txt': `${sha256('')}  ${NODE}.tar.xz\n${sha256(archive)}  ${NODE}.tar.gz\n`,
    [`${NODE}.tar.gz`]: archive,
  };
  change(files);
  const server = createServer(({ url = '' }, response) => {
    const body = files[url.replace(`/v${NODE_VERSION}/`, '')];
    response.writeHead(body ? 200 : 404).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Stand-ins for a Mac's tools, and a Homebrew with Hamlib and libusb. Returns the folder for PATH. */
function macTools() {
  const folder = scratchFolder();
  for (const [name, version, files] of [
    ['hamlib', '4.6.5', ['bin/rigctld', 'bin/rotctld', 'lib/libhamlib.4.dylib']],
    ['libusb', '1.0.29', ['lib/libusb-1.0.0.dylib']],
  ] as const) {
    const keg = join(folder, 'Cellar', name, version);
    for (const file of [...files, 'COPYING', `.brew/${name}.rb`]) write(join(keg, file), '', 0o444);
    symlinkSync(keg, join(folder, name));
  }
  const linked = [
    `${folder}/hamlib/lib/libhamlib.4.dylib`,
    `${folder}/libusb/lib/libusb-1.0.0.dylib`,
    '/usr/lib/libSystem.B.dylib',
  ];
  const listing = linked.map(
    (path) => `\t${path} (compatibility version 1.0.0, current version 1.0.0)`,
  );
  script(join(folder, 'bin/otool'), `echo "$2:\n${listing.join('\n')}"`);
  script(join(folder, 'bin/brew'), `echo ${folder}/$2`);
  script(join(folder, 'bin/sw_vers'), 'echo 15.4.1');
  script(join(folder, 'bin/codesign'), '');
  script(join(folder, 'bin/ditto'), 'cd "${5%/*}" && zip -qr0 - "${5##*/}" >"$6"');
  return join(folder, 'bin');
}

/** With a cache of its own, which holds only the npm packages. */
function packageCommand(site: string, tools: string, ...words: string[]) {
  const [cache, out] = [scratchFolder(), scratchFolder()];
  for (const name of readdirSync(CACHE).filter((each) => each.startsWith(`modules-${MAC}`)))
    symlinkSync(join(CACHE, name), join(cache, name));
  const env = {
    ...process.env,
    PATH: [tools, process.env.PATH].join(delimiter),
    STUNTBOX_PACKAGE_CACHE: cache,
    STUNTBOX_NODE_MIRROR: site,
    npm_config_offline: 'true',
  };
  const args = ['scripts/package.js', ...words, '--no-build', '--out', out];
  return new Promise<{ failed: boolean; said: string; made: string[] }>((resolve) => {
    execFile(process.execPath, args, { cwd: PACKAGE_ROOT, env }, (error, _, said) =>
      resolve({
        failed: error !== null,
        said,
        made: readdirSync(out).map((name) => join(out, name)),
      }),
    );
  });
}

test("with stand-ins for a Mac and for Node's makers, Stuntbox.app is whole, and a double click starts the hub", async () => {
  const { said, made } = await packageCommand(await nodeSite(), macTools(), MAC);
  expect(made, said).toEqual([expect.stringContaining(`stuntbox-${packageVersion()}-${MAC}.zip`)]);
  const home = scratchFolder();
  execFileSync('unzip', ['-q', made[0]!, '-d', join(home, 'My Apps')]);
  const contents = join(home, 'My Apps/Stuntbox.app/Contents');
  const files = filesIn(join(contents, 'Resources'));
  expect(files).toEqual(
    expect.arrayContaining([
      'bin/rigctld',
      'bin/hamlib/libhamlib.4.dylib',
      'bin/hamlib/libusb-1.0.0.dylib',
      'licences/node/LICENSE',
      'licences/hamlib/COPYING',
      'licences/libraries/libusb/COPYING',
    ]),
  );
  expect(files.filter((path) => path.endsWith('.node'))).toEqual(
    Array(3).fill(expect.stringContaining('darwin')),
  );

  const plist = readFileSync(join(contents, 'Info.plist'), 'utf8');
  const value = (key: string) => new RegExp(`${key}</key><string>(.*?)<`).exec(plist)![1]!;
  const icon = readFileSync(join(contents, 'Resources', value('CFBundleIconFile')));
  expect([icon.toString('latin1', 0, 4), icon.readUInt32BE(4)]).toEqual(['icns', icon.length]);
  expect(value('LSMinimumSystemVersion')).toBe('15.0');
  execFileSync(join(contents, 'MacOS', value('CFBundleExecutable')), {
    env: { HOME: home },
    stdio: 'ignore',
  });
  await soon(() => readFileSync(join(home, 'started'), 'utf8')).toBe(
    `${contents}/Resources/app/dist/cli/main.js --desktop\n`,
  );
});

test.each([
  [
    'is not what its makers say',
    { [`${NODE}.tar.gz`]: 'half a download' },
    /The SHA-256 of .* should be/,
  ],
  ['is not on their list', { 'SHASUMS256.txt': 'nothing' }, /does not list node-v/],
  ['is gone', { [`${NODE}.tar.gz`]: undefined }, /could not be fetched: the answer was 404/],
])('a Node that %s gives a sentence and no package', async (_, changed, sentence) => {
  const site = await nodeSite((files) => Object.assign(files, changed));
  const said = expect.stringMatching(sentence);
  expect(await packageCommand(site, macTools(), MAC)).toEqual({ failed: true, said, made: [] });
});

test.each([
  [[MAC], /Hamlib comes from Homebrew, so it is made on/],
  [[MAC, '--without-hamlib'], /^Usage/],
  [['amiga'], /TARGET is one of win-x64, mac-arm64/],
  [[MAC, '--as', 'next'], /A version is like 1\.2\.3/],
])('away from a Mac, %j says what is wrong', async (words, sentence) => {
  const said = expect.stringMatching(sentence);
  expect(await packageCommand(await nodeSite(), scratchFolder(), ...words)).toEqual({
    failed: true,
    said,
    made: [],
  });
});
