const linux = () => import('./linux.js');
const mac = () => import('./mac.js');
const windows = () => import('./windows.js');

/** `os` and `cpu` are Node's words, `conda` is conda-forge's and `nodeOrg` is nodejs.org's. */
const ROWS = [
  ['win-x64', 'win32', 'x64', 'win-64', 'win-x64.zip', windows],
  ['mac-arm64', 'darwin', 'arm64', undefined, 'darwin-arm64.tar.gz', mac],
  ['mac-x64', 'darwin', 'x64', undefined, 'darwin-x64.tar.gz', mac],
  ['linux-x64', 'linux', 'x64', 'linux-64', 'linux-x64.tar.gz', linux],
  ['linux-arm64', 'linux', 'arm64', 'linux-aarch64', 'linux-arm64.tar.gz', linux],
];

export const TARGETS = Object.fromEntries(
  ROWS.map(([name, os, cpu, conda, nodeOrg, packer]) => [
    name,
    { name, os, cpu, conda, nodeOrg, packer },
  ]),
);

export function programName(target, name) {
  return target.os === 'win32' ? `${name}.exe` : name;
}
