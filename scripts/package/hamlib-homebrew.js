import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { addHamlibProgram, addOrigin, HAMLIB_PROGRAMS } from './hamlib.js';
import { copy, must, onPath, PackageError } from './tools.js';

/** Those that are not part of macOS. */
function librariesOf(file) {
  const paths = [...must('otool', ['-L', file]).matchAll(/^\t(.+) \(compatibility/gm)].map(
    ([, path]) => path,
  );
  return paths.filter((path) => !/^\/(usr\/lib|System)\//.test(path));
}

/** A keg is Cellar/NAME/VERSION, and Homebrew puts the licence files at its top. */
function addLicence(keg, into) {
  const name = basename(dirname(keg));
  const folder = addOrigin(into, {
    name,
    isHamlib: name === 'hamlib',
    lines: [
      `${name} ${basename(keg)}, unchanged from Homebrew. The formula beside this file says where its source is.`,
    ],
  });
  const licences = readdirSync(keg).filter((file) => /^(licen[cs]e|copying)/i.test(file));
  if (licences.length === 0) throw new PackageError(`${keg} holds no licence.`);
  for (const file of [...licences, `.brew/${name}.rb`])
    copy(join(keg, file), join(folder, basename(file)));
}

/** A folder holding `bin/` and `licences/`, from the Homebrew of this Mac. */
export function hamlibFromHomebrew({ target, scratch }) {
  if (!onPath('brew') || !onPath('otool') || target.cpu !== process.arch) {
    const mac = target.cpu === 'x64' ? 'an Intel Mac' : 'a Mac with an Apple processor';
    throw new PackageError(
      `Its Hamlib comes from Homebrew, so it is made on ${mac}, after \`brew install hamlib\`.`,
    );
  }
  const installed = must('brew', ['--prefix', 'hamlib']).trim();
  if (!existsSync(installed)) throw new PackageError('It needs Hamlib: run `brew install hamlib`.');
  const into = join(scratch, 'hamlib');
  const kegs = new Set();
  const addLibraries = (file) => {
    kegs.add(dirname(dirname(realpathSync(file))));
    for (const library of librariesOf(file)) {
      const to = join(into, 'bin/hamlib', basename(library));
      if (existsSync(to)) continue;
      copy(library, to);
      addLibraries(library);
    }
  };
  for (const name of HAMLIB_PROGRAMS) {
    addHamlibProgram(target, join(installed, 'bin', name), into);
    addLibraries(join(installed, 'bin', name));
  }
  for (const keg of kegs) addLicence(keg, into);
  return into;
}
