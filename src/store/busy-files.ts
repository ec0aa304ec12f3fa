import { renameSync, rmSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from './disk-problem.ts';

// On Windows a file cannot be renamed, replaced or deleted while a virus scanner, the indexer or
// OneDrive has it open, and they open every new file for a moment. So all of that goes through here.

const BUSY = /^(EPERM|EBUSY|ENOTEMPTY)$/;
/** A second in all, since the hub stands still meanwhile. */
const PAUSES_MS = [2, 5, 10, 20, 40, 80, 140, 200, 250, 250];
const BACKGROUND_PAUSES_MS = [...PAUSES_MS, 1000, 2000, 4000];
/** What stays locked, such as by an editor, must not hold up the hub at each of its retries. */
const WAIT_AGAIN_AFTER_MS = 60_000;
const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));

/** By path, when waiting for it was last in vain. */
const gaveUpMs = new Map<string, number>();

function whenFree(path: string, change: () => void): void {
  const mayWait = performance.now() - (gaveUpMs.get(path) ?? -Infinity) > WAIT_AGAIN_AFTER_MS;
  for (let tries = 0; ; tries++) {
    try {
      change();
      return void gaveUpMs.delete(path);
    } catch (error) {
      if (!mayWait || !BUSY.test(codeOf(error))) throw error;
      if (tries === PAUSES_MS.length) {
        gaveUpMs.set(path, performance.now());
        throw error;
      }
      Atomics.wait(NEVER_WOKEN, 0, 0, PAUSES_MS[tries]);
    }
  }
}

async function whenFreeInBackground(change: () => Promise<void>): Promise<void> {
  for (const pauseMs of BACKGROUND_PAUSES_MS) {
    try {
      return await change();
    } catch (error) {
      if (!BUSY.test(codeOf(error))) throw error;
      await sleep(pauseMs);
    }
  }
  return change();
}

/** A file or a folder. */
export function renamePath(from: string, to: string): void {
  whenFree(to, () => renameSync(from, to));
}

/** One that is not there is no fault. */
export function removeFile(path: string): void {
  whenFree(path, () => rmSync(path, { force: true }));
}

export function removeFolder(path: string): void {
  whenFree(path, () => rmSync(path, { force: true, recursive: true }));
}

export function renameInBackground(from: string, to: string): Promise<void> {
  return whenFreeInBackground(() => rename(from, to));
}

export function removeInBackground(path: string): Promise<void> {
  return whenFreeInBackground(() => rm(path, { force: true }));
}
