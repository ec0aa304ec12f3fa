import { mkdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { BundledContests } from '../../../src/hub/lists/bundled-contests.ts';
import { indexedSummaries } from '../../../src/hub/lists/contest-index.ts';
import { scratchFolder } from '../../support/scratch.ts';

const FILES = {
  'src/core/contest/summary.ts': '',
  'contests/families/base.yaml':
    'dates: 1 Jul\nbands: [40m]\nmodes: [CW]\nexchange: [{ name: lake, list: lakes }]\n',
  'contests/lists/lakes.yaml': 'ERI HUR',
  'contests/a.yaml': 'id: A\nname: First\nextends: BASE\n',
  'contests/b.yaml': 'id: B\nname: Second\nextends: A\n',
  'contests/c.yaml': 'id: C\nname: Third\nbands: [40m]\nmodes: [SSB]\nexchange: [rst]\n',
};

function built() {
  const root = scratchFolder();
  let seconds = 1e9;
  const save = (name: string, text: string) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
    utimesSync(join(root, name), ++seconds, seconds);
  };
  const start = () => {
    const bundled = new BundledContests(root);
    const read = vi.spyOn(bundled, 'read');
    const summaries = indexedSummaries(bundled);
    return { summaries, parsed: [...new Set(read.mock.calls.flat())] };
  };
  for (const [name, text] of Object.entries(FILES)) save(name, text);
  new BundledContests(root).writeBuilt();
  start();
  return { root, save, start };
}

test('once it is built, the list is had without parsing a contest', () => {
  const { summaries, parsed } = built().start();
  expect(summaries.map(({ name }) => name)).toEqual(['First', 'Second', 'Third']);
  expect(parsed).toEqual([]);
});

test('an edit of the same length shows at once, in the contests that extend the file too', () => {
  const { save, start } = built();
  save(
    'contests/families/base.yaml',
    FILES['contests/families/base.yaml'].replace('1 Jul', '2 Aug'),
  );
  const { summaries, parsed } = start();
  expect(summaries.map(({ dates }) => dates)).toEqual(['2 Aug', '2 Aug', undefined]);
  expect(parsed).toEqual(['a.yaml', 'b.yaml']);
  expect(start().parsed).toEqual([]);
});

test('files that are added and removed show at once', () => {
  const { root, save, start } = built();
  rmSync(join(root, 'contests/c.yaml'));
  save('contests/d.yaml', 'id: D\nname: Fourth\nextends: A\n');
  expect(start().summaries.map(({ id }) => id)).toEqual(['A', 'B', 'D']);
});

test('an installed package uses its index though its files have new times, and never writes it', () => {
  const { root, save, start } = built();
  for (const [name, text] of Object.entries(FILES)) save(name, text);
  rmSync(join(root, 'src'), { recursive: true });
  expect(start().parsed).toEqual([]);
  const index = () => readFileSync(join(root, 'dist/contests/_index.json'), 'utf8');
  const before = index();
  save('contests/c.yaml', FILES['contests/c.yaml'].replace('Third', 'Renamed'));
  expect([start().summaries[2]?.name, index()]).toEqual(['Renamed', before]);
});

test.each(['', '{"a.yaml":', 'null'])('an index that holds only %j is made again', (text) => {
  const { save, start } = built();
  save('dist/contests/_index.json', text);
  expect(start().summaries).toHaveLength(3);
});

test('a contest is loaded as it was built, until its list or the code that parses it changes', () => {
  const { root, save } = built();
  const path = 'dist/contests/b.json';
  save(path, readFileSync(join(root, path), 'utf8').replace('Second', 'As built'));
  const loaded = () => new BundledContests(root).contest('B');
  expect(loaded()?.name).toBe('As built');
  save('contests/lists/lakes.yaml', 'ERI ONT');
  expect(loaded()).toMatchObject({ name: 'Second', lists: { lakes: 'ERI ONT' } });
  save('contests/lists/lakes.yaml', FILES['contests/lists/lakes.yaml']);
  expect(loaded()?.name).toBe('As built');
  save('src/core/contest/definition/schema.ts', '');
  expect(loaded()?.name).toBe('Second');
});
