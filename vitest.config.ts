import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const OWN_SUITES = ['browser', 'install', 'peers', 'real-data'];
const ON_THE_JOINED_PROGRAM = ['browser', 'real-data'];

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

/** Files share a process, which loads the modules once and keeps one browser. */
const QUICK = {
  isolate: false,
  unstubEnvs: true,
  unstubGlobals: true,
  setupFiles: 'test/support/between-files.ts',
  globalSetup: 'test/support/joined-program.ts',
};

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: [...OWN_SUITES.map((suite) => `test/${suite}/**`), ...mocking],
          provide: { hubsRunHere: true },
          ...PATIENCE,
          ...QUICK,
        },
      },
      // A mock takes hold only in a process that has yet to load the module, and stays there.
      { test: { name: 'unit, mocking', include: mocking, ...PATIENCE } },
      ...OWN_SUITES.map((name) => ({
        test: {
          name,
          include: [`test/${name}/**/*.test.ts`],
          ...PATIENCE,
          ...(ON_THE_JOINED_PROGRAM.includes(name) && QUICK),
        },
      })),
    ],
  },
});
