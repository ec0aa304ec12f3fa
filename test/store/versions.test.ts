import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { StoredFormat } from '../../src/core/stored-format.ts';
import { Library } from '../../src/hub/library/library.ts';
import { openOffice } from '../../src/hub/office.ts';
import { type JsonFormat, readVersionedJson } from '../../src/store/versioned-file.ts';
import { scratchFolder } from '../support/command.ts';
import { qso, started } from './support.ts';

const NEWER = 'a newer Stuntbox wrote it';

function everyFileIn(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return names
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => [name, readFileSync(join(folder, name), 'base64')]);
}

function firstFormatLog() {
  const data = scratchFolder();
  mkdirSync(join(data, 'logs'));
  writeFileSync(join(data, 'settings.json'), '{"version":1,"settings":{"openLog":"old"}}');
  const path = join(data, 'logs', 'old.sqlite');
  const db = new Database(path).exec(`
    CREATE TABLE records (id TEXT PRIMARY KEY, kind TEXT, fields TEXT, deleted INTEGER);
    CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT);
    CREATE TABLE shared_updates (bytes BLOB);
    PRAGMA user_version = 1;`);
  const station = { call: 'W9XYZ', sent: '', header: {} };
  db.prepare("INSERT INTO facts VALUES ('heading', ?)").run(
    JSON.stringify({ contestId: 'CQ-WPX-RTTY', station }),
  );
  for (const serial of [1, 2])
    db.prepare("INSERT INTO records VALUES (?, 'qso', ?, ?)").run(
      qso(serial).id,
      JSON.stringify(qso(serial)),
      serial - 1,
    );
  db.close();
  return { data, path };
}

test('a log in the first format is backed up, brought up to date and given a journal', () => {
  const { data, path } = firstFormatLog();
  const { logbook, told, journal } = started(data);
  expect([logbook.log.qsos, logbook.highestSerial(''), told]).toEqual([[qso(1)], 2, []]);
  expect(readFileSync(journal, 'utf8')).toContain('K1ABC');
  const backup = new Database(readFileSync(`${path}.version-1.backup-1`));
  expect(backup.pragma('user_version', { simple: true })).toBe(1);
  expect(backup.prepare('SELECT id FROM records ORDER BY id').pluck().all()).toEqual([
    'qso-1',
    'qso-2',
  ]);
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
  expect(() => openOffice(data, () => {})).toThrow(`settings.json: ${NEWER}`);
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
