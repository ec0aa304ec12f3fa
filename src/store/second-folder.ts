import { existsSync } from 'node:fs';
import { appendFile, mkdir, open, readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { writeFileInBackground } from './atomic-file.ts';
import { backupsAmong, namesIn, spareBackupsAmong } from './backups.ts';
import { removeInBackground, renameInBackground } from './busy-files.ts';
import { COPIES_ENDING } from './copies-folder.ts';
import { codeOf } from './disk-problem.ts';
import { journalIn } from './journal.ts';
import { readJournal } from './journal-text.ts';

const ID_LENGTH = 8;
const HEADER_WITHIN_BYTES = 200;

/** The folders that may hold this log's copies. Their names have its id, since several computers may use one drive. */
export function secondCopiesOf(secondFolder: string, name: string): string[] {
  if (secondFolder === '') return [];
  const idAndEnding = new RegExp(`(_[\\da-f]{${ID_LENGTH}})?\\${COPIES_ENDING}$`);
  return namesIn(secondFolder)
    .filter(
      (each) =>
        each === name + COPIES_ENDING ||
        (idAndEnding.test(each) && each.replace(idAndEnding, '') === name),
    )
    .map((each) => join(secondFolder, each));
}

/** Copies the logs' journals and backups to another drive. Nothing here makes the hub wait, and one file is written at a time. */
export class SecondFolder {
  readonly #logs: string;
  readonly #path: string;
  /** By journal: the file of ours that it was compared with, and how far the two agree. */
  readonly #copied = new Map<string, { inode: number; sizeBytes: number }>();

  constructor(logs: string, path: string) {
    this.#logs = logs;
    this.#path = path;
  }

  /** Of one log, or of all. The folder is never made: a missing one may be a drive that is unplugged. */
  async update(only?: string): Promise<void> {
    const info = await stat(this.#path).catch(unlessMissing);
    if (!info?.isDirectory()) throw new Error('there is no such folder');
    for (const name of this.#logNames().sort().reverse())
      if ((only ?? name) === name) await this.#updateLog(name);
  }

  async #updateLog(name: string): Promise<void> {
    const from = join(this.#logs, name + COPIES_ENDING);
    if (!existsSync(journalIn(from))) return;
    const { logId } = readJournal(
      await readPart(journalIn(from), 0, HEADER_WITHIN_BYTES),
      journalIn(from),
    );
    if (!logId) return;
    const id = `_${logId.slice(0, ID_LENGTH)}`;
    const to = join(this.#path, secondName(name, id));
    if (!(await stat(to).catch(unlessMissing))) {
      const earlier = await this.#underEarlierName(journalIn(from), id);
      await (earlier ? renameInBackground(earlier, to) : mkdir(to));
    }
    await this.#copyJournal(journalIn(from), journalIn(to));

    const [newest] = backupsAmong(namesIn(from));
    const there = await readdir(to);
    if (!newest || there.includes(newest.name)) return;
    await writeFileInBackground(join(to, newest.name), await readFile(join(from, newest.name)));
    for (const spare of spareBackupsAmong([...there, newest.name]))
      await removeInBackground(join(to, spare));
  }

  /** The copy of a log that has since been renamed. One with lines that ours lacks is another computer's. */
  async #underEarlierName(journal: string, id: string): Promise<string | undefined> {
    const inUse = this.#logNames().map((name) => secondName(name, id));
    for (const each of await readdir(this.#path)) {
      if (!each.endsWith(id + COPIES_ENDING) || inUse.includes(each)) continue;
      const theirs = await readFile(journalIn(join(this.#path, each))).catch(unlessMissing);
      if (theirs && (await beginsWith(journal, theirs))) return join(this.#path, each);
    }
    return undefined;
  }

  #logNames(): string[] {
    return namesIn(this.#logs)
      .filter((each) => each.endsWith(COPIES_ENDING))
      .map((each) => each.slice(0, -COPIES_ENDING.length));
  }

  async #copyJournal(from: string, to: string): Promise<void> {
    const [ours, theirs] = [await stat(from), await stat(to).catch(unlessMissing)];
    const known = this.#copied.get(to);
    const goesOn =
      known?.inode === ours.ino && known.sizeBytes === theirs?.size && known.sizeBytes <= ours.size;
    this.#copied.delete(to);
    const start = goesOn ? known.sizeBytes : await agreedBytes(from, to);
    const news = await readPart(from, start, ours.size);
    if (news.length > 0) await appendFile(to, news, { flush: true });
    this.#copied.set(to, { inode: ours.ino, sizeBytes: start + news.length });
  }
}

function secondName(name: string, id: string): string {
  return (name.endsWith(id) ? name : name + id) + COPIES_ENDING;
}

/** A copy that is not the beginning of ours may hold what ours has lost, so it is kept under another name. */
async function agreedBytes(from: string, to: string): Promise<number> {
  const theirs = await readFile(to).catch(unlessMissing);
  if (!theirs) return 0;
  if (await beginsWith(from, theirs)) return theirs.length;
  let count = 1;
  while (await stat(`${to}.earlier-${count}`).catch(unlessMissing)) count++;
  await renameInBackground(to, `${to}.earlier-${count}`);
  return 0;
}

async function beginsWith(path: string, bytes: Buffer): Promise<boolean> {
  return bytes.equals(await readPart(path, 0, bytes.length));
}

async function readPart(path: string, start: number, end: number): Promise<Buffer> {
  const file = await open(path);
  try {
    const buffer = Buffer.alloc(Math.max(0, end - start));
    const { bytesRead } = await file.read({ buffer, position: start });
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

function unlessMissing(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT') throw error;
}
