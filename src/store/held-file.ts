import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { loggedQsoSchema, idOf } from '../core/ft8/logged-qso.ts';
import { qsoSchema } from '../core/log/record-schemas.ts';
import { MigrationRefused, StoredFormat } from '../core/stored-format.ts';
import { removeFile } from './busy-files.ts';
import { setAside } from './set-aside.ts';
import { type JsonFormat, readVersionedJson, writeVersionedJson } from './versioned-file.ts';

const FORMAT: JsonFormat = new StoredFormat([]);
/** Room for some hundreds of QSOs, given up when the disk is full. */
const RESERVE_BYTES = 256 * 2 ** 10;

const common = {
  id: z.string(),
  why: z.string(),
  /** One that is `waiting` has yet to meet a log. One that is `gone` is kept so that it is not held again, and for Undo. */
  state: z.enum(['held', 'waiting', 'gone']),
};
const heldSchema = z.union([
  /** `forLog` was the chosen log when it was made. */
  z.object({ ...common, logged: loggedQsoSchema, forLog: z.string().optional() }),
  /** From a file, as it was read under that contest's rules. */
  z.object({ ...common, qso: qsoSchema, contestId: z.string() }),
]);
export type HeldQso = z.output<typeof heldSchema>;

const fileIn = (dataDir: string): string => join(dataDir, 'held.json');
const reserveIn = (dataDir: string): string => join(dataDir, 'held.reserve');
/** Release 0.1.0 kept only the QSOs that waited for a log. */
const waitingIn = (dataDir: string): string => join(dataDir, 'wsjtx-waiting.json');

export function readHeld(dataDir: string): { held: HeldQso[]; problem?: string } {
  const file = [fileIn(dataDir), waitingIn(dataDir)].find(existsSync);
  if (!file) return { held: [] };
  try {
    if (file === fileIn(dataDir))
      return { held: z.array(heldSchema).parse(readVersionedJson(file, FORMAT).held) };
    const waiting = z.array(loggedQsoSchema).parse(JSON.parse(readFileSync(file, 'utf8')));
    return {
      held: waiting.map((logged) => ({ id: idOf(logged), why: '', state: 'waiting', logged })),
    };
  } catch (error) {
    if (error instanceof MigrationRefused) throw error;
    const aside = setAside(file, 'damaged');
    return {
      held: [],
      problem: `${aside}: these held QSOs cannot be read. Import their file again, or catch them up from wsjtx_log.adi.`,
    };
  }
}

export function writeHeld(dataDir: string, held: readonly HeldQso[]): void {
  try {
    writeVersionedJson(fileIn(dataDir), FORMAT, { held });
  } catch {
    removeFile(reserveIn(dataDir));
    writeVersionedJson(fileIn(dataDir), FORMAT, { held });
  }
  removeFile(waitingIn(dataDir));
}

/** So that a QSO which a full disk keeps out of the log can still be held. */
export function reserveRoom(dataDir: string): void {
  try {
    // The held file is written beside itself before it is replaced. Zeros might take no room.
    const heldBytes = statSync(fileIn(dataDir), { throwIfNoEntry: false })?.size ?? 0;
    const bytes = RESERVE_BYTES + heldBytes;
    if ((statSync(reserveIn(dataDir), { throwIfNoEntry: false })?.size ?? 0) < bytes)
      writeFileSync(reserveIn(dataDir), randomBytes(bytes));
  } catch {
    // The disk is full already.
  }
}
