import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { StoredFormat } from '../../src/core/stored-format.ts';
import { Library } from '../../src/hub/lists/library.ts';
import { DATABASE_FORMAT, versionOf } from '../../src/store/log-database.ts';
import { Database } from '../../src/store/sqlite.ts';
import { type JsonFormat, readVersionedJson } from '../../src/store/versioned-file.ts';
import { scratchFolder } from '../support/scratch.ts';
import { qso, started } from './support.ts';
import { storedIn } from '../support/stored.ts';

const NEWER = 'a newer Stuntbox wrote it';

function everyFileIn(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return names
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => [name, readFileSync(join(folder, name), 'base64')]);
}

test('when the format gains a step, a log is backed up and then taken through it', () => {
  const first = started();
  first.add(qso(1));
  first.logbook.close();
  const next = new StoredFormat<Database>([(db) => db.exec('CREATE TABLE awards (id)')], {
    oldest: 2,
  });
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(DATABASE_FORMAT, 'version', 'get').mockReturnValue(next.version);
  vi.spyOn(DATABASE_FORMAT, 'upgraded').mockImplementation((db, from) => next.upgraded(db, from));

  const { logbook, told, database } = started(first.data);
  expect([logbook.log.qsos, told]).toEqual([[qso(1)], []]);
  logbook.close();
  const migrated = new Database(database);
  expect([versionOf(migrated), migrated.prepare('SELECT * FROM awards').all()]).toEqual([3, []]);
  migrated.close();
  const backup = new Database(readFileSync(`${database}.version-2.backup-1`));
  expect(versionOf(backup)).toBe(2);
  expect(backup.prepare('SELECT id FROM records').pluck().all()).toEqual(['qso-1']);
});

test('a log from before the first release is refused, and nothing is changed', () => {
  const first = started();
  first.logbook.close();
  new Database(first.database).exec('PRAGMA user_version = 1').close();
  const before = everyFileIn(first.data);
  const { logbook, told } = started(first.data);
  const refusal = expect.stringContaining('from before the first release');
  expect([logbook.isOpen, told]).toEqual([false, [refusal]]);
  expect(logbook.shelf.summaries()).toMatchObject([{ problem: refusal }]);
  expect(everyFileIn(first.data)).toEqual(before);
});

test('an older JSON file is backed up, and then taken through each later step once', () => {
  const file = join(scratchFolder(), 'settings.json');
  const old = '{"version":2,"steps":""}';
  writeFileSync(file, old);
  const format: JsonFormat = new StoredFormat(
    ['a', 'b', 'c'].map((step) => (data: Record<string, unknown>) => ({
      steps: String(data.steps) + step,
    })),
  );
  expect(readVersionedJson(file, format)).toEqual({ steps: 'bc' });
  expect(readVersionedJson(file, format)).toEqual({ steps: 'bc' });
  expect(readFileSync(`${file}.version-2.backup-1`, 'utf8')).toBe(old);
});

test("a newer release's settings stop the start, and nothing is changed", () => {
  const { data, logbook } = started();
  logbook.close();
  writeFileSync(join(data, 'settings.json'), '{"version":99,"stations":[]}');
  const before = everyFileIn(data);
  expect(() => storedIn(data, () => {})).toThrow(`settings.json: ${NEWER}`);
  expect(everyFileIn(data)).toEqual(before);
});

test.each<[string, (log: ReturnType<typeof started>) => void]>([
  ['database', ({ database }) => new Database(database).exec('PRAGMA user_version = 99').close()],
  ['journal', ({ journal }) => writeFileSync(journal, 'Stuntbox journal\t99\nanother form\n')],
])('a log whose %s is from a newer release is not opened, rebuilt or changed', (_, renew) => {
  const first = started();
  first.add(qso(1));
  first.logbook.close();
  renew(first);
  const before = everyFileIn(first.data);
  const { logbook, told } = started(first.data);
  expect([logbook.isOpen, told]).toEqual([false, [expect.stringContaining(NEWER)]]);
  expect(everyFileIn(first.data)).toEqual(before);
});

test("a newer release's contest file is refused as such, and an upload does not replace it", () => {
  const data = scratchFolder();
  const [file, text] = [join(data, 'contests', 'club.yaml'), 'version: 2\nid: CLUB\nrobots: 3\n'];
  mkdirSync(join(data, 'contests'));
  writeFileSync(file, text);
  const library = new Library(data);
  expect(library.problems()).toEqual([expect.stringContaining(`club.yaml: ${NEWER}`)]);
  library.addFile('club.yaml', Buffer.from('id: CLUB\nname: Club night\nextends: ARRL-RTTY\n'));
  expect([library.contest('CLUB').name, readFileSync(file, 'utf8')]).toEqual(['Club night', text]);
});
