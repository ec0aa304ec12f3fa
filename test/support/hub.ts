import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { basename } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { Command } from 'commander';
import { inject, onTestFinished } from 'vitest';
import { register as registerPractice } from '../../src/cli/practice.ts';
import { optionsOf } from '../../src/cli/run-hub.ts';
import { register as registerServe } from '../../src/cli/serve.ts';
import { type StartThread, startThread } from '../../src/hub/base/thread.ts';
import type { ServedHub } from '../../src/hub/serve.ts';
import { MAIN } from './command.ts';
import { scratchFolder } from './scratch.ts';

export type RunningHub = Awaited<ReturnType<typeof startHub>>;

/** From the joined program, which a thread loads in half the time. */
export const startBuiltThread: StartThread = (script, workerData) =>
  startThread(new URL(basename(script.pathname), pathToFileURL(MAIN)), workerData);

async function runAsProgram(args: string[], nodeArgs: string[], wrapper: string[]) {
  const [program, ...rest] = [...wrapper, process.execPath, ...nodeArgs, MAIN, ...args];
  // Never this computer's own sound server.
  const env = { PULSE_SERVER: 'unix:/dev/null/none', ...process.env };
  const hub = spawn(program!, rest, { env });
  let stderr = '';
  hub.stderr.on('data', (text) => (stderr += text));
  const exited = once(hub, 'exit');
  const stop = async (signal: NodeJS.Signals = 'SIGTERM') => {
    hub.kill(signal);
    await exited;
  };
  onTestFinished(() => stop('SIGKILL'));

  const [line] = await Promise.race([once(createInterface(hub.stdout), 'line'), exited]);
  const url = /http:\S+/.exec(String(line))?.[0];
  if (!url) throw new Error(`The hub did not start: ${stderr}`);
  const signal = (name: NodeJS.Signals) => hub.kill(name);
  return { url, pid: hub.pid!, stop, signal, stderr: () => stderr };
}

/** The same flags, read by the same code. */
async function runHere(args: string[]): ReturnType<typeof runAsProgram> {
  const { serveHub } = await import('../../src/hub/serve.ts');
  let [stderr, hub]: [string, ServedHub | undefined] = ['', undefined];
  const program = new Command().exitOverride();
  const run = async (...given: Parameters<typeof optionsOf>) => {
    const print = (text: string) => void (stderr += `${text}\n`);
    const transports = { startThread: startBuiltThread };
    hub = await serveHub({ ...optionsOf(...given), print, transports });
  };
  for (const register of [registerServe, registerPractice]) register(program, run);
  await program.parseAsync(args, { from: 'user' });
  let closed: Promise<void> | undefined;
  const close = () => (closed ??= hub!.close());
  onTestFinished(close);
  const signal = () => {
    throw new Error('Only a hub that was started `asProgram` takes signals.');
  };
  const stop = (name?: NodeJS.Signals) => (name ? signal() : close());
  return { url: hub!.url, pid: NaN, stop, signal, stderr: () => stderr };
}

/**
 * A hub on a free port unless one is given, which ends with the test. In the unit suite it runs in
 * the test's own process, and elsewhere as the built program.
 */
export async function startHub({
  command = 'serve',
  data = scratchFolder(),
  port = 0,
  args = [] as string[],
  nodeArgs = [] as string[],
  /** A command that ends by running its arguments in its own place. */
  wrapper = [] as string[],
  asProgram = !inject('runsHere'),
} = {}) {
  // Never the real WSJT-X port. A later `--wsjtx` takes this one's place.
  const flags = [
    command,
    '--data',
    data,
    '--port',
    String(port),
    '--no-open',
    '--wsjtx',
    'off',
    ...args,
  ];
  const hub = await (asProgram || nodeArgs.length > 0
    ? runAsProgram(flags, nodeArgs, wrapper)
    : runHere(flags));
  const { url } = hub;
  const request = (method: string, path: string, body?: object) =>
    fetch(`${url}api/${path}`, {
      method,
      body: body instanceof Uint8Array ? Buffer.from(body) : body && JSON.stringify(body),
    });
  /** The route's JSON. A refusal throws its sentence. */
  const api = async (method: string, path: string, body?: object) => {
    const response = await request(method, path, body);
    const answer = await response.json();
    if (!response.ok) throw new Error(answer.error);
    return answer;
  };
  return { ...hub, port: Number(new URL(url).port), data, request, api };
}

/** A hub with an empty Roundup log open. */
export async function startRoundup({
  call = 'W9XYZ',
  sent = 'IL',
  ...options
}: Parameters<typeof startHub>[0] & { call?: string; sent?: string } = {}) {
  const hub = await startHub(options);
  await hub.api('POST', 'logs', { contest: 'ARRL-RTTY', call, sent });
  return hub;
}
