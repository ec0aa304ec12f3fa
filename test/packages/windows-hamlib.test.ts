import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { filesIn, write } from '../../scripts/package/tools.js';
import { hamlibForWindows } from '../../scripts/package/windows-hamlib.js';
import { scratchFolder } from '../support/scratch.ts';

/** As Hamlib's own build script lays out its zip. */
const RELEASE = [
  ...['rigctl', 'rigctld', 'rotctld', 'ampctld'].map((name) => `bin/${name}.exe`),
  ...['hamlib-4', 'usb-1.0', 'gcc_s_seh-1', 'winpthread-1'].map((name) => `bin/lib${name}.dll`),
  ...['AUTHORS', 'COPYING', 'COPYING.LIB', 'LICENSE', 'README.w64-bin'].map(
    (name) => `${name}.txt`,
  ),
  'include/hamlib/rig.h',
];

function takeHamlib(files: string[]) {
  const release = scratchFolder();
  for (const file of files) write(join(release, file), file);
  vi.stubEnv('STUNTBOX_HAMLIB', release);
  return hamlibForWindows({ scratch: scratchFolder() });
}

test("the two daemons are taken from Hamlib's release, with their libraries and licences", async () => {
  expect(filesIn(await takeHamlib(RELEASE))).toEqual([
    'bin/libgcc_s_seh-1.dll',
    'bin/libhamlib-4.dll',
    'bin/libusb-1.0.dll',
    'bin/libwinpthread-1.dll',
    'bin/rigctld.exe',
    'bin/rotctld.exe',
    'licences/hamlib/AUTHORS.txt',
    'licences/hamlib/COPYING.LIB.txt',
    'licences/hamlib/COPYING.txt',
    'licences/hamlib/LICENSE.txt',
    'licences/hamlib/README.w64-bin.txt',
    'licences/hamlib/SOURCE.txt',
    'licences/libraries/libgcc/SOURCE.txt',
    'licences/libraries/libusb/SOURCE.txt',
    'licences/libraries/libwinpthread/SOURCE.txt',
  ]);
});

test('a folder that is not Hamlib, or has a library of unknown licence, is refused', async () => {
  await expect(takeHamlib(['LICENSE.txt'])).rejects.toThrow('it has no bin/rigctld.exe');
  await expect(takeHamlib([...RELEASE, 'bin/libindi.dll'])).rejects.toThrow('libindi.dll');
});
