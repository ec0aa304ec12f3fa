import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildManual, hasTopic } from '../../scripts/manual.ts';
import { searchManual } from '../../src/core/desk/manual-search.ts';
import { scratchFolder } from '../support/scratch.ts';

const ROOT = join(import.meta.dirname, '../..');
const { pages, faults } = buildManual(join(ROOT, 'docs'));

const filesIn = (folder: string, names: RegExp) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .map((path) => String(path).replaceAll('\\', '/'))
    .filter((path) => names.test(path));

test('every page can be reached from the contents, and every link and picture leads somewhere', () => {
  expect(faults).toEqual([]);
  expect(filesIn('docs', /\.md$/).filter((path) => !pages[path])).toEqual([]);
  expect(pages['guides/rtty-roundup.md']?.isForUsers).toBe(true);
  expect(pages['development.md']?.isForUsers).toBe(false);
});

// The compiler sees to it that each panel and tab names a topic.
test('the topic of every panel, drawer tab and screen is in the manual', () => {
  const topics = filesIn('src/ui', /\.tsx?$/).flatMap(
    (path) =>
      readFileSync(join(ROOT, 'src/ui', path), 'utf8').match(
        /(?<=['"])[\w/-]+\.md(?:#[^'"]*)?(?=['"])/g,
      ) ?? [],
  );
  expect(topics.length).toBeGreaterThan(50);
  expect(topics.filter((topic) => !hasTopic(pages, topic))).toEqual([]);
});

test('a page is rendered with GitHub’s anchors, tags as text, and its dead links named', () => {
  const docs = join(scratchFolder(), 'docs');
  mkdirSync(join(docs, 'guides'), { recursive: true });
  writeFileSync(
    join(docs, '../README.md'),
    '# It\r\n\r\n## Manual\r\n\r\n[One](docs/guides/one.md)\r\n',
  );
  writeFileSync(
    join(docs, 'guides/one.md'),
    "# One\n\nEnd with <EOR>. [a](#keys-1) [b](#gone) [c](../two.md) ![d](d.png)\n\n## N1MM's `.mc` files\n\n## Keys\n\n## Keys\n",
  );
  const built = buildManual(docs);
  const { sections } = built.pages['guides/one.md']!;
  expect(sections.map(({ anchor }) => anchor)).toEqual(['one', 'n1mms-mc-files', 'keys', 'keys-1']);
  expect(sections[0]?.html).toContain(
    'End with &#60;EOR&#62;. <a href="#" data-topic="guides/one.md#keys-1">a</a>',
  );
  expect(built.faults).toEqual([
    'guides/one.md: there is no two.md',
    'guides/one.md: there is no guides/d.png',
    'guides/one.md: there is no guides/one.md#gone',
  ]);
});

test('a search wants every word, and puts a heading first and the developers’ pages last', () => {
  const passages = [
    { heading: 'Repeat CQ', text: 'A timer.', isForUsers: false },
    { heading: 'Keys', text: `${'word '.repeat(50)}Alt+R will repeat CQ.`, isForUsers: true },
    { heading: 'Repeat CQ', text: 'Press Alt+R.', isForUsers: true },
    { heading: 'Running', text: 'Call CQ.', isForUsers: true },
  ].map((passage) => ({ ...passage, title: 'Operating' }));
  expect(searchManual(passages, ' repeat  cq').map(({ excerpt }) => excerpt)).toEqual([
    'Press Alt+R.',
    expect.stringMatching(/^…(word ){1,8}Alt\+R will repeat CQ\.$/),
    'A timer.',
  ]);
});
