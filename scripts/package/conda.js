import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { librariesOf } from './elf.js';
import { copy, inScratchFolder, must, onPath, PackageError, write } from './tools.js';

/** conda-forge's GCC libraries come with the exception to this licence, but not its text. */
const GPL_3 = '/usr/share/common-licenses/GPL-3';

function micromamba(target, words) {
  const channel = ['--override-channels', '-c', 'conda-forge', '--platform', target.conda];
  // The oldest glibc that Node runs on, so that no library asks for this computer's.
  const env = { ...process.env, CONDA_OVERRIDE_GLIBC: '2.28' };
  return JSON.parse(must('micromamba', [...words, ...channel, '--json'], { env }));
}

export function condaHas(target, version) {
  if (!target.conda || !onPath('micromamba')) return false;
  return micromamba(target, ['search', `nodejs==${version}`]).result.pkgs.length > 0;
}

function addLicence(part, into) {
  const folder = join(into, 'licences', part.name === 'nodejs' ? 'node' : `libraries/${part.name}`);
  const own = join(part.extracted_package_dir, 'info/licenses');
  const shared = part.files.filter((file) => file.startsWith('share/licenses/'));
  if (existsSync(own)) copy(own, folder);
  else if (shared.length === 0) throw new PackageError(`${part.name} came with no licence.`);
  for (const file of shared)
    copy(join(part.extracted_package_dir, file), join(folder, basename(file)));
  if (part.license.startsWith('GPL-3')) copy(GPL_3, join(folder, 'GPL-3'));
  const about = JSON.parse(
    readFileSync(join(part.extracted_package_dir, 'info/about.json'), 'utf8'),
  );
  const lines = [
    `${part.name} ${part.version} (${part.license}), build ${part.build} of conda-forge.`,
    `Its source is at ${about.dev_url ?? about.home}`,
    "The recipe for that build is in conda-forge's package of the same name.",
  ];
  write(join(folder, 'SOURCE.txt'), `${lines.join('\n')}\n`);
}

/** This Node looks for its libraries in `lib/` beside it, so nothing needs LD_LIBRARY_PATH. */
export function nodeFromConda(target, version, into) {
  console.error(`Fetching Node ${version} from conda-forge.`);
  return inScratchFolder((scratch) => {
    const prefix = join(scratch, 'node');
    micromamba(target, ['create', '--yes', '--prefix', prefix, `nodejs==${version}`]);
    const parts = readdirSync(join(prefix, 'conda-meta'))
      .filter((name) => name.endsWith('.json'))
      .map((name) => JSON.parse(readFileSync(join(prefix, 'conda-meta', name), 'utf8')));
    const used = new Set();
    const take = (path, to) => {
      if (existsSync(to)) return;
      const part = parts.find(({ files }) => files.includes(path));
      if (!part) throw new PackageError(`conda-forge's Node came without ${path}.`);
      used.add(part);
      // As it was published: the installed copy has this computer's folders written into it.
      copy(join(part.extracted_package_dir, path), to);
      if (target.os !== 'linux') return;
      // They come with tens of megabytes for debuggers.
      if (target.cpu === process.arch) must('strip', ['--strip-unneeded', to]);
      for (const name of librariesOf(to)) take(`lib/${name}`, join(into, 'bin/lib', name));
    };
    if (target.os === 'win32') take('node.exe', join(into, 'bin/node.exe'));
    else take('bin/node', join(into, 'bin/node'));
    for (const part of used) addLicence(part, into);
  });
}
