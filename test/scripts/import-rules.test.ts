import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { faultsIn } from '../../scripts/import-rules.js';
import { library } from '../support/log-files.ts';

test.each([
  ['core/log/qso.ts', "import { x } from '../../hub/hub.ts';", 'core may not import hub'],
  ['ui/app.tsx', "const x = await import('../store/log-file.ts');", 'ui may not import store'],
  ['bridges/a/b.ts', "export * from '../../decoders/x.ts';", 'bridges may not import decoders'],
  ['core/entry/esm.ts', 'const now = Date.now();', 'core is pure'],
  ['utils/misc.ts', '', 'none of the known folders'],
])('%s may not hold %s', (path, source, fault) => {
  expect(faultsIn(path, source)).toEqual([expect.stringContaining(fault)]);
});

test('the hub may import the store and read the clock', () => {
  expect(
    faultsIn('hub/log/logbook.ts', "import { x } from '../../store/log-file.ts'; Date.now();"),
  ).toEqual([]);
});

test('a contest is data: no source file names one', () => {
  const ids = library.contests().flatMap(({ id, general }) => (general ? [] : id));
  const naming = new RegExp(`(?<![\\w-])(${ids.join('|')})(?![\\w-])`);
  const source = new URL('../../src/', import.meta.url);
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /\.tsx?$/.test(file),
  );
  expect(files.filter((file) => naming.test(readFileSync(new URL(file, source), 'utf8')))).toEqual(
    [],
  );
});
