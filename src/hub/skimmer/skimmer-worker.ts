import { getPriority, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { type SkimmerOrder, startSkimming } from './skimming.ts';

// Only on Linux does a thread have a priority of its own. The keys and the keyer come first.
if (process.platform === 'linux') setPriority(Math.min(19, getPriority() + 5));

const carryOut = startSkimming(workerData as string);

parentPort?.on('message', (order: SkimmerOrder) => {
  const report = carryOut(order);
  if (report) parentPort?.postMessage(report);
});
