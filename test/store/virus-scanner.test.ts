import * as fs from 'node:fs';
import * as background from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { writeFileAtomically, writeFileInBackground } from '../../src/store/atomic-file.ts';
import { scratchFolder } from '../support/scratch.ts';
import { qso, started } from './support.ts';

vi.mock('node:fs', { spy: true });
vi.mock('node:fs/promises', { spy: true });
const real = await vi.importActual<typeof fs>('node:fs');
afterEach(() => void vi.resetAllMocks());

const refusal = (code: string) => Object.assign(new Error(code), { code });

/** Every rename and every delete is refused twice before it works. */
function scanEveryFile(code: string) {
  let tries = 0;
  const held =
    <Args extends unknown[]>(change: (...args: Args) => void) =>
    (...args: Args) => {
      if (++tries % 3 > 0) throw refusal(code);
      change(...args);
    };
  vi.mocked(fs.renameSync).mockImplementation(held(real.renameSync));
  vi.mocked(fs.rmSync).mockImplementation((path, options) =>
    // The test's own tidying.
    options?.maxRetries ? real.rmSync(path, options) : held(real.rmSync)(path, options),
  );
  vi.mocked(background.rename).mockImplementation(async (...args) =>
    held(real.renameSync)(...args),
  );
}

test.each(['EPERM', 'EBUSY'])(
  'a log is made, renamed and rebuilt while a scanner answers %s',
  (code) => {
    scanEveryFile(code);
    const first = started();
    first.add(qso(1));
    first.logbook.rename(first.name, 'Renamed');
    first.logbook.close();
    expect(first.told).toEqual([]);
    real.writeFileSync(join(first.data, 'logs/Renamed.sqlite'), 'damaged');
    const { name, told } = started(first.data);
    expect([name, ...told]).toEqual(['Renamed', expect.stringContaining('rebuilt with 1 QSO')]);
  },
);

test('a backup in the background waits for the scanner', async () => {
  scanEveryFile('EPERM');
  const file = join(scratchFolder(), 'backup');
  await writeFileInBackground(file, Buffer.from('whole'));
  expect(real.readFileSync(file, 'utf8')).toBe('whole');
});

test('a file that stays locked keeps its text, and holds up the hub only once', () => {
  const file = join(scratchFolder(), 'settings.json');
  writeFileAtomically(file, 'old');
  const rename = vi.mocked(fs.renameSync).mockImplementation(() => {
    throw refusal('EPERM');
  });
  expect(() => writeFileAtomically(file, 'new')).toThrow('EPERM');
  rename.mockClear();
  expect(() => writeFileAtomically(file, 'new')).toThrow('EPERM');
  expect([rename.mock.calls.length, real.readFileSync(file, 'utf8')]).toEqual([1, 'old']);
});

test('a log is renamed straight after a QSO with its journal closed, as Windows demands', () => {
  const { add, logbook, name, folder } = started();
  const syncing = vi.mocked(fs.fdatasync).mockImplementation(() => {});
  add(qso(1));
  const [journal] = syncing.mock.lastCall!;
  const { ino } = real.fstatSync(journal);
  const stillOpen: boolean[] = [];
  vi.mocked(fs.renameSync).mockImplementation((from, to) => {
    if (from === folder) stillOpen.push(inodeOf(journal) === ino);
    real.renameSync(from, to);
  });
  logbook.rename(name, 'Renamed');
  expect(stillOpen).toEqual([false]);
});

function inodeOf(file: number) {
  try {
    return real.fstatSync(file).ino;
  } catch {
    return undefined;
  }
}

test('nothing that stores data renames or deletes by itself', () => {
  const src = join(import.meta.dirname, '../../src');
  const direct = /import \{[^}]*\b(rename|rm|rmdir|unlink)(Sync)?\b[^}]*\} from 'node:fs/;
  const files = real
    .readdirSync(src, { recursive: true, encoding: 'utf8' })
    .filter((path) => /^(hub|store)\b.*\.ts$/.test(path))
    .filter((path) => direct.test(real.readFileSync(join(src, path), 'utf8')));
  expect(files).toEqual([join('store', 'busy-files.ts')]);
});
