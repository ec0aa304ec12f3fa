import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stuntbox } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';

test('lookup gives country, zones and prefix, and no country at sea', async () => {
  const { stdout } = await stuntbox('lookup', 'f6/k1abc', 'K1ABC/MM', '--json');
  expect(JSON.parse(stdout)).toMatchObject([
    {
      call: 'F6/K1ABC',
      entity: 'France',
      prefix: 'F',
      continent: 'EU',
      cq: 14,
      itu: 27,
      wpx: 'F6',
    },
    { call: 'K1ABC/MM', entity: null, prefix: null, wpx: 'K1' },
  ]);
});

test('lookup takes another country file, and a place to beam from', async () => {
  const cty = join(scratchFolder(), 'small.dat');
  writeFileSync(cty, 'Atlantis: 8: 11: NA: 32.5: 71: 5.0: Q:\n Q;\n');
  const { stdout } = await stuntbox('lookup', 'Q1A', '--cty', cty, '--from', 'FN42');
  expect(stdout).toMatch(/^Q1A +Atlantis \(Q\), NA, CQ 8, ITU 11, WPX Q1, 180°, 1112 km\n$/);
});

test('lookup refuses what is no call', async () => {
  expect(await stuntbox('lookup', 'K1A?C')).toMatchObject({
    code: 1,
    stderr: 'stuntbox: "K1A?C" is not a call or a prefix.\n',
  });
});

test('countries installs a newer file and shows its date', async () => {
  const data = scratchFolder();
  const file = join(data, 'new.dat');
  writeFileSync(file, readFileSync('data/cty.dat', 'utf8').replace(/VER\d{8}/, 'VER20900101'));
  await stuntbox('countries', '--load', file, '--data', data);
  expect((await stuntbox('countries', '--data', data)).stdout).toContain('of 2090-01-01');
});
