import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { InputError } from '../core/input-error.ts';
import type { AlreadyRunning, ServeOptions } from '../hub/serve.ts';
import { askHubAt } from './ask-hub.ts';
import { NO_WINDOW, openWindow } from './open-window.ts';

const ANSWERS_WITHIN_MS = 20_000;

/** One for each thing that the flags ask of the hub. Some are keys, which must not be sent to a port. */
export function flagDigestsOf(options: ServeOptions): string[] {
  const { overrides = [], sharingKey, listen, practice } = options;
  const audioFile = options.audioFile && resolve(options.audioFile);
  return [...overrides, { audioFile }, { sharingKey }, { listen }, { practice }]
    .map((asked) => JSON.stringify(asked))
    .filter((text) => text !== '{}')
    .map((text) => createHash('sha256').update(text).digest('hex'));
}

/**
 * Shows the hub that is running, if it is all that this start asks for. False if it has ended
 * meanwhile. It is never changed to suit, since it may be in the middle of a contest.
 */
export async function showRunningHub(
  running: AlreadyRunning,
  options: ServeOptions,
): Promise<boolean> {
  const { url } = running;
  const ask = askHubAt(url, ANSWERS_WITHIN_MS);
  let shown: boolean;
  try {
    if (!options.ports.some((port) => port === 0 || port === Number(new URL(url).port)))
      throw new InputError('It has another port.');
    if (options.practice && !(await ask('GET practice')).active)
      throw new InputError('It is not in practice.');
    ({ shown } = await ask('POST window', { body: { flagDigests: flagDigestsOf(options) } }));
  } catch (error) {
    if (error instanceof InputError)
      throw new InputError(
        `${running.message} ${error.message} To start it anew, end it first with \`stuntbox quit\`.`,
      );
    if (error instanceof Error && error.name === 'AbortError')
      throw new InputError(`${running.message} It does not answer.`);
    return false;
  }
  if (!shown && !(await openWindow(url))) throw new InputError(`${running.message} ${NO_WINDOW}`);
  console.log(`Stuntbox is already running at ${url}`);
  return true;
}
