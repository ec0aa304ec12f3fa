import { renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import { makeDeb } from './deb.js';
import { hamlibFromDebian } from './hamlib-debian.js';
import { addLauncher, stage } from './stage.js';
import { must, onPath, PackageError } from './tools.js';

export async function pack(job) {
  const { scratch, output, quick } = job;
  if (!onPath('dpkg-deb')) throw new PackageError('It is made on Debian or Ubuntu, with dpkg-deb.');
  const top = basename(output);
  const folder = join(scratch, top);
  await stage(job, folder, await hamlibFromDebian(job));
  addLauncher(folder);

  const archive = `${output}.tar.gz`;
  const options = ['--owner=0', '--group=0', '--numeric-owner', '--sort=name'];
  must('tar', [...options, '-I', `gzip -${quick ? 1 : 9}`, '-cf', `${archive}.part`, top], {
    cwd: scratch,
  });
  makeDeb(job, folder, `${output}.deb.part`);
  const files = [archive, `${output}.deb`];
  for (const file of files) renameSync(`${file}.part`, file);
  return files;
}
