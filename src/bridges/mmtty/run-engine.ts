import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { basename, dirname, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { InputError, messageOf } from '../../core/input-error.ts';
import type { Relay } from './relay.ts';

const RESTART_MS = 1000;
const EXIT_WITHIN_MS = 3000;
/** Remote mode with the full panel, beside other copies, and not always on top. */
const MMTTY_FLAGS = ['-r', '-Z', '-a'];

interface EngineRun {
  readonly file: string;
  /** In place of the usual ones. */
  readonly flags: readonly string[];
  readonly windowHandle: number;
  readonly relay: Relay;
  readonly stop: AbortSignal;
  say(this: void, news: string): void;
}

/**
 * Runs the engine, again if it crashes, until the operator closes it or `stop` is given.
 * The relay is closed with it.
 */
export async function runEngine(run: EngineRun): Promise<void> {
  const { relay, stop, say } = run;
  stop.addEventListener('abort', () => relay.close());
  try {
    for (let starts = 1; !stop.aborted; starts++) {
      const code = await runOnce(run);
      if (stop.aborted) return;
      if (starts === 1 && !relay.hasEngine) {
        throw new InputError('it ended without answering as MMTTY and 2Tone do.', run);
      }
      if (code === 0 && relay.hasEngine) return say('The engine was closed.');
      relay.engineEnded();
      say('The engine has stopped. Starting it again.');
      await delay(RESTART_MS);
    }
  } finally {
    if (!stop.aborted) relay.close();
  }
}

async function runOnce({ file, flags, windowHandle, stop }: EngineRun): Promise<unknown> {
  const usual = /2tone/i.test(basename(file)) ? [] : MMTTY_FLAGS;
  const args = [
    ...(flags.length > 0 ? flags : usual),
    `-h${windowHandle.toString(16).toUpperCase()}`,
  ];
  // The engines keep their settings in the folder they are started in.
  const engine = spawn(resolve(file), args, { cwd: dirname(resolve(file)), stdio: 'ignore' });
  const insist = (): void => void setTimeout(() => engine.kill(), EXIT_WITHIN_MS).unref();
  stop.addEventListener('abort', insist);
  try {
    const [code] = (await once(engine, 'exit')) as [number | null];
    return code;
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    const reason = missing
      ? 'there is no such program.'
      : `it will not start (${messageOf(error)}).`;
    throw new InputError(reason, { file });
  } finally {
    stop.removeEventListener('abort', insist);
  }
}
