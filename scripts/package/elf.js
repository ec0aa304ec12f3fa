import { filesIn, must } from './tools.js';

const GLIBC = /^(ld-linux.*|lib(c|m|dl|pthread|rt|util|resolv))\.so/;

function readelf(args, cwd) {
  return must('readelf', args, { cwd, env: { ...process.env, LC_ALL: 'C' } });
}

export function debianCpu({ cpu }) {
  return cpu === 'x64' ? 'amd64' : cpu;
}

/** What a Linux binary loads, apart from glibc, which must be the system's own. */
export function librariesOf(file) {
  const needed = readelf(['--dynamic', file]).matchAll(/\(NEEDED\).*\[(.+)\]/g);
  return [...needed].map(([, name]) => name).filter((name) => !GLIBC.test(name));
}

/** The newest version of glibc that any binary of a staged folder asks for. */
export function glibcNeeded(folder) {
  const binaries = filesIn(folder).filter((path) => /^bin\/(node|.*\/.*)$|\.node$/.test(path));
  const versions = readelf(['--version-info', ...binaries], folder).matchAll(/GLIBC_2\.(\d+)/g);
  return `2.${Math.max(...[...versions].map(([, minor]) => Number(minor)))}`;
}
