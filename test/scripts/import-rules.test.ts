import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { circlesIn, faultsIn } from '../../scripts/import-rules.js';
import { library } from '../support/log-files.ts';

test.each([
  ['core/log/qso.ts', "import { x } from '../../hub/hub.ts';", 'core may not import hub'],
  ['ui/app.tsx', "const x = await import('../store/log-file.ts');", 'ui may not import store'],
  ['bridges/a/b.ts', "export * from '../../decoders/x.ts';", 'bridges may not import decoders'],
  ['core/entry/esm.ts', 'const now = Date.now();', 'core is pure'],
  [
    'hub/server/pages.ts',
    "import type { X } from '../logbook/logbook.ts';",
    "not below the hub's server",
  ],
  ['hub/spots/nodes.ts', "import { x } from '../wsjtx/bridge.ts';", "not below the hub's spots"],
  ['hub/rig/follower.ts', "import type { Hub } from '../hub.ts';", "not below the hub's rig"],
  ['hub/logbook/logbook.ts', 'const now = new Date();', 'clock is handed in'],
  ['hub/misc/x.ts', '', "none of the hub's known parts"],
  ['utils/misc.ts', '', 'none of the known folders'],
])('%s may not hold %s', (path, source, fault) => {
  expect(faultsIn(path, source)).toEqual([expect.stringContaining(fault)]);
});

test('a part of the hub may import the store, and a part below it', () => {
  const source =
    "import { x } from '../../store/log-file.ts'; import { y } from '../lists/library.ts';";
  expect(faultsIn('hub/logbook/logbook.ts', source)).toEqual([]);
});

test('no files may import in a circle, even if only types', () => {
  const sources = new Map([
    ['core/a.ts', "import { b } from './b.ts'; import { c } from './c.ts';"],
    ['core/b.ts', "import { c } from './c.ts';"],
    ['core/c.ts', ''],
  ]);
  expect(circlesIn(sources)).toEqual([]);
  sources.set('core/c.ts', "import type { B } from './b.ts';");
  expect(circlesIn(sources)).toEqual([
    expect.stringContaining('core/b.ts > core/c.ts > core/b.ts'),
  ]);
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
