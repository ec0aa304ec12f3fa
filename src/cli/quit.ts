import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from 'commander';
import { InputError } from '../core/input-error.ts';
import { FolderLock } from '../store/folder-lock.ts';
import { askHubAt } from './ask-hub.ts';
import { dataOption } from './data-option.ts';

const ENDS_WITHIN_MS = 30_000;
/** A process that has ended is still listed until its parent looks, which may be never. */
const EXITS_WITHIN_MS = 2000;
const LOOK_EVERY_MS = 50;

async function comesTrue(check: () => Promise<boolean> | boolean, ms: number): Promise<boolean> {
  const endMs = performance.now() + ms;
  while (!(await check())) {
    if (performance.now() > endMs) return false;
    await sleep(LOOK_EVERY_MS);
  }
  return true;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Windows has no signal that asks a program to end. An installer may replace the files once this returns. */
async function quit({ data }: { data: string }): Promise<void> {
  let pid: number | undefined;
  const hasLetGo = async (): Promise<boolean> => {
    if (!FolderLock.isHeld(data)) return true;
    // One that is starting has no address yet, and one that is ending does not answer.
    const url = pid === undefined && FolderLock.holderUrl(data);
    if (url) pid = (await askHubAt(url, ENDS_WITHIN_MS)('POST quit').catch(() => undefined))?.pid;
    return false;
  };
  if (!FolderLock.isHeld(data)) return console.error(`Stuntbox is not running on ${data}.`);
  if (!(await comesTrue(hasLetGo, ENDS_WITHIN_MS)))
    throw new InputError(`The Stuntbox on ${data} did not end in ${ENDS_WITHIN_MS / 1000} s.`);
  await comesTrue(() => pid === undefined || !isRunning(pid), EXITS_WITHIN_MS);
  console.error('Stuntbox has ended.');
}

export function register(program: Command): void {
  program
    .command('quit')
    .description('end the running hub, unkeyed, and wait until it has gone')
    .addOption(dataOption())
    .action(quit);
}
