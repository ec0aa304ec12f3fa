import { Worker } from 'node:worker_threads';

/** Runs a built module in a thread of its own. */
export type StartThread = (script: URL, workerData?: unknown) => Worker;

/** A decoder's garbage is short-lived and small. Left alone, V8 would keep 32 MB in each thread for it. */
export const startThread: StartThread = (script, workerData) =>
  new Worker(script, { workerData, resourceLimits: { maxYoungGenerationSizeMb: 6 } });
