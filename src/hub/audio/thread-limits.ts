import type { ResourceLimits } from 'node:worker_threads';

/** A decoder's garbage is short-lived and small. Left alone, V8 would keep 32 MB in each thread for it. */
export const DECODING_THREAD: ResourceLimits = { maxYoungGenerationSizeMb: 6 };
