import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from './build.js';
import { mendLock } from './mend-lock.js';
import { ROOT } from './run.js';

mendLock();
// npm runs this before it packs, and when it installs from git. The compiler would leave behind
// what it once made of a file that has since gone.
rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
process.exitCode = build() ? 0 : 1;
