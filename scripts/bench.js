import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from './build.js';
import { fail, install } from './install.js';
import { ROOT, runTool } from './run.js';

install();
if (!build()) fail('The build failed.');
// Each runs even after another has missed its target.
const results = readdirSync(join(ROOT, 'bench'))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => runTool('tsx', [join('bench', file)]));
process.exitCode = results.every(Boolean) ? 0 : 1;
