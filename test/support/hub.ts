import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { MAIN, scratchFolder } from './command.ts';

export type RunningHub = Awaited<ReturnType<typeof startHub>>;

/** The built program as a real process, on a free port unless one is given. It ends with the test. */
export async function startHub({
  command = 'serve',
  data = scratchFolder(),
  port = 0,
  args = [] as string[],
  nodeArgs = [] as string[],
} = {}) {
  const hub = spawn(process.execPath, [
    ...nodeArgs,
    MAIN,
    command,
    '--data',
    data,
    '--port',
    String(port),
    '--no-open',
    // Never the real WSJT-X port. A later `--wsjtx` takes this one's place.
    '--wsjtx',
    'off',
    ...args,
  ]);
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
  return {
    url,
    port: Number(new URL(url).port),
    data,
    pid: hub.pid!,
    request,
    api,
    stop,
    signal: (signal: NodeJS.Signals) => hub.kill(signal),
    stderr: () => stderr,
  };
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
