import { cpSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { LogFile } from '../../src/store/log-file.ts';
import { LogFolder, logsIn } from '../../src/store/log-folder.ts';
import { Database } from '../../src/store/sqlite.ts';
import { scratchFolder } from '../support/scratch.ts';
import { qso } from './support.ts';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, renameSync: vi.fn<typeof fs.renameSync>(fs.renameSync) };
});
const { renameSync: reallyRename } = await vi.importActual<typeof import('node:fs')>('node:fs');

const counted = (file: LogFile, name: string) => `${name}: ${file.qsoCount()}`;
const removedIn = (folder: LogFolder) =>
  folder.readEach(counted, undefined, folder.places({ removed: true }));

function logsFolder(data = scratchFolder()) {
  const folder = new LogFolder(data);
  /** Opens the log as the hub does, and gives its QSOs and whether it was rebuilt. */
  const opened = (name: string) => {
    const { file, copies, rebuilt } = folder.open(name);
    const qsos = file.qsoCount();
    copies.close();
    file.close();
    return { qsos, rebuilt };
  };
  const make = (qsos: number, contestId = 'WAG') => {
    const first = Array.from({ length: qsos }, (_, index) => qso(index + 1));
    const name = folder.create(
      { contestId, station: { call: 'W9XYZ', sent: '', header: {} } },
      first.map((fields) => ({ kind: 'qso', id: fields.id, fields })),
      new Date(),
    );
    opened(name);
    return name;
  };
  const files = () => readdirSync(logsIn(data)).sort();
  return { data, folder, opened, make, files, listed: () => folder.readEach(counted).results };
}

function beforeEachMove(act: (from: string) => void) {
  vi.mocked(renameSync).mockImplementation((from, to) => {
    act(String(from));
    reallyRename(from, to);
  });
  const stop = () => void vi.mocked(renameSync).mockImplementation(reallyRename);
  onTestFinished(stop);
  return stop;
}

test.each([
  ['  Field Day chez Hélène ', 'Field Day chez Hélène'],
  ['He\u0301le\u0300ne', 'Hélène'],
  ['WPX: K3MM/4?', 'WPX- K3MM-4'],
  ['../../settings', 'settings'],
  ['C:\\logs\\ww.', 'C--logs-ww'],
  ['removed', 'removed'],
  ['old.backups', 'old.backups'],
])('a log renamed to %j is %j, with all its files', (typed, name) => {
  const { data, folder, make, files, opened } = logsFolder();
  const old = make(2);
  writeFileSync(join(logsIn(data), `${old}.sqlite.damaged-1`), 'wreck');
  expect(folder.rename(old, typed)).toBe(name);
  expect(files()).toEqual(['.backups', '.sqlite', '.sqlite.damaged-1'].map((end) => name + end));
  expect(opened(name)).toEqual({ qsos: 2, rebuilt: undefined });
});

test.each([
  ['ÉTÉ', 'already'],
  [' .. ', 'Give the log a name.'],
  ['nul', 'Windows'],
  ['COM1.old', 'Windows'],
  ['x'.repeat(61), 'at most'],
])('the name %j is refused', (typed, why) => {
  const { folder, make, files } = logsFolder();
  folder.rename(make(1), 'Été');
  const name = make(2);
  const before = files();
  expect(() => folder.rename(name, typed)).toThrow(why);
  expect(files()).toEqual(before);
});

test('a log can take its own name in other letters', () => {
  const { folder, make, listed } = logsFolder();
  folder.rename(folder.rename(folder.rename(make(1), 'wag'), 'WAG'), 'WAG');
  expect(listed()).toEqual(['WAG: 1']);
});

test('a path names no log', () => {
  const { folder, make } = logsFolder();
  const name = make(1);
  expect(() => folder.restore(`../${name}`)).toThrow('There is no log named');
  folder.remove(name);
  expect(() => folder.rename(`removed/${name}`, 'back')).toThrow('There is no log named');
});

test('the list stays newest first, whatever the names and whichever was opened last', () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const { folder, make, listed, opened } = logsFolder();
  const [first, second, third, fourth] = ['01T10', '02T10', '02T11', '03T10'].map((time, index) => {
    vi.setSystemTime(`2026-03-${time}:00Z`);
    return make(index);
  });
  opened(folder.rename(first!, 'Zulu'));
  folder.rename(third!, 'Alpha');
  expect(listed()).toEqual([`${fourth}: 3`, 'Alpha: 2', `${second}: 1`, 'Zulu: 0']);
});

test('a kill at any step of a rename loses no QSO, not even one that was only in the -wal', () => {
  const earlier = logsFolder();
  const name = earlier.make(2);
  const killed = new Database(join(logsIn(earlier.data), `${name}.sqlite`));
  killed
    .prepare("INSERT INTO records VALUES ('qso-3', 'qso', ?, 0, 9)")
    .run(JSON.stringify(qso(3)));
  const copyOf = (data: string) => {
    const copy = scratchFolder();
    cpSync(data, copy, { recursive: true });
    return logsFolder(copy);
  };
  const log = copyOf(earlier.data);
  killed.close();

  const states = [log];
  const stop = beforeEachMove(() => states.push(copyOf(log.data)));
  log.folder.rename(name, 'new');
  stop();
  const mostQsos = states.map(({ folder, opened }) =>
    Math.max(...folder.readEach((_, each) => each).results.map((each) => opened(each).qsos)),
  );
  expect(mostQsos).toEqual([3, 3, 3]);
});

test('if another program holds one of its files, a log stays whole under its old name', () => {
  const { folder, make, files } = logsFolder();
  const name = make(1);
  const before = files();
  beforeEachMove((from) => {
    if (from.endsWith('.sqlite')) throw Object.assign(new Error('held'), { code: 'EPERM' });
  });
  expect(() => folder.rename(name, 'new')).toThrow('not renamed: permission is denied');
  expect(files()).toEqual(before);
});

test('two logs removed under one name both come back, beside a third that has taken it', () => {
  const { folder, make, files, listed, opened } = logsFolder();
  for (const qsos of [1, 2]) folder.remove(folder.rename(make(qsos), 'Test'));
  expect([files(), listed()]).toEqual([['removed'], []]);
  expect(removedIn(folder)).toEqual({ results: ['Test_2: 2', 'Test: 1'], problems: [] });

  folder.rename(make(3), 'TEST');
  expect([folder.restore('Test_2'), folder.restore('Test')]).toEqual(['Test_2', 'Test_3']);
  expect(['Test_3', 'Test_2', 'TEST'].map(opened)).toEqual([{ qsos: 1 }, { qsos: 2 }, { qsos: 3 }]);
  expect(removedIn(folder).results).toEqual([]);
});

test('a log that cannot be read can be removed, and is listed there with its problem', () => {
  const { data, folder, make } = logsFolder();
  const name = make(1);
  rmSync(join(logsIn(data), `${name}.backups`), { recursive: true });
  for (const ending of ['', '-wal'])
    writeFileSync(join(logsIn(data), `${name}.sqlite${ending}`), 'x');
  folder.remove(name);
  expect(readdirSync(join(logsIn(data), 'removed'))).toHaveLength(2);
  expect(removedIn(folder).problems).toMatchObject([{ name }]);
});
