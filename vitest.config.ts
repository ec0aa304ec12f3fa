import { existsSync, readdirSync, readFileSync, statfsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const OWN_SUITES = ['browser', 'install', 'packages', 'peers', 'real-data'];

const unitFiles = readdirSync(join(import.meta.dirname, 'test'), { recursive: true })
  .map((path) => `test/${String(path).replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.test.ts') && !OWN_SUITES.includes(path.split('/')[1]!));
const mocksModules = (path: string) =>
  /\bvi\.(?:doM|m)ock\(/.test(readFileSync(join(import.meta.dirname, path), 'utf8'));
const mocking = unitFiles.filter(mocksModules);

/** A passing test waits for none of these limits, so they allow for a very busy computer. */
const PATIENCE = {
  testTimeout: 240_000,
  hookTimeout: 90_000,
  expect: { poll: { timeout: 30_000, interval: 20 } },
};

const BUILT = normalizePath(join(import.meta.dirname, 'dist'));

/** Gives Node the compiled modules to load. Vitest's own loader puts a getter in the way of every call between two of them. */
const compiledSource: Plugin = {
  name: 'compiled-source',
  enforce: 'pre',
  resolveId(path, importer) {
    if (!importer || !path.startsWith('.')) return undefined;
    const file = normalizePath(relative(import.meta.dirname, resolve(dirname(importer), path)));
    const module = /^src\/(?!ui\/)(.*)\.ts$/.exec(file)?.[1];
    return module && `${BUILT}/${module}.js`;
  },
};

/** Files share a process, which loads the modules once and keeps one browser. */
const QUICK = {
  isolate: false,
  server: { deps: { external: [new RegExp(`^${BUILT.replace(/\W/g, '\\$&')}/`)] } },
  unstubEnvs: true,
  unstubGlobals: true,
  setupFiles: 'test/support/between-files.ts',
  globalSetup: 'test/support/joined-program.ts',
};

/** With no core to spare, V8's own threads are dear: they collect garbage, and optimise code that is soon done with. */
const THRIFTY = [
  '--max-semi-space-size=64',
  '--single-threaded-gc',
  // Later versions refuse this flag.
  ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=700000'] : []),
];

/** A tenth of the unit tests' work is syncing scratch folders, which Linux can keep in memory. A container may have little room there. */
function scratchInMemory() {
  const room = existsSync('/dev/shm') && statfsSync('/dev/shm');
  return room && room.bavail * room.bsize > 2 ** 31 ? { TMPDIR: '/dev/shm' } : {};
}

/** These take the longest of their suites. Begun last, one would keep the whole run waiting. */
const LONGEST_FIRST = [
  'peers/wsjtx',
  'peers/mixed-mode',
  'peers/wsjtx-catch-up',
  'peers/jtdx',
  'install/install',
  'packages/windows-install',
  'packages/windows-radio',
  'packages/linux',
  'peers/rigctld',
  'peers/one-cable',
  'peers/fldigi-bridge',
  'peers/fldigi-bridge-contest',
  'peers/set-up',
  'peers/sound-card',
  'real-data/microphone',
  'real-data/round-trips',
  'real-data/imports',
  // Those that wait are mixed with those that compute.
  'hub/outward/broadcast',
  'bridges/mmtty/engine',
  'hub/set-up/trial',
  'decoders/rtty/error-rates',
  'hub/wsjtx/operating',
  'core/contest/shipped',
  'bad-input/fuzz',
  'hub/rig/rig',
  'hub/practice/practice',
  'decoders/rtty/decoder',
  'bridges/mmtty/relay',
  'core/contest/live-score',
  'decoders/cw/decoder',
  'bad-input/limits',
  'core/formats/read-log',
  'hub/radio/panes',
  'cli/second-start',
  'decoders/cw/hindsight',
  'bridges/fldigi/engine',
  'core/desk/plain-refusal',
  'core/contest/definition',
  'hub/recording/second-look',
  'links/xml-rpc',
  'hub/logbook/kills',
  'hub/skimmer/whole-band',
];

class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const longest = LONGEST_FIRST.flatMap((name) =>
      files.filter(({ moduleId }) => moduleId.endsWith(`/test/${name}.test.ts`)),
    );
    return [...longest, ...(await super.sort(files.filter((file) => !longest.includes(file))))];
  }
}

export default defineConfig({
  test: {
    sequence: { sequencer: LongestFirst },
    projects: [
      {
        plugins: [compiledSource],
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: [...OWN_SUITES.map((suite) => `test/${suite}/**`), ...mocking],
          provide: { runsHere: true },
          env: scratchInMemory(),
          execArgv: THRIFTY,
          ...PATIENCE,
          ...QUICK,
        },
      },
      // A mock takes hold only in a process that has yet to load the module, and stays there.
      { test: { name: 'unit, mocking', include: mocking, ...PATIENCE } },
      ...OWN_SUITES.map((name) => ({
        plugins: [compiledSource],
        test: {
          name,
          ...(name === 'real-data' && { provide: { runsHere: true }, execArgv: THRIFTY }),
          include: [`test/${name}/**/*.test.ts`],
          ...PATIENCE,
          ...QUICK,
        },
      })),
    ],
  },
});
