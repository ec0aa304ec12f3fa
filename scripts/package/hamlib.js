import { basename, join } from 'node:path';
import { copy, write } from './tools.js';

export const HAMLIB_PROGRAMS = ['rigctld', 'rotctld'];

/** Its libraries are named here, and not in the launcher, so that the browser never sees them. */
export function addHamlibProgram({ os }, file, into) {
  const name = basename(file);
  const variable = os === 'darwin' ? 'DYLD_LIBRARY_PATH' : 'LD_LIBRARY_PATH';
  const starter = `#!/bin/sh\n${variable}="\${0%/*}/hamlib:\${0%/*}/lib" exec "\${0%/*}/hamlib/${name}" "$@"\n`;
  write(join(into, 'bin', name), starter);
  copy(file, join(into, 'bin/hamlib', name));
}

/** Writes where a part came from, and returns the folder for its licence. */
export function addOrigin(into, { name, isHamlib, lines }) {
  const folder = join(into, 'licences', isHamlib ? 'hamlib' : `libraries/${name}`);
  const makers = isHamlib
    ? ["Its makers' source is at https://github.com/Hamlib/Hamlib/releases"]
    : [];
  write(join(folder, 'SOURCE.txt'), `${[...lines, ...makers].join('\n')}\n`);
  return folder;
}
