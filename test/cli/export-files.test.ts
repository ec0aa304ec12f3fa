import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stuntbox } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { cabrillo, sample, samplePath } from '../support/log-files.ts';

test('two bands are imported into one log, and go to a folder with the header that was given', async () => {
  const folder = scratchFolder();
  const [data, out] = [['--data', join(folder, 'data')], join(folder, 'out')];
  for (const [band, watts] of [
    ['144', '500'],
    ['432', '75'],
  ]) {
    const text = sample('september.edi').replace(
      /2409(0[78])/g,
      (_, day: string) => `2405${day === '07' ? '04' : '05'}`,
    );
    writeFileSync(
      join(folder, 'in.edi'),
      text.replace('145 MHz', band!).replace('SPowe=500', `SPowe=${watts}`),
    );
    await stuntbox('import', join(folder, 'in.edi'), ...data);
  }
  const printed = await stuntbox('export', '--to', 'edi', '--set', 'SAnte-70cm=Dish', ...data);
  expect(printed).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('2 files: 2m, 70cm'),
  });
  await stuntbox('export', '--to', 'edi', '--out', out, ...data);
  expect(readdirSync(out)).toEqual(['S50AAA-2m.edi', 'S50AAA-70cm.edi']);
  expect(readFileSync(join(out, 'S50AAA-70cm.edi'), 'ascii')).toContain(
    'SPowe=75\r\nSRXEq=\r\nSAnte=Dish\r\n',
  );
});

test('convert never writes over the file that it reads', async () => {
  const file = join(scratchFolder(), 'my.log');
  copyFileSync(samplePath('roundup.log'), file);
  expect((await stuntbox('convert', file, '--to', 'adif', '--out', file)).code).toBe(1);
  expect(readFileSync(file, 'utf8')).toBe(sample('roundup.log'));
});

test('a generic log takes the files of the contest whose name it was given, and no other’s', async () => {
  const folder = scratchFolder();
  const [data, file] = [['--data', join(folder, 'data')], join(folder, 'in.log')];
  await stuntbox('new', 'GENERIC-SERIAL', '--call', 'W9XYZ', ...data);
  await stuntbox('export', '--to', 'cabrillo', '--set', 'CONTEST=Prairie-Sprint', ...data);
  const imported = async (contest: string) => {
    writeFileSync(file, cabrillo(contest, 'QSO: 7030 CW 2024-03-02 1801 W9XYZ 599 1 K1ABC 599 7'));
    return stuntbox('import', file, ...data);
  };
  expect((await imported('OTHER-SPRINT')).stderr).toContain('It gets a log of its own');
  expect((await imported('PRAIRIE-SPRINT')).stdout).toContain('Added 1 QSOs.');
});
