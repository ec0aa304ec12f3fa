import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { debianCpu, librariesOf } from './elf.js';
import { addHamlibProgram, addOrigin, HAMLIB_PROGRAMS } from './hamlib.js';
import { nodeFor } from './node.js';
import {
  cached,
  copy,
  filesIn,
  inScratchFolder,
  must,
  PackageError,
  textOf,
  write,
} from './tools.js';

const COMMON_LICENCES = '/usr/share/common-licenses';

/** Hamlib and all that it depends on. With lists of its own, apt needs no root and changes nothing. */
function fetchDebs(target, cwd) {
  for (const folder of ['lists', 'archives'])
    mkdirSync(join(cwd, folder, 'partial'), { recursive: true });
  write(join(cwd, 'status'), '');
  // They would tidy this computer's own caches.
  const hooks = ['Pre-Invoke', 'Post-Invoke', 'Post-Invoke-Success'];
  write(join(cwd, 'no-hooks'), hooks.map((hook) => `#clear APT::Update::${hook};\n`).join(''));
  const apart = [
    `Dir::State::Lists=${join(cwd, 'lists')}`,
    `Dir::State::status=${join(cwd, 'status')}`,
    `Dir::Cache=${cwd}`,
    'Dir::Cache::archives=archives',
    `APT::Architecture=${debianCpu(target)}`,
    `APT::Architectures=${debianCpu(target)}`,
    'Debug::NoLocking=true',
  ].flatMap((option) => ['-o', option]);
  // It fails if any of this computer's sources does, and we need only one.
  const { stderr } = spawnSync('apt-get', [...apart, '-c', join(cwd, 'no-hooks'), 'update'], {
    encoding: 'utf8',
  });
  try {
    must('apt-get', [
      ...apart,
      'install',
      '--download-only',
      '--yes',
      '--no-install-recommends',
      'libhamlib-utils',
    ]);
  } catch (error) {
    throw new PackageError(`apt could not fetch Hamlib. ${error.message}\n${stderr ?? ''}`);
  }
  const names = readdirSync(join(cwd, 'archives')).filter((name) => name.endsWith('.deb'));
  return names.map((name) => join(cwd, 'archives', name));
}

function unpackDeb(deb, root) {
  const format = '--showformat=${Package} ${source:Package} ${source:Version}';
  const [name, source, version] = must('dpkg-deb', ['--show', format, deb]).split(' ');
  const listed = must('dpkg-deb', ['--vextract', deb, root]).split('\n');
  return { name, source, version, files: listed };
}

function addLicence({ name, source, version }, root, system, into) {
  const folder = addOrigin(into, {
    name: source,
    isHamlib: source === 'hamlib',
    lines: [
      `${source} ${version}, unchanged from ${system}.`,
      `There, this fetches its source: apt-get source ${source}=${version}`,
    ],
  });
  copy(join(root, 'usr/share/doc', name, 'copyright'), join(folder, 'copyright'));
  // Debian's copyright files leave out the long licences, and say where it keeps them.
  const copyright = readFileSync(join(folder, 'copyright'), 'utf8');
  for (const [, licence] of copyright.matchAll(/common-licenses\/([\w.-]*\w)/g))
    if (existsSync(join(COMMON_LICENCES, licence)))
      copy(join(COMMON_LICENCES, licence), join(folder, licence));
}

/** A folder holding `bin/` and `licences/`, from the Debian or Ubuntu that this computer runs. */
export async function hamlibFromDebian(job) {
  const { target } = job;
  // Node's C++ library serves Hamlib too, and unlike Debian's it runs on an older glibc.
  const withNode = filesIn(join(await nodeFor(job), 'bin')).map((path) => basename(path));
  const [, system] = /^PRETTY_NAME="?([^"\n]*)/m.exec(readFileSync('/etc/os-release', 'utf8'));
  return cached(
    `hamlib-${target.name}`,
    [system, withNode, textOf('hamlib.js', 'hamlib-debian.js')],
    (into) =>
      inScratchFolder((scratch) => {
        console.error(`Fetching Hamlib from ${system}.`);
        const root = join(scratch, 'root');
        const parts = fetchDebs(target, scratch).map((deb) => unpackDeb(deb, root));
        const used = new Set();
        const find = (name) => {
          const isIt = (path) => basename(path) === name && /\/(bin|lib)\//.test(path);
          const part = parts.find(({ files }) => files.some(isIt));
          if (!part) throw new PackageError(`Hamlib's packages came without ${name}.`);
          used.add(part);
          return join(root, part.files.find(isIt));
        };
        const addLibraries = (file) => {
          for (const name of librariesOf(file)) {
            const to = join(into, 'bin/hamlib', name);
            if (existsSync(to) || withNode.includes(name)) continue;
            copy(find(name), to);
            addLibraries(to);
          }
        };
        for (const program of HAMLIB_PROGRAMS.map(find)) {
          addHamlibProgram(target, program, into);
          addLibraries(program);
        }
        for (const part of used) addLicence(part, root, system, into);
      }),
  );
}
