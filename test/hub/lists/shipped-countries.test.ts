import { readFileSync } from 'node:fs';
import { BIGCTY, parseCountryFile } from '@ham2k/lib-country-files';
import { expect, test } from 'vitest';
import { ctyDatOf } from '../../../scripts/country-file.js';
import { readCty } from '../../../src/core/callsign/cty-file.ts';
import { library } from '../../support/log-files.ts';

test('what ships is what the package holds, with its date', () => {
  const { text, date, entities } = library.countries();
  expect(text).toBe(ctyDatOf(BIGCTY));
  expect(BIGCTY.exact).toHaveProperty(`VER${date?.replaceAll('-', '')}`);
  expect(entities).toHaveLength(346);
  expect(readFileSync('data/ham2k.LICENSE', 'utf8')).toContain('Permission is hereby granted');
});

test('a whole cty.dat loses no entity, prefix, call or zone on its way through the package', () => {
  const original = readFileSync('data/cty-2023.dat', 'utf8');
  // The package is made from cty.csv, which has the same entries.
  const rows = original
    .split(';')
    .slice(0, -1)
    .map((entry) => {
      const [name, cq, itu, continent, lat, lon, hours, prefix, aliases] = entry
        .split(':')
        .map((part) => part.trim());
      const heading = [prefix, name.replaceAll(',', ''), 0, continent, cq, itu, lat, lon, hours];
      return `${heading.join()},${aliases.replace(/,\s*/g, ' ')};`;
    });
  const read = (text: string) => readCty(text.replace('Nova,', 'Nova'), 'cty.dat');
  const [before, after] = [read(original), read(ctyDatOf(parseCountryFile(rows.join('\n'))))];
  const sorted = (map: Map<string, object>) => [...map].map((one) => JSON.stringify(one)).sort();
  expect(after.entities).toEqual(before.entities);
  expect(sorted(after.prefixes).join('\n')).toBe(sorted(before.prefixes).join('\n'));
  expect(sorted(after.calls).join('\n')).toBe(sorted(before.calls).join('\n'));
});
