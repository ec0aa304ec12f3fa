import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { stuntbox } from '../support/command.ts';
import { realData } from '../support/real-data.ts';

/** These logs give their bonus and factor only in prose. */
const DECLARED: Record<string, string[]> = {
  'wfd_2022_k2sul.log': ['--bonus', '1500'],
  'wfd_2018_w6rek.log': ['--factor', '2'],
};

const logs = readFileSync(realData('cabrillo', 'expected.tsv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => {
    const [file = '', , , qsos, , , score] = line.split('\t');
    return { file, qsos: Number(qsos), score: Number(score) };
  });

test('there are 37 logs', () => {
  expect(logs).toHaveLength(37);
});

test.each(logs)('$file scores $score', async ({ file, qsos, score }) => {
  const { stdout } = await stuntbox(
    'score',
    realData('cabrillo', file),
    '--json',
    ...(DECLARED[file] ?? []),
  );
  expect(JSON.parse(stdout)).toMatchObject({ qsos, score });
});

test.each([
  ['DEMO-RTTY.udc', /DEMO\.sec is missing/],
  ['FTMIX.udc', /GRID is unverified/],
  ['ok1wc.udc', /^$/],
  ['SSBLIGA.UDC', /DupeSqslString \(line 57\)/],
])('%s loads, and says what it lacks', async (file, notes) => {
  const { code, stderr } = await stuntbox('contests', 'check', realData('udc', file));
  expect(code).toBe(0);
  expect(stderr).toMatch(notes);
  expect(stderr.includes('.sec is missing')).toBe(file === 'DEMO-RTTY.udc');
});
