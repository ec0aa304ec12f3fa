import { type ChildProcess, fork, type ForkOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { findBrowser } from '../../src/cli/open-window.ts';
import { PACKAGE_ROOT } from '../../src/hub/base/package-root.ts';

export const MAIN = join(PACKAGE_ROOT, 'dist', 'cli', 'main.js');

const children: ChildProcess[] = [];
const folders: string[] = [];

process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL');
  for (const folder of folders) rmSync(folder, { recursive: true, maxRetries: 5 });
});

/** Removed when the benchmark ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'stuntbox-bench-'));
  folders.push(folder);
  return folder;
}

export function killAtExit(child: ChildProcess): void {
  children.push(child);
}

export interface BenchHub {
  readonly url: string;
  readonly child: ChildProcess;
  readonly api: <T>(method: string, path: string, body?: object) => Promise<T>;
  readonly stop: () => Promise<void>;
}

/** The built program on a free port. A `--wsjtx` among the flags takes the place of `off`. */
export async function startHub(
  data: string,
  flags: readonly string[] = [],
  options: ForkOptions = {},
): Promise<BenchHub> {
  const usual = ['--data', data, '--port', '0', '--no-open', '--wsjtx', 'off'];
  const child = fork(MAIN, [...usual, ...flags], {
    execArgv: [],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    ...options,
  });
  killAtExit(child);
  const exited = once(child, 'exit');
  const url = /http:\S+/.exec(
    String(await Promise.race([once(child.stdout!, 'data'), exited])),
  )?.[0];
  if (!url) throw new Error('The hub did not start.');
  return {
    url,
    child,
    async api<T>(method: string, path: string, body?: object) {
      const response = await fetch(`${url}api/${path}`, { method, body: JSON.stringify(body) });
      if (!response.ok) throw new Error(await response.text());
      return (await response.json()) as T;
    },
    async stop() {
      child.kill();
      await exited;
    },
  };
}

/** Headless, and able to reach nothing but the hub. `microphone` is a WAV file, played in a loop. */
export function startBrowser(microphone?: string): Promise<Browser> {
  const hearing = [
    '--use-fake-ui-for-media-stream',
    '--use-fake-device-for-media-stream',
    `--use-file-for-fake-audio-capture=${microphone}`,
  ];
  return chromium.launch({
    executablePath: findBrowser(),
    args: [
      ...(microphone ? hearing : []),
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
