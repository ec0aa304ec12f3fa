import { readFileSync } from 'node:fs';

const CLOCK_TICKS_PER_SECOND = 100;

/** The processor time of a Linux process in all its threads, and of its children that have ended. */
export function processorSeconds(pid: number): { own: number; children: number } {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1]!.split(' ').map(Number);
  const userAndSystem = (at: number): number =>
    (fields[at]! + fields[at + 1]!) / CLOCK_TICKS_PER_SECOND;
  return { own: userAndSystem(11), children: userAndSystem(13) };
}
