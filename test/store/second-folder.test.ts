import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LogFolder, logsIn } from '../../src/store/log-folder.ts';
import { SecondFolder } from '../../src/store/second-folder.ts';
import { scratchFolder } from '../support/scratch.ts';
import { qso, started } from './support.ts';

async function copiedLog() {
  const [log, stick] = [started(), scratchFolder()];
  log.settings.change({ backups: { secondFolder: stick } });
  const second = new SecondFolder(logsIn(log.data), stick);
  for (const serial of [1, 2]) {
    log.add(qso(serial));
    await second.update();
  }
  log.logbook.close();
  return { ...log, stick };
}

test('with the database wrecked and its copies gone, the second folder brings the log back', async () => {
  const { data, database, folder } = await copiedLog();
  writeFileSync(database, 'wrecked');
  rmSync(folder, { recursive: true });
  const { logbook, told } = started(data);
  expect(logbook.log.qsos).toEqual([qso(1), qso(2)]);
  expect(told).toEqual([expect.stringContaining('has been rebuilt with 2 QSOs')]);
});

test("the stick's folder, copied to another computer, opens there as the log", async () => {
  const { stick } = await copiedLog();
  const { logbook, data, name } = started();
  cpSync(stick, logsIn(data), { recursive: true });
  const before = readdirSync(logsIn(data));
  const copied = logbook.shelf.summaries().find((log) => log.name !== name)!;
  expect(copied).toMatchObject({ contestId: 'DARC-WAEDC-RTTY', call: 'W9XYZ', qsos: 2 });
  expect(readdirSync(logsIn(data))).toEqual(before);
  logbook.open(copied.name);
  expect([logbook.log.qsos, logbook.loaded.serials.highest('', Date.now())]).toEqual([
    [qso(1), qso(2)],
    2,
  ]);
});

test('a stick that is unplugged is not made up for by a folder, and is caught up when it is back', async () => {
  const [log, stick] = [started(), join(scratchFolder(), 'stick')];
  const second = new SecondFolder(logsIn(log.data), stick);
  log.add(qso(1));
  await expect(second.update()).rejects.toThrow('there is no such folder');
  mkdirSync(stick);
  await second.update();
  expect(readdirSync(stick, { recursive: true }).join()).toContain('journal.txt');
});

test('the stick follows a log to its new name, and still brings it back', async () => {
  const { data, name, stick, settings } = await copiedLog();
  settings.change({ openLog: new LogFolder(data).rename(name, 'WAE at Jörg’s') });
  const renamed = started(data);
  renamed.add(qso(3));
  await new SecondFolder(logsIn(data), stick).update();
  renamed.logbook.close();
  expect(readdirSync(stick)).toEqual([expect.stringMatching(/^WAE at Jörg’s_\w{8}\.backups$/)]);
  rmSync(logsIn(data), { recursive: true });
  expect(started(data).logbook.log.qsos).toEqual([qso(1), qso(2), qso(3)]);
});

test('a log and a copy of it under another name each keep their own folder on the stick', async () => {
  const { data, folder, stick } = await copiedLog();
  cpSync(folder, join(logsIn(data), 'copy.backups'), { recursive: true });
  await new SecondFolder(logsIn(data), stick).update();
  expect(readdirSync(stick)).toHaveLength(2);
});
