import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { TEST_PACKAGES } from '../../scripts/package/for-tests.js';
import { scratchFolder } from '../support/scratch.ts';
import { freePort } from '../support/free-port.ts';
import type { RunningHub } from '../support/hub.ts';

export const HOME = '/home/op';
const TOOLS = ['sh', 'readlink', 'dirname', 'mktemp', 'tail', 'rm', 'env'];
const GLIBC = /\/(ld-linux[^/]*|lib(c|m|dl|pthread|rt|util|resolv)\.so\.\d)$/;

const said = (program: string, ...args: string[]) =>
  execFileSync(program, args, { encoding: 'utf8' });

export function built(extension: 'tar.gz' | 'deb', version: string) {
  return join(TEST_PACKAGES, `stuntbox-${version}-linux-${process.arch}.${extension}`);
}

/** A shell, six small tools and glibc. No Node, no Hamlib, and no other library. */
function bareRoot() {
  const root = scratchFolder();
  const tools = TOOLS.map((name) => `/bin/${name}`);
  const glibc = said('dpkg', '--listfiles', 'libc6').split('\n');
  for (const file of [...tools, ...glibc.filter((path) => GLIBC.test(path))]) {
    // Debian lists some under /usr, and its programs look for them without.
    for (const place of new Set([file, file.replace(/^\/usr/, '')]))
      cpSync(said('realpath', file).trim(), join(root, place));
  }
  for (const folder of ['dev', 'proc', 'tmp', HOME, 'var/lib/dpkg/updates', 'var/lib/dpkg/info'])
    mkdirSync(join(root, folder), { recursive: true });
  const libraries = ['libc6', 'libstdc++6'].map((name) =>
    said(
      'dpkg-query',
      '--show',
      '--showformat=Package: ${Package}\nStatus: ${Status}\nVersion: ${Version}\nArchitecture: ${Architecture}\nMaintainer: -\nDescription: -\n\n',
      name,
    ),
  );
  writeFileSync(join(root, 'var/lib/dpkg/status'), libraries.join(''));
  return root;
}

/** Namespaces of the test's own, with only loopback for a network. Everything in them ends with the test. */
export async function bareComputer() {
  const root = bareRoot();
  const door = join(scratchFolder(), 'door');
  const port = await freePort();
  const boot = `ip link set lo up && mount --rbind /dev "$1/dev" && mount -t proc proc "$1/proc" || exit
    socat "UNIX-LISTEN:$2,fork" TCP:127.0.0.1:$3 2>/dev/null &
    until [ -S "$2" ]; do sleep 0.05; done; echo up; wait`;
  const flags = ['--map-root-user', '--net', '--mount', '--pid', '--fork', '--kill-child'];
  const holder = spawn('unshare', [...flags, 'sh', '-c', boot, 'sh', root, door, String(port)], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(holder, 'exit');
  // The browser is outside, and finds the hub on the port that the hub thinks it has.
  const bridge = createServer((outer) => {
    const inner = connect(door);
    for (const [from, to] of [
      [outer, inner],
      [inner, outer],
    ] as const)
      from.on('error', () => to.destroy()).pipe(to);
  }).listen(port, '127.0.0.1');
  onTestFinished(async () => {
    bridge.close();
    holder.kill('SIGKILL');
    await ended;
  });
  const [first] = await Promise.race([once(holder.stdout, 'data'), ended]);
  if (!String(first).startsWith('up')) throw new Error('The namespaces could not be made.');

  const inside = (words: string[], env: Record<string, string>) => [
    `--target=${holder.pid}`,
    ...'--user --preserve-credentials --net --mount'.split(' '),
    `--pid=/proc/${holder.pid}/ns/pid_for_children`,
    'unshare',
    `--root=${root}`,
    ...'--wd=/tmp /bin/env -i'.split(' '),
    ...Object.entries({ HOME, PATH: '/nowhere', ...env }).map(
      ([name, value]) => `${name}=${value}`,
    ),
    ...words,
  ];
  const run = (words: string[], env: Record<string, string> = {}) =>
    new Promise<{ code: number; stdout: string; stderr: string }>((resolve) => {
      execFile('nsenter', inside(words, env), (error, stdout, stderr) =>
        resolve({ code: Number(error?.code ?? 0), stdout, stderr }),
      );
    });

  async function startHub(launcher: string, ...words: string[]) {
    const flags = ['--port', String(port), '--no-open', '--wsjtx', 'off'];
    const hub = spawn('nsenter', inside([launcher, ...words, ...flags], {}));
    let stderr = '';
    hub.stderr.on('data', (text) => (stderr += text));
    const exited = once(hub, 'exit');
    const [line] = await Promise.race([once(createInterface(hub.stdout), 'line'), exited]);
    const url = /http:\S+/.exec(String(line))?.[0];
    if (!url) throw new Error(`The hub did not start: ${stderr}`);
    const api = async (method: string, path: string, body?: object) => {
      const response = await fetch(`${url}api/${path}`, { method, body: JSON.stringify(body) });
      const answer = await response.json();
      if (!response.ok) throw new Error(answer.error);
      return answer;
    };
    const stop = async () => {
      await run([launcher, 'quit']);
      await exited;
    };
    return { url, api, stop, stderr: () => stderr } as RunningHub;
  }

  return {
    root,
    run,
    startHub,
    /** On this root alone. */
    dpkg: (...words: string[]) =>
      execFileSync(
        'unshare',
        [
          '--map-root-user',
          'dpkg',
          `--root=${root}`,
          `--log=${root}/tmp/dpkg.log`,
          '--force-unsafe-io',
          '--force-bad-path',
          ...words,
        ],
        { stdio: 'pipe' },
      ),
    /** Returns the launcher, as the computer names it. */
    unpack(version: string, folder: string) {
      mkdirSync(join(root, folder), { recursive: true });
      said('tar', '-xf', built('tar.gz', version), '--no-same-owner', '-C', join(root, folder));
      return join(folder, readdirSync(join(root, folder))[0]!, 'stuntbox');
    },
    /** A shell script of that name, in /usr/bin. */
    addProgram(name: string, script: string) {
      mkdirSync(join(root, 'usr/bin'), { recursive: true });
      writeFileSync(join(root, 'usr/bin', name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    },
  };
}
