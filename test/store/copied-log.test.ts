import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LogFolder } from '../../src/store/log-folder.ts';
import { Database } from '../../src/store/sqlite.ts';
import { scratchFolder } from '../support/scratch.ts';
import { qso, started } from './support.ts';

/** A log that is still open is on the disk just as a kill would leave it. */
function qsosInCopyOf(database: string): number {
  const data = scratchFolder();
  cpSync(database, join(data, 'logs', 'copy.sqlite'));
  return new LogFolder(data).read('copy', (file) => file.qsoCount());
}

test('the database, copied alone after any QSO, holds every QSO', () => {
  const { add, database, logbook } = started();
  for (let serial = 1; serial <= 50; serial++) {
    logbook.remember('typed', `K${serial}`);
    add(qso(serial));
    expect(qsosInCopyOf(database)).toBe(serial);
  }
});

test('QSOs that an earlier release left in the -wal are in the database once it is opened', () => {
  const first = started();
  first.logbook.close();
  const killed = new Database(first.database);
  onTestFinished(() => void killed.close());
  killed
    .prepare("INSERT INTO records VALUES ('qso-1', 'qso', ?, 0, 9)")
    .run(JSON.stringify(qso(1)));
  const data = scratchFolder();
  cpSync(first.data, data, { recursive: true });
  expect(qsosInCopyOf(first.database)).toBe(0);

  const { database, logbook, told } = started(data);
  expect([logbook.log.qsos, told, qsosInCopyOf(database)]).toEqual([[qso(1)], [], 1]);
});

test('a QSO that fits only in the -wal is logged, and reaches the database with the next', () => {
  const { add, database, logbook } = started();
  const full = vi.spyOn(Database.prototype, 'pragma').mockImplementationOnce(() => {
    throw new Database.SqliteError('database or disk is full', 'SQLITE_FULL');
  });
  add(qso(1));
  full.mockRestore();
  expect(logbook.log.qsos).toEqual([qso(1)]);
  add(qso(2));
  expect(qsosInCopyOf(database)).toBe(2);
});
