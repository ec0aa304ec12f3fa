import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stuntbox } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';

const MINE = `id: MINE
name: Mine
extends: ARRL-RTTY
sample: 'QSO: 14085 RY 2024-01-06 1801 W9XYZ 599 IL K1ABC 599 MA'
examples:
  - me: W9XYZ IL
    qsos:
      - { qso: 20m K1ABC 599 MA, points: 1 }
    score: 1
`;

function saved(text: string) {
  const file = join(scratchFolder(), 'mine.yaml');
  writeFileSync(file, text);
  return file;
}

test('contests lists ids and names', async () => {
  const { stdout } = await stuntbox('contests', '--json');
  expect(JSON.parse(stdout)).toContainEqual({ id: 'ARRL-RTTY', name: 'ARRL RTTY Roundup' });
});

test('contests check runs the examples and the sample line', async () => {
  expect(await stuntbox('contests', 'check', saved(MINE))).toEqual({
    code: 0,
    stdout: 'MINE (Mine) is valid, and passed 1 example and the sample line.\n',
    stderr: '',
  });
});

test.each([
  ['points: 1', 'points: 2', 'line 8: "20m K1ABC 599 MA" gives points: 1, but the example says 2.'],
  ['2024-01-06', '2024-01-13', "line 4: the sample is flagged: Outside the contest's dates."],
  ['IL K1ABC 599 MA', 'IL VE2AB 599 PQ', 'line 4: the sample would be written as'],
  ['IL K1ABC 599 MA', 'IL K1ABC 599 MA 5 EXTRA', 'line 4: in the sample, the received exchange'],
  ['name:', 'nmae:', 'line 2: "nmae" is not a key'],
])('contests check fails when %s is %s', async (right, wrong, message) => {
  const { code, stdout, stderr } = await stuntbox(
    'contests',
    'check',
    saved(MINE.replace(right, wrong)),
  );
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toContain(`mine.yaml, ${message}`);
});

test('contests tells of the one that is named, and offers the generic logs when none is', async () => {
  const { stdout } = await stuntbox('contests', 'field', 'day');
  expect(stdout).toMatch(
    /^ARRL Field Day \(ARRL-FD\)\n[^]*Categories +Up to 100 W[^]*fdentry.php by \w+ \d+ Jul 20/,
  );
  expect(await stuntbox('contests', 'zzyzx')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('GENERAL'),
  });
});
