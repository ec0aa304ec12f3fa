import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { changeStation } from '../../src/hub/logbook/entrant.ts';
import { LogFile } from '../../src/store/log-file.ts';
import { Database } from '../../src/store/sqlite.ts';
import { scratchFolder } from '../support/scratch.ts';
import { qso, QTC, started } from './support.ts';

const PAGE_BYTES = 4096;
const SHARED_UPDATE = Buffer.from([1, 2, 3, 255]);

/** 120 QSOs, of which the one with the highest serial is deleted, an edit, a QTC and a changed entrant. */
function weekend() {
  const first = started();
  const { logbook, add } = first;
  add(...Array.from({ length: 118 }, (_, index) => qso(index + 1)));
  logbook.backUp();
  add(qso(119));
  add(qso(120));
  logbook.apply([{ kind: 'qso', id: 'qso-5', fields: { call: 'N6RO', note: 'a\ttab\nand ü' } }]);
  logbook.apply([{ kind: 'qso', id: 'qso-120', deleted: true }]);
  logbook.apply([{ kind: 'qtc', id: QTC.id, fields: QTC }], SHARED_UPDATE);
  changeStation(logbook, { call: 'W9XYZ', sent: '', header: { CLUB: 'Prairie DX' } });
  const { contents } = logbook.log;
  logbook.close();
  const expectWhole = () => {
    const again = started(first.data);
    expect(again.logbook.log.contents).toEqual(contents);
    expect(again.logbook.loaded.serials.highest('', Date.now())).toBe(120);
    expect(again.logbook.loaded.file.sharedUpdates()).toEqual([SHARED_UPDATE]);
    return again;
  };
  return { ...first, expectWhole };
}

function alter(path: string, change: (bytes: Buffer) => unknown) {
  const bytes = readFileSync(path);
  change(bytes);
  writeFileSync(path, bytes);
}

const spoilPageOf = (call: string) => (bytes: Buffer) => {
  const start = bytes.lastIndexOf(call) - (bytes.lastIndexOf(call) % PAGE_BYTES);
  bytes.fill('junk', start, start + PAGE_BYTES);
};
const backupsIn = (folder: string) =>
  readdirSync(folder).filter((name) => name.startsWith('backup-'));

test.each<[string, (path: string) => void]>([
  ['garbage', (path) => alter(path, (bytes) => bytes.fill('garbage'))],
  ['cut short', (path) => truncateSync(path, statSync(path).size / 2)],
  ['empty', (path) => truncateSync(path)],
  ['spoilt on a page in the middle', (path) => alter(path, spoilPageOf('K60ABC'))],
  [
    'wrong in one letter',
    (path) => alter(path, (bytes) => bytes.write('X', bytes.lastIndexOf('K60ABC'))),
  ],
  [
    'an earlier state of itself',
    (path) => cpSync(join(path.replace('.sqlite', '.backups'), 'backup-000003.sqlite'), path),
  ],
])('a database that is %s is set aside and rebuilt whole', (_, spoil) => {
  const { database, expectWhole, data } = weekend();
  spoil(database);
  const wreck = readFileSync(database);
  const again = expectWhole();
  expect(again.told).toEqual([
    expect.stringMatching(
      /rebuilt with 119 QSOs .* and 1 QTC\. The journal was whole\..*damaged-1/,
    ),
  ]);
  expect(readFileSync(`${database}.damaged-1`).equals(wreck)).toBe(true);

  again.add(qso(121));
  again.logbook.close();
  const third = started(data);
  expect([third.told, third.logbook.log.qsos.length]).toEqual([[], 120]);
});

test('a missing database is listed, and comes back from the journal alone, time after time', () => {
  const { database, folder, expectWhole, logbook } = weekend();
  rmSync(database);
  for (const name of backupsIn(folder)) rmSync(join(folder, name));
  expect(logbook.shelf.summaries()).toMatchObject([{ call: 'W9XYZ', qsos: 119 }]);
  expectWhole().logbook.close();
  for (const text of ['first', 'second']) {
    writeFileSync(database, text);
    expectWhole().logbook.close();
  }
  expect([1, 2].map((count) => readFileSync(`${database}.damaged-${count}`, 'utf8'))).toEqual([
    'first',
    'second',
  ]);
});

test('backups fill the holes in a damaged journal, and the operator is asked to check', () => {
  const { database, journal, folder, expectWhole } = weekend();
  truncateSync(database);
  alter(journal, (bytes) => bytes.fill(0, 0, 9000));
  writeFileSync(join(folder, backupsIn(folder).at(-1)!), 'the newest is spoilt too');
  expect(expectWhole().told).toEqual([expect.stringContaining('check the last QSOs')]);
  expect(existsSync(`${journal}.earlier-1`)).toBe(true);
});

test('with no journal and no backup, what is on either side of a bad page is saved', () => {
  const { database, folder, data } = weekend();
  rmSync(folder, { recursive: true });
  alter(database, spoilPageOf('K60ABC'));
  const calls = started(data).logbook.log.qsos.map(({ call }) => call);
  expect(calls).toEqual(expect.arrayContaining(['K1ABC', 'K35ABC', 'K85ABC', 'K119ABC']));
  expect(calls).not.toContain('K60ABC');
});

test('a wreck with nothing to rebuild it from is left where it is', () => {
  const { database, folder, data } = weekend();
  rmSync(folder, { recursive: true });
  writeFileSync(database, 'garbage');
  expect(started(data).told).toEqual([expect.stringContaining('no journal or backup')]);
  expect(readFileSync(database, 'utf8')).toBe('garbage');
});

test.each([1, 3000])(
  'an import whose journal lines lack their last %i bytes is left out whole',
  (cut) => {
    const { add, data, journal, database, folder, logbook } = started();
    add(qso(1));
    add(...Array.from({ length: 50 }, (_, index) => qso(index + 2)));
    logbook.close();
    truncateSync(journal, statSync(journal).size - cut);
    for (const path of [database, join(folder, backupsIn(folder).at(-1)!)]) rmSync(path);
    expect(started(data).logbook.log.qsos).toEqual([qso(1)]);
  },
);

test('a journal that is deleted while logging is written again', () => {
  const { add, data, folder, database, logbook } = started();
  add(qso(1));
  rmSync(folder, { recursive: true });
  add(qso(2));
  const journal = readFileSync(join(folder, 'journal.txt'), 'utf8');
  expect(journal).toMatch(/"call":"K1ABC".*\n.*"call":"K2ABC"/);
  logbook.close();
  rmSync(database);
  expect(started(data).logbook.log.qsos).toEqual([qso(1), qso(2)]);
});

test('a database that goes bad while open is rebuilt, and the QSO in hand is logged', () => {
  const { expectWhole } = weekend();
  const { add, logbook, told, database } = expectWhole();
  alter(database, (bytes) => bytes.fill('junk', PAGE_BYTES));
  // SQLite has the sound pages in its cache, and would only meet the bad ones in a larger log.
  vi.spyOn(LogFile.prototype, 'apply').mockImplementationOnce(() => {
    throw new Database.SqliteError('database disk image is malformed', 'SQLITE_CORRUPT');
  });
  add(qso(121));
  expect(logbook.log.qsos).toHaveLength(120);
  expect(told).toEqual([expect.stringContaining('rebuilt with 119 QSOs')]);
});

test("another log copied over this one is not mixed with this one's journal", () => {
  const { database, data, folder } = weekend();
  const other = started(scratchFolder());
  other.add(qso(1, 'G4ABC'));
  other.logbook.close();
  cpSync(other.database, database);
  expect(started(data).logbook.log.qsos).toEqual([qso(1, 'G4ABC')]);
  expect(readFileSync(join(`${folder}.earlier-1`, 'journal.txt'), 'utf8')).toContain('K119ABC');
});

test('backups come every ten minutes, and the ten newest stay even if the clock goes back', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const { add, folder, logbook } = started();
  for (let serial = 1; serial <= 12; serial++) {
    add(qso(serial));
    vi.setSystemTime(Date.now() - 86_400_000);
    vi.advanceTimersByTime(10 * 60_000);
    await new Promise<void>((resolve) => logbook.once('disk', resolve));
  }
  const counts = backupsIn(folder).map((name) => {
    const backup = LogFile.look(join(folder, name));
    onTestFinished(() => backup.close());
    return backup.qsoCount();
  });
  expect(counts).toEqual([3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
});

test('a backup made at once is one file with the whole log in order, and looking into it adds no other', () => {
  const { add, folder, logbook } = started();
  add(qso(3), qso(1), qso(2));
  logbook.apply([{ kind: 'qso', id: 'qso-3', deleted: true }], SHARED_UPDATE);
  logbook.backUp();
  const backup = LogFile.look(join(folder, backupsIn(folder).at(-1)!));
  onTestFinished(() => backup.close());
  expect([...backup.entriesAfter(-1)]).toEqual([...logbook.loaded.file.entriesAfter(-1)]);
  expect(readdirSync(folder).filter((name) => !name.endsWith('.sqlite'))).toEqual(['journal.txt']);
});
