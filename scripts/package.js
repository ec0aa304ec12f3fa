import { existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from './build.js';
import { fail, install } from './install.js';
import { TARGETS } from './package/targets.js';
import { inScratchFolder, PackageError } from './package/tools.js';
import { MAIN, ROOT } from './run.js';

const USAGE = `Usage: npm run package -- TARGET [OPTIONS]

TARGET is one of ${Object.keys(TARGETS).join(', ')}.

  --out FOLDER   write there, and not in release/
  --as VERSION   give the package another version, to try an upgrade
  --quick        compress lightly
  --no-build     pack dist/ as it is
  --makers       take Node from its makers, and not from conda-forge
  --without-hamlib   for Windows, where its makers cannot be reached`;

const OPTIONS = {
  out: { type: 'string', default: join(ROOT, 'release') },
  as: { type: 'string' },
  quick: { type: 'boolean', default: false },
  'no-build': { type: 'boolean', default: false },
  makers: { type: 'boolean', default: false },
  'without-hamlib': { type: 'boolean', default: false },
};

function readArguments() {
  try {
    const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
    if (positionals.length !== 1 || !Object.hasOwn(TARGETS, positionals[0])) fail(USAGE);
    return { ...values, target: TARGETS[positionals[0]] };
  } catch (error) {
    return fail(`${error.message}\n\n${USAGE}`);
  }
}

const {
  target,
  out,
  as,
  quick,
  makers,
  'no-build': noBuild,
  'without-hamlib': withoutHamlib,
} = readArguments();
if (withoutHamlib && target.os !== 'win32') fail(USAGE);
const version = as ?? JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version;
if (!/^\d+\.\d+\.\d+(-[a-z\d.]+)?$/.test(version))
  fail(`A version is like 1.2.3 or 1.2.3-beta.1, and ${version} is not.`);
if (!noBuild) {
  install({ withTestTools: false });
  if (!build()) fail('The build failed.');
}
if (!existsSync(MAIN)) fail('Nothing is built. Leave out --no-build.');

const output = resolve(out, `stuntbox-${version}-${target.name}`);
mkdirSync(out, { recursive: true });
try {
  const { pack } = await target.packer();
  const files = await inScratchFolder((scratch) =>
    pack({ target, version, output, scratch, quick, makers, withoutHamlib }),
  );
  for (const file of files)
    console.log(`${relative('.', file)}  ${(statSync(file).size / 1e6).toFixed(1)} MB`);
} catch (error) {
  if (!(error instanceof PackageError)) throw error;
  fail(`The ${target.name} package was not made. ${error.message}`);
}
