import { open, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { CatchUpReport } from '../../api/wsjtx-messages.ts';
import type { Peer } from '../../bridges/wsjtx/peer.ts';
import { Problems } from '../../core/formats/problems.ts';
import { belongsTo } from '../../core/ft8/catch-up.ts';
import { type LoggedQso, loggedQsosIn } from '../../core/ft8/logged-qso.ts';
import { InputError, messageOf } from '../../core/input-error.ts';
import { decodeText } from '../../core/text/read-text.ts';
import { isLoopback } from '../../links/udp-sender.ts';
import type { Upload } from '../files/upload.ts';
import type { Office } from '../office.ts';
import { Refusal } from '../refusal.ts';
import type { Intake } from './intake.ts';

/** Some 7,000 QSOs: more than any contest brings, and quick to read while operating. */
const TAIL_BYTES = 2 * 2 ** 20;
/** An upload may fill an empty log with a contest that ended this long ago. */
const LATE_UPLOAD_MS = 60 * 86_400_000;
const OPENED_FACT = 'wsjtxSinceMs';

/** Where a WSJT-X or JTDX on this computer keeps its log. The id comes off the network. */
export function usualLogPath({ id, address }: Peer): string | undefined {
  if (!isLoopback(address.host) || !/^(?:WSJT-X|JTDX)(?: - [\w .-]+)?$/.test(id)) return undefined;
  const { LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  const folders: Partial<Record<NodeJS.Platform, string>> = {
    win32: LOCALAPPDATA,
    darwin: join(homedir(), 'Library', 'Application Support'),
  };
  const folder = folders[process.platform] ?? (XDG_DATA_HOME || join(homedir(), '.local', 'share'));
  return join(folder, id, 'wsjtx_log.adi');
}

/** Whole records only: WSJT-X may be writing the last one. */
async function readTail(path: string): Promise<string> {
  const info = await stat(path);
  if (!info.isFile()) throw new Error('it is not a file');
  const position = Math.max(0, info.size - TAIL_BYTES);
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read({ buffer: Buffer.alloc(TAIL_BYTES), position });
    const records = buffer.toString('utf8', 0, bytesRead).split(/(?<=<eor>)/i);
    return records
      .slice(position > 0 ? 1 : 0)
      .filter((record) => /<eor>$/i.test(record))
      .join('');
  } finally {
    await file.close();
  }
}

/** Fetches from wsjtx_log.adi the QSOs that were made while we were not listening. */
export class CatchUp {
  readonly #office: Office;
  readonly #intake: Intake;
  readonly #onChange: () => void;
  #warning: string | undefined;
  #reading = Promise.resolve();
  readonly #queued = new Set<string>();

  constructor(office: Office, intake: Intake, onChange: () => void) {
    this.#office = office;
    this.#intake = intake;
    this.#onChange = onChange;
    this.#markOpening({ anew: false });
    office.logbook.on('chosen', () => this.#markOpening({ anew: true }));
  }

  get warning(): string | undefined {
    return this.#office.settings.current.wsjtx.logPath ? this.#warning : undefined;
  }

  get #hasRealLog(): boolean {
    const { isOpen, isPractice } = this.#office.logbook;
    return isOpen && !isPractice;
  }

  fromUpload({ bytes, file }: Upload): CatchUpReport {
    if (!this.#hasRealLog) throw new Refusal('Open the real log that these QSOs belong in first.');
    const problems = new Problems(file);
    const logged = loggedQsosIn(decodeText(bytes, file), problems);
    if (logged.length === 0) throw new InputError('there is no QSO in ADIF here.', { file });
    const { contest, edition } = this.#office.logbook.log.rules;
    const sinceMs = edition.dates ? Date.now() - LATE_UPLOAD_MS : this.#openedMs();
    return { ...this.#take(logged, contest.general ? 0 : sinceMs), problems: problems.sentences() };
  }

  /** One file at a time. A usual place with no file in it is no fault. */
  fromPath(path: string): void {
    if (this.#queued.has(path)) return;
    this.#queued.add(path);
    this.#reading = this.#reading.then(async () => {
      this.#queued.delete(path);
      let warning: string | undefined;
      try {
        const logged = loggedQsosIn(await readTail(path), new Problems(path));
        const added = this.#hasRealLog ? this.#take(logged, this.#openedMs()).added : 0;
        const count = added === 1 ? '1 QSO' : `${added} QSOs`;
        if (added > 0) this.#office.report(`Caught up ${count} from ${path}.`);
      } catch (error) {
        const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
        warning = `QSOs cannot be caught up from ${path} (${isMissing ? 'there is no such file' : messageOf(error)}).`;
      }
      if (path === this.#office.settings.current.wsjtx.logPath) this.#warning = warning;
      this.#onChange();
    });
  }

  close(): Promise<void> {
    return this.#reading;
  }

  #take(logged: readonly LoggedQso[], sinceMs: number): Omit<CatchUpReport, 'problems'> {
    const ours = logged.filter(belongsTo(this.#office.logbook.log, { sinceMs, nowMs: Date.now() }));
    const added = this.#intake.add(ours, { mend: false });
    return { added, known: ours.length - added, foreign: logged.length - ours.length };
  }

  #openedMs(): number {
    return Number(this.#office.logbook.recall(OPENED_FACT) ?? Date.now());
  }

  /** What WSJT-X logged before this log was opened belongs to some other log. */
  #markOpening({ anew }: { anew: boolean }): void {
    const { logbook, report } = this.#office;
    if (!this.#hasRealLog || (!anew && logbook.recall(OPENED_FACT) !== undefined)) return;
    try {
      logbook.remember(OPENED_FACT, Math.floor(Date.now() / 1000) * 1000);
    } catch (error) {
      report(`The log was not written: ${messageOf(error)}. Check the disk.`);
    }
  }
}
