import type { Upload } from '../../api/contract.ts';
import { KB } from '../../core/limits.ts';
import { Refusal } from '../base/refusal.ts';

// Work on the log is one step, during which Esc is not heard. At each of these limits it takes about 30 ms.
const MOST_RECORDS_CHANGED = 200;
const MOST_QSOS_GONE_THROUGH = 1000;
const MOST_FILE_BYTES = 4 * KB;
/** Of a step of Undo, or of what another station sends. */
export const MOST_CHANGE_BYTES = 20_000;

export interface Air {
  /** Why Esc may be needed now. Undefined while there is nothing to stop. */
  readonly whyBusy: string | undefined;
}

interface Book {
  readonly isOpen: boolean;
  readonly log: { readonly qsos: readonly unknown[] };
}

export function areMany(records: readonly unknown[] = []): boolean {
  return records.length > MOST_RECORDS_CHANGED;
}

/** Whether it takes long to score the whole log again, or to write it out. */
export function isLargeLog(logbook: Book): boolean {
  return logbook.isOpen && logbook.log.qsos.length > MOST_QSOS_GONE_THROUGH;
}

export function isLargeFile({ bytes }: Upload): boolean {
  return bytes.length > MOST_FILE_BYTES;
}

export function refuseWhile(why: string | undefined): void {
  if (why)
    throw new Refusal(`Not done while ${why}, as it would delay Esc. Stop that, and try again.`);
}
