import { execFile } from 'node:child_process';
import { Console } from 'node:console';
import { fileURLToPath } from 'node:url';
import { inject, vi } from 'vitest';
import { runCommand } from '../../src/cli/commands.ts';
import { guardConsole } from '../../src/cli/terminal.ts';
import { scratchFolder } from './scratch.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** Whether hubs and commands run in the test's own process. */
    runsHere?: boolean;
  }
}

export const MAIN =
  inject('joinedProgram') ?? fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

/** Runs the built command. Without `--data` it gets an empty folder, never the user's own. */
export function stuntboxAsProgram(...args: string[]) {
  const env = { ...process.env, STUNTBOX_DATA: scratchFolder() };
  return new Promise<Outcome>((resolve) => {
    execFile(
      process.execPath,
      [MAIN, ...args],
      { env, maxBuffer: 2 ** 28 },
      (error, stdout, stderr) =>
        resolve({ code: error ? Number(error.code ?? 1) : 0, stdout, stderr }),
    );
  });
}

/** The command borrows this process's output, environment and exit code. */
async function runHere(args: string[], data: string) {
  const outcome: Outcome = { code: 0, stdout: '', stderr: '' };
  const [ownConsole, ownData] = [console, process.env.STUNTBOX_DATA];
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => {
      outcome[name] += String(text);
      return true;
    }),
  );
  globalThis.console = new Console(process.stdout, process.stderr);
  vi.stubEnv('STUNTBOX_DATA', data);
  try {
    guardConsole();
    await runCommand(args);
    return { ...outcome, code: Number(process.exitCode ?? 0) };
  } finally {
    process.exitCode = undefined;
    vi.stubEnv('STUNTBOX_DATA', ownData);
    globalThis.console = ownConsole;
    for (const spy of spies) spy.mockRestore();
  }
}

/** These work on files and then end. The rest take signals, open devices or end the process. */
const ONLY_ON_FILES =
  /^(?:new|parties|import|export|convert|score|history|decode|contests|lookup|countries)$/;

let lastCommand: Promise<unknown> = Promise.resolve();

/** The same, but in the test's own process where the suite and the command allow. There they take turns. */
export function stuntbox(...args: string[]) {
  const mayRunHere = ONLY_ON_FILES.test(args[0] ?? '') || args.includes('--help');
  if (!(mayRunHere && inject('runsHere'))) return stuntboxAsProgram(...args);
  const data = scratchFolder();
  const outcome = lastCommand.then(() => runHere(args, data));
  lastCommand = outcome.catch(() => {});
  return outcome;
}
