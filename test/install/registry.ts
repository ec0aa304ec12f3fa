import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname, join } from 'node:path';
import { PACKAGE_ROOT } from '../../src/hub/base/package-root.ts';

/** Each lock file, and the folder that its packages are installed in. */
export const LOCKS = {
  'package-lock.json': '.',
  'deps/sqlite-for-node-20/package-lock.json': 'node_modules/.sqlite-for-node-20',
};

/** Our archives are not byte for byte the published ones. */
export function lockWithoutChecksums(file: string) {
  const text = readFileSync(join(PACKAGE_ROOT, file), 'utf8');
  return JSON.parse(text, (key, value) => (key === 'integrity' ? undefined : value));
}

function archiveOf(path: string) {
  const [folder, name] = [join(PACKAGE_ROOT, dirname(path)), basename(path)];
  const madeHere = ['node_modules', ...(name === 'better-sqlite3' ? ['build'] : [])];
  const excluded = madeHere.map((part) => `--exclude=${name}/${part}`);
  return spawn('tar', ['-cf', '-', ...excluded, name], { cwd: folder }).stdout;
}

/** A registry on loopback, which offers the packages that are installed in the checkout. */
export async function startRegistry() {
  const packages = Object.fromEntries(
    Object.entries(LOCKS).flatMap(([file, folder]) =>
      Object.entries(lockWithoutChecksums(file).packages).map(([path, entry]) => [
        `${folder}/${path}`,
        entry,
      ]),
    ),
  );
  const paths = Object.keys(packages);
  const server = createServer((request, response) => {
    const [name, archive] = decodeURIComponent(request.url!.slice(1)).split('/-/');
    const places = paths.filter((path) => path.endsWith(`/node_modules/${name}`));
    if (archive) {
      const path = places.find((each) => archive.endsWith(`${packages[each].version}.tgz`));
      if (path && existsSync(join(PACKAGE_ROOT, path))) archiveOf(path).pipe(response);
      else response.writeHead(404).end();
      return;
    }
    const releases = places.map((path) => {
      const { version } = packages[path];
      const dist = { tarball: `${url}/${name}/-/${version}.tgz` };
      return [version, { ...packages[path], dev: undefined, optional: undefined, name, dist }];
    });
    response.writeHead(releases.length > 0 ? 200 : 404, { 'content-type': 'application/json' });
    const tags = { latest: releases[0]?.[0] };
    response.end(
      JSON.stringify({ name, 'dist-tags': tags, versions: Object.fromEntries(releases) }),
    );
  }).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return url;
}
