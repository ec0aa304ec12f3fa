import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

// Chromium opens every sound input as a telephone call, and no page can stop that. Windows then turns
// other sound down by 80%, unless this is changed: Sound control panel, Communications, Do nothing.
const PREFERENCE = ['HKCU\\Software\\Microsoft\\Multimedia\\Audio', '/v', 'UserDuckingPreference'];
const DO_NOTHING = 3;

async function run(program: string, ...args: string[]): Promise<string> {
  const options = { windowsHide: true, timeout: 10_000, env: { ...process.env, LC_ALL: 'C' } };
  return (await promisify(execFile)(program, args, options)).stdout;
}

function reg(...args: string[]): Promise<string> {
  return run(join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'reg.exe'), ...args);
}

/** The name of the default output on Linux, where Chromium does not tell it. PipeWire answers `pactl` too. */
export async function defaultOutputName(): Promise<string | null> {
  if (process.platform !== 'linux') return null;
  const ask = (...args: string[]): Promise<string> => run('pactl', ...args).catch(() => '');
  const [info, sinks] = await Promise.all([ask('info'), ask('list', 'sinks')]);
  const sink = /^Default Sink: (.+)$/m.exec(info)?.[1];
  const listed = [...sinks.matchAll(/^\tName: (.+)\n\tDescription: (.+)$/gm)];
  return listed.find(([, name]) => name === sink)?.[2] ?? null;
}

export async function turnsSoundDown(): Promise<boolean> {
  if (process.platform !== 'win32') return false;
  // The value is not there until it has been changed.
  const listing = await reg('query', ...PREFERENCE).catch(() => '');
  return Number(/REG_DWORD\s+(0x\w+)/.exec(listing)?.[1]) !== DO_NOTHING;
}

export async function leaveSoundAlone(): Promise<void> {
  if (process.platform !== 'win32') return;
  await reg('add', ...PREFERENCE, '/t', 'REG_DWORD', '/d', String(DO_NOTHING), '/f');
}
