import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { ROOT } from '../run.js';

export const CACHE = resolve(process.env.STUNTBOX_PACKAGE_CACHE || join(ROOT, '.package-cache'));

/** Something that whoever builds can put right. It is shown as a sentence, with no stack. */
export class PackageError extends Error {}

export function onPath(program) {
  const names = process.platform === 'win32' ? [`${program}.exe`, `${program}.cmd`] : [program];
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.some((folder) => names.some((name) => fs.existsSync(join(folder, name))));
}

/** Returns what the program printed. If it fails, the error has its last words. */
export function must(program, args, options = {}) {
  const usual = { encoding: 'utf8', maxBuffer: Infinity, stdio: ['ignore', 'pipe', 'pipe'] };
  const { status, error, stdout, stderr } = spawnSync(program, args, { ...usual, ...options });
  if (status === 0) return stdout;
  if (error?.code === 'ENOENT')
    throw new PackageError(`It needs ${program}, which is not installed.`);
  const said = error?.message ?? (stderr || stdout || '').trim().split('\n').slice(-20).join('\n');
  throw new PackageError(`${[program, ...args].join(' ')} failed:\n${said}`);
}

export function sha256(bytes) {
  return createHash('sha256').update(bytes).digest('hex');
}

export function write(file, text, mode = 0o644) {
  fs.mkdirSync(dirname(file), { recursive: true });
  fs.writeFileSync(file, text, { mode });
}

/** A file or a folder. Links are followed, since Windows and some archives cannot hold them. */
export function copy(from, to) {
  if (!fs.existsSync(from)) throw new PackageError(`${from} is missing.`);
  fs.cpSync(from, to, { recursive: true, dereference: true });
}

/** Relative to the folder, with forward slashes, in order. */
export function filesIn(folder) {
  return fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => !fs.lstatSync(join(folder, path)).isDirectory())
    .map((path) => path.replaceAll('\\', '/'))
    .toSorted((a, b) => (a < b ? -1 : 1));
}

export async function inScratchFolder(work) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'stuntbox-package-'));
  try {
    return await work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** For a recipe, so that a change to these scripts is never answered from the cache. */
export function textOf(...scripts) {
  return scripts.map((name) => fs.readFileSync(join(import.meta.dirname, name), 'utf8'));
}

/** A folder that `fill` makes once for each `recipe`. One that was interrupted is never used. */
export async function cached(name, recipe, fill) {
  const folder = join(CACHE, `${name}-${sha256(JSON.stringify(recipe)).slice(0, 10)}`);
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(CACHE, { recursive: true });
  const unfinished = fs.mkdtempSync(join(CACHE, 'unfinished-'));
  try {
    await fill(unfinished);
    fs.chmodSync(unfinished, 0o755);
    if (!fs.existsSync(folder)) fs.renameSync(unfinished, folder);
  } finally {
    fs.rmSync(unfinished, { recursive: true, force: true });
  }
  return folder;
}

export async function fetchBytes(url) {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(10 * 60_000) });
    if (!response.ok) throw new Error(`the answer was ${response.status}`);
    return Buffer.from(await response.arrayBuffer());
  } catch (error) {
    throw new PackageError(
      `${url} could not be fetched: ${error.cause?.message ?? error.message}.`,
    );
  }
}

export function checkHash(bytes, wanted, what) {
  const found = sha256(bytes);
  if (found === wanted) return bytes;
  throw new PackageError(`The SHA-256 of ${what} is ${found}, and should be ${wanted}.`);
}

/** Returns the path of the checked file in the cache. */
export async function download(url, hash) {
  const name = basename(url);
  const folder = await cached('download', [name, hash], async (into) => {
    console.error(`Fetching ${url}.`);
    write(join(into, name), checkHash(await fetchBytes(url), hash, url));
  });
  return join(folder, name);
}

/** A tar or zip archive. Windows has its own tar, which unlike Git's reads zip and drive letters. */
export function unpack(archive, folder) {
  fs.mkdirSync(folder, { recursive: true });
  if (process.platform === 'win32')
    must(join(process.env.SystemRoot, 'System32', 'tar.exe'), ['-xf', archive, '-C', folder]);
  else if (archive.endsWith('.zip')) must('unzip', ['-q', archive, '-d', folder]);
  else must('tar', ['-xf', archive, '--no-same-owner', '-C', folder]);
}
