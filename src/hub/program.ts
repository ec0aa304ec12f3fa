import { Refusal } from './base/refusal.ts';
import type { RoutesAt } from './server/routes.ts';

/** The process that runs a hub. */
export interface Program {
  /** Stand for the flags that it was started with. */
  readonly flagDigests: readonly string[];
  /** False if it keeps no window of its own. */
  showWindow(): boolean;
  quit(): void;
}

/** What a second start, a launcher or an installer asks of the first. */
export function programRoutes(program: Program | undefined): RoutesAt<'quit' | 'window'> {
  return {
    'POST quit': () => {
      if (!program) throw new Refusal('This hub is part of another program, which ends it.');
      // The answer leaves first.
      setImmediate(() => program.quit());
      return { pid: process.pid };
    },
    'POST window': ({ body }) => {
      if (!body.flagDigests.every((digest) => program?.flagDigests.includes(digest)))
        throw new Refusal('It was started with other flags.');
      return { shown: program?.showWindow() ?? false };
    },
  };
}
