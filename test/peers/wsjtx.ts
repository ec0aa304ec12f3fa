import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, vi } from 'vitest';

const MOST_REPEATS = 10;
export const SLOW_MS = 90_000;
const script = (name: string) => fileURLToPath(new URL(name, import.meta.url));

export const runWsjtx = (udp: number, dir: string, ...options: string[]) =>
  runProgram(dir, [String(udp), '--contest', 'ww-digi', '--dir', dir, ...options]);
export const runJtdx = (udp: number, dir: string) =>
  runProgram(dir, [String(udp), '--program', 'jtdx', '--dir', dir]);

async function runProgram(dir: string, args: string[]) {
  const run = spawn(script('run-wsjtx'), args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(run, 'exit');
  const stop = async () => {
    run.kill();
    await exited;
  };
  onTestFinished(stop);
  expect((await Promise.race([once(createInterface(run.stdout), 'line'), exited]))[0]).toMatch(
    /^READY/,
  );
  const crash = async () => {
    process.kill(Number(readFileSync(join(dir, 'pid'), 'utf8')), 'SIGKILL');
    await exited;
  };
  return { stop, crash };
}

/** The other station sends in the even periods, and repeats itself as a real one would. */
export async function sendUntil(
  dir: string,
  messages: string[],
  isDone: () => Promise<boolean> | boolean,
) {
  for (let repeat = 0; repeat < MOST_REPEATS; repeat++) {
    await promisify(execFile)(script('play-ft8'), [dir, '--even', ...messages]);
    const wasHeard = await vi.waitUntil(isDone, { timeout: 10_000, interval: 50 }).catch(() => {});
    if (wasHeard) return;
  }
  throw new Error(`WSJT-X never acted on ${messages.join(', ')}.`);
}
