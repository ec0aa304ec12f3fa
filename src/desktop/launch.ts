import { z } from 'zod';

const VARIABLE = 'STUNTBOX_DESKTOP';

const launchSchema = z.object({
  hubUrl: z.url(),
  hubPid: z.int(),
  /** For the window's bounds and Chromium's own files. */
  folder: z.string(),
});
export type Launch = z.infer<typeof launchSchema>;

/** Not arguments: on Windows, Electron refuses a command line that goes on after a URL. */
export function launchEnvironment(launch: Launch): Record<string, string> {
  return { [VARIABLE]: JSON.stringify(launch) };
}

export function readLaunch(env: Record<string, string | undefined>): Launch {
  const text = env[VARIABLE];
  if (!text) throw new Error('Start this window with `stuntbox --desktop`.');
  return launchSchema.parse(JSON.parse(text));
}
