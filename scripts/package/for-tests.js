import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { isMain, ROOT, run } from '../run.js';

/** Where test/packages finds them. */
export const TEST_PACKAGES = join(ROOT, '.package-cache', 'for-tests');

/** What to give `npm run package`, for each. */
const BUILDS = [[`linux-${process.arch}`]];

/** Before the tests, which reach no registry. It packs dist/ as it is. True if all were made. */
export function buildTestPackages() {
  rmSync(TEST_PACKAGES, { recursive: true, force: true });
  const quickly = ['--quick', '--no-build', '--out', TEST_PACKAGES];
  return BUILDS.every((words) =>
    run(process.execPath, ['scripts/package.js', ...words, ...quickly]),
  );
}

if (isMain(import.meta)) process.exitCode = buildTestPackages() ? 0 : 1;
