import { setTimeout as delay } from 'node:timers/promises';
import { LineKeeper } from './line-keeper.ts';
import type { Order } from './orders.ts';

// A process and not a worker thread: serialport polls on the main thread's loop, and its calls would
// queue in the hub's thread pool behind the disk.

const ON_WINDOWS = process.platform === 'win32';
/** A timer can be late by its tick, so the last stretch is waited for without one. */
const TIMER_TICK_MS = ON_WINDOWS ? 17 : 2;
const NEVER_WOKEN = new Int32Array(new SharedArrayBuffer(4));

async function until(dueMs: number): Promise<void> {
  const leftMs = (): number => dueMs - performance.now();
  if (leftMs() > TIMER_TICK_MS + 1) await delay(leftMs() - TIMER_TICK_MS);
  while (leftMs() > 0) if (!ON_WINDOWS) Atomics.wait(NEVER_WOKEN, 0, 0, leftMs());
}

const keeper = new LineKeeper({ nowMs: () => performance.now(), until }, (report) => {
  process.send?.(report, () => {}); // a hub that has gone is noticed below
});
process.on('message', (order: Order) => keeper.obey(order));
// However the hub ends, even killed outright, the lines are lowered here.
process.on('disconnect', () => void keeper.close().finally(() => process.exit()));
// Logging off signals every process, and the hub still needs us to unkey.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
