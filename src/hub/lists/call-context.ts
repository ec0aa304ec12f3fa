import type { CallContext } from '../../core/copy/calls.ts';
import { CountryFile } from '../library/country-file.ts';
import { loadKnownCalls } from './known-calls-file.ts';

/** What tells a call from other text where no log is at hand. */
export function loadCallContext(dataDir: string): CallContext {
  const known = new Set(loadKnownCalls(dataDir));
  const { countries } = new CountryFile(dataDir).current();
  return { countries, isKnown: (call) => known.has(call) };
}
