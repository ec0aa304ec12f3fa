import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { MAIN } from './command.ts';
import { scratchFolder } from './scratch.ts';

/** A shell script, in a folder of its own. */
export function script(name: string, text: string, folder = scratchFolder()) {
  writeFileSync(join(folder, name), `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  return join(folder, name);
}

/** Starts the program as an operator does, window and all. `ready` is the address that it names. */
export function start(data: string, words: string, env: NodeJS.ProcessEnv) {
  const args = [...words.split(' '), '--data', data, '--wsjtx', 'off'];
  const port = args.includes('--port') ? [] : ['--port', '0'];
  const program = spawn(process.execPath, [MAIN, ...args, ...port], {
    env: { ...process.env, ...env },
  });
  let [stdout, stderr] = ['', ''];
  program.stdout.on('data', (text) => (stdout += text));
  program.stderr.on('data', (text) => (stderr += text));
  const ended = once(program, 'close').then(([code]) => ({ code, stdout, stderr }));
  onTestFinished(async () => {
    program.kill();
    await ended;
  });
  const ready = Promise.race([once(program.stdout, 'data'), ended]).then(
    () => /http:\S+/.exec(stdout)?.[0] ?? '',
  );
  const api = async (method: string, path: string, body?: object) =>
    (await fetch(`${await ready}api/${path}`, { method, body: JSON.stringify(body) })).json();
  return { ready, ended, api, kill: (signal: NodeJS.Signals) => program.kill(signal) };
}
