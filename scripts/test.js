import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { build } from './build.js';
import { fail, install } from './install.js';
import { lint } from './lint.js';
import { ROOT, runTool } from './run.js';
import { prepareSuites } from './suites.js';

const filesPerCore = (count) => Math.min(count * availableParallelism(), 8);

/** The suites not named run real programs, one file at a time. */
const FILES_AT_ONCE = {
  // These two spend half their time waiting.
  unit: filesPerCore(2),
  'real-data': filesPerCore(2),
  // A page plays sound in real time, and one that is starved of a core stops sending.
  browser: filesPerCore(1),
};

const times = [];

function timed(name, work) {
  const startMs = performance.now();
  const result = work();
  times.push(`${name} ${Math.round((performance.now() - startMs) / 1000)} s`);
  return result;
}

function failuresIn({ name: file, message, assertionResults }) {
  const tests = assertionResults
    .filter(({ status }) => status === 'failed')
    .map(({ fullName, failureMessages }) => `${fullName}\n${failureMessages[0].slice(0, 1200)}`);
  return [message, ...tests].filter(Boolean).map((text) => `${relative(ROOT, file)}: ${text}`);
}

function runSuite(name) {
  const folder = mkdtempSync(join(tmpdir(), 'stuntbox-results-'));
  const file = join(folder, 'results.json');
  const workers = `--maxWorkers=${FILES_AT_ONCE[name] ?? 1}`;
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${file}`];
  const succeeded = runTool('vitest', ['run', '--project', `${name}*`, workers, ...reporters]);
  const results = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  rmSync(folder, { recursive: true });
  // A file that does not load, or an error outside any test, fails no test by name.
  const failed = Math.max(results.numFailedTests ?? 0, succeeded ? 0 : 1);
  const failures = (results.testResults ?? []).flatMap(failuresIn);
  if (failed > 0 && failures.length === 0) failures.push(`${name}: an error outside any test`);
  return { passed: results.numPassedTests ?? 0, failed, failures };
}

install();
if (!timed('build', build)) fail('The build failed.\n0 passed, 1 failed');
const suites = await prepareSuites();
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(suites, name));
if (unknown) fail(`There is no suite ${unknown}; there are ${Object.keys(suites).join(', ')}.`);

const linted = timed('lint', lint);
const tallies = [{ ...linted, failures: linted.failed > 0 ? ['npm run lint'] : [] }];
const leftOut = [];
for (const [name, remedy] of Object.entries(suites)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  if (remedy) leftOut.push(`The ${name} suite was left out. To run it: ${remedy}`);
  else tallies.push(timed(name, () => runSuite(name)));
}
// Again at the end, which is all that some CI services keep of a long log.
for (const failure of tallies.flatMap(({ failures }) => failures)) console.log(`FAILED ${failure}`);
for (const line of leftOut) console.log(line);
if (process.env.CI && leftOut.length > 0) {
  console.log('Under CI nothing may be left out.');
  tallies.push({ passed: 0, failed: leftOut.length });
}

console.log(`Time taken: ${times.join(', ')}.`);
const sum = (count) => tallies.reduce((total, tally) => total + tally[count], 0);
console.log(`${sum('passed')} passed, ${sum('failed')} failed`);
process.exitCode = sum('failed') > 0 ? 1 : 0;
