import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { addOrigin, HAMLIB_PROGRAMS } from './hamlib.js';
import { copy, download, PackageError, unpack } from './tools.js';

const VERSION = '4.7.2';
const RELEASE = `hamlib-w64-${VERSION}`;
const ZIP = `https://github.com/Hamlib/Hamlib/releases/download/${VERSION}/${RELEASE}.zip`;
const ZIP_SHA256 = '8553bc6c5c6032e8debf99c017e98f58fed7e07e7c25d04815dc3e8bbe3304c7';
const TEXTS = ['AUTHORS', 'COPYING', 'COPYING.LIB', 'LICENSE', 'README.w64-bin'];

/** The libraries that its makers put beside it. */
const LIBRARIES = {
  libusb:
    'libusb is under the LGPL 2.1, whose text is in ../../hamlib/COPYING.LIB.txt. Its source is at https://libusb.info',
  libwinpthread:
    'winpthreads is part of MinGW-w64, under the MIT and BSD licences. Its source and notices are at https://www.mingw-w64.org',
  libgcc:
    'libgcc is under the GPL 3 with the GCC Runtime Library Exception. Its source is at https://gcc.gnu.org',
};

async function makersRelease(scratch) {
  const zip = await download(ZIP, ZIP_SHA256).catch((error) => {
    const ways = `Unpack that file and name its folder in STUNTBOX_HAMLIB, or add --without-hamlib.`;
    throw error instanceof PackageError ? new PackageError(`${error.message} ${ways}`) : error;
  });
  unpack(zip, scratch);
  return join(scratch, RELEASE);
}

/** A folder holding `bin/` and `licences/`, from Hamlib's own release for Windows. */
export async function hamlibForWindows({ scratch }) {
  const given = process.env.STUNTBOX_HAMLIB;
  const release = given || (await makersRelease(scratch));
  if (!existsSync(join(release, 'bin/rigctld.exe')))
    throw new PackageError(`${release} is not Hamlib for Windows: it has no bin/rigctld.exe.`);
  const into = join(scratch, 'hamlib');
  const dlls = readdirSync(join(release, 'bin')).filter((name) => name.endsWith('.dll'));
  for (const name of [...HAMLIB_PROGRAMS.map((program) => `${program}.exe`), ...dlls])
    copy(join(release, 'bin', name), join(into, 'bin', name));

  const origin = given
    ? 'Hamlib for Windows. `rigctld --version` gives its version.'
    : `Hamlib ${VERSION}, unchanged from ${ZIP}`;
  const licences = addOrigin(into, { isHamlib: true, lines: [origin] });
  for (const text of TEXTS) copy(join(release, `${text}.txt`), join(licences, `${text}.txt`));
  for (const dll of dlls.filter((name) => !name.startsWith('libhamlib'))) {
    const name = Object.keys(LIBRARIES).find((each) => dll.startsWith(each));
    if (!name) throw new PackageError(`Hamlib came with ${dll}, whose licence we do not know.`);
    addOrigin(into, { name, lines: [`${dll} came with Hamlib.`, LIBRARIES[name]] });
  }
  return into;
}
