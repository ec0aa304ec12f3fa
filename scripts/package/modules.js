import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../run.js';
import { cached, copy, filesIn, must, PackageError, textOf, write } from './tools.js';

const LICENCE = /(^|\/)(licen[cs]e|copying|notice)[^/]*$/i;
const NOT_RUN = /\.([cm]?ts|map|md|c|cc|cpp|h|hh|inc|s|asm|def|gypi?|cmake|sh|html|png|flow)$/i;
const HIDDEN = /(^|\/)\./;

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** Every package that has binaries names the system and the processor in their paths. */
function isForTarget(path, { os, cpu }) {
  return path.includes(os) && path.includes(cpu) && !path.includes('musl');
}

function prune(folder, target) {
  for (const path of filesIn(folder)) {
    const unwanted = path.endsWith('.node')
      ? !isForTarget(path, target)
      : HIDDEN.test(path) || (NOT_RUN.test(path) && !LICENCE.test(path));
    if (!unwanted) continue;
    let left = join(folder, path);
    rmSync(left);
    while (readdirSync((left = dirname(left))).length === 0) rmdirSync(left);
  }
}

/** Some packages have no licence file, and say it only in their README or their manifest. */
function noticeOf(folder) {
  const { name, version, license, author } = readJson(join(folder, 'package.json'));
  const names = readdirSync(folder);
  const read = (file) => readFileSync(join(folder, file), 'utf8').trim();
  const texts = filesIn(folder)
    .filter(
      (path) => LICENCE.test(path) && !path.includes('node_modules/') && !/\.[cm]?js$/.test(path),
    )
    .map((path) => `--- ${path}\n\n${read(path)}`);
  if (texts.length === 0) {
    if (!license) throw new PackageError(`The npm package ${name} names no licence.`);
    const readme = names.find((file) => /^readme/i.test(file));
    const [, section = ''] = readme ? read(readme).split(/^#+ *licen[cs]e *$/im) : [];
    const by = author ? `, by ${author.name ?? author}` : '';
    texts.push(
      `It is published under the ${license} licence${by}, with no licence file.`,
      section.trim(),
    );
  }
  const file = `${name.replace('/', '+')}@${version}.txt`;
  return { file, text: `${[`${name} ${version}`, ...texts].join('\n\n').trim()}\n` };
}

/** A folder holding `app/node_modules/` and `licences/npm/`, from the lock file. */
export function modulesFor({ target }) {
  const { name, dependencies, optionalDependencies, overrides } = readJson(
    join(ROOT, 'package.json'),
  );
  const manifest = JSON.stringify({
    name,
    dependencies,
    optionalDependencies,
    overrides,
  });
  const lock = readFileSync(join(ROOT, 'package-lock.json'), 'utf8');
  const recipe = [manifest, lock, textOf('modules.js')];
  return cached(`modules-${target.name}`, recipe, (into) => {
    const cwd = join(into, 'app');
    write(join(cwd, 'package.json'), manifest);
    copy(join(ROOT, 'package-lock.json'), join(cwd, 'package-lock.json'));
    const system = `--os=${target.os} --cpu=${target.cpu} --libc=glibc`;
    const quietly = '--prefer-offline --no-audit --no-fund';
    // Through the shell, because npm is a batch file on Windows.
    must(
      `npm ci --prefix . --include=optional --ignore-scripts --no-bin-links ${system} ${quietly}`,
      [],
      { cwd, shell: true },
    );
    for (const path of Object.keys(
      readJson(join(cwd, 'node_modules/.package-lock.json')).packages,
    )) {
      if (!existsSync(join(cwd, path, 'package.json'))) continue;
      const { file, text } = noticeOf(join(cwd, path));
      write(join(into, 'licences/npm', file), text);
    }
    prune(join(cwd, 'node_modules'), target);
    for (const file of ['package.json', 'package-lock.json']) rmSync(join(cwd, file));
  });
}
