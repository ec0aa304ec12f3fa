import type { CallContext } from '../../core/copy/calls.ts';
import { Library } from '../library/library.ts';
import { loadKnownCalls } from './known-calls-file.ts';

/** What tells a call from other text where no log is at hand. */
export function loadCallContext(dataDir: string): CallContext {
  const known = new Set(loadKnownCalls(dataDir));
  return { countries: new Library(dataDir).countries(), isKnown: (call) => known.has(call) };
}
