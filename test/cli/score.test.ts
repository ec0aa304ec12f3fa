import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stuntbox, stuntboxAsProgram } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { sample, samplePath } from '../support/log-files.ts';

function saved(text: string) {
  const path = join(scratchFolder(), 'my.log');
  writeFileSync(path, text);
  return path;
}

const UNSCORED = '1 dupe earned nothing.\n1 X-QSO earned nothing.\n';

test('a log is scored as JSON', async () => {
  const { code, stdout, stderr } = await stuntboxAsProgram(
    'score',
    samplePath('roundup.log'),
    '--json',
  );
  expect([code, stderr]).toEqual([0, UNSCORED]);
  expect(JSON.parse(stdout)).toEqual({
    contest: 'ARRL-RTTY',
    qsos: 6,
    dupes: 1,
    points: 5,
    mults: 4,
    qtcs: 0,
    score: 20,
    claimed: 20,
  });
});

test('a bad line goes to standard error and the rest is scored as a table', async () => {
  const { code, stdout, stderr } = await stuntbox(
    'score',
    saved(sample('roundup.log').replace('0330', '9999')),
  );
  expect(code).toBe(0);
  expect(stderr).toMatch(/my\.log, line 18: "9999" is not a time/);
  expect(stdout).toMatch(/^40m +RTTY +2 +0 +2 +2$.*^Score +16\nClaimed +20$/ms);
});

test('flags supply what an ADIF file lacks', async () => {
  const file = saved(
    sample('roundup.adi').replaceAll(/<(?:CONTEST_ID|STATION_CALLSIGN|STX_STRING)\S+/g, ''),
  );
  expect((await stuntbox('score', file)).stderr).toContain(
    'names no contest; give one with --contest',
  );
  expect((await stuntbox('score', file, '--contest', 'arrl-rtty')).stderr).toContain(
    'give the call with --call',
  );
  const flags = '--contest arrl-rtty --call w9xyz --sent IL --factor 2 --bonus 100 --json'.split(
    ' ',
  );
  const { stdout, stderr } = await stuntbox('score', file, ...flags);
  expect([JSON.parse(stdout), stderr]).toMatchObject([{ score: 140, claimed: null }, UNSCORED]);
});

test('another country file changes the multipliers', async () => {
  const cty = saved('United States: 05: 08: NA: 37.60: 91.87: 5.0: K:\n    K,N,W,DL,VE;\n');
  const { stdout } = await stuntbox('score', samplePath('roundup.log'), '--cty', cty, '--json');
  expect(JSON.parse(stdout).mults).toBe(2);
});

test.each([
  [
    'an unknown contest',
    () => [saved(sample('roundup.log').replace('ARRL-RTTY', 'MOON'))],
    '"MOON" is not known',
  ],
  ['a missing file', () => ['nowhere.log'], 'nowhere.log: there is no such file'],
  ['a file of another kind', () => [samplePath('history.txt')], 'seems to be a call history'],
  [
    'a bonus that is no number',
    () => [samplePath('roundup.log'), '--bonus', 'lots'],
    'should be a number',
  ],
])('%s gets one sentence and a failure', async (_, args, cause) => {
  const { code, stdout, stderr } = await stuntbox('score', ...args());
  expect([code, stdout, stderr.trim().split('\n')]).toEqual([
    1,
    '',
    [expect.stringContaining(cause)],
  ]);
});
