import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { soon } from '../support/browser.ts';
import { scratchFolder } from '../support/scratch.ts';
import { atHalfScale, modulateRtty } from '../support/rtty-air.ts';
import { wavBytes } from '../support/wav.ts';
import { minimodemCopy } from './minimodem.ts';

const TONES = { markHz: 2125, spaceHz: 2295, baud: 45.45 };

/** A PulseAudio server of our own, with the computer's speakers and a radio that can be unplugged. */
export async function soundSystem() {
  const folder = scratchFolder();
  const server = `unix:${join(folder, 'pulse.sock')}`;
  const env = { ...process.env, HOME: folder, XDG_RUNTIME_DIR: folder, PULSE_SERVER: server };
  // For a hub that is started after this.
  vi.stubEnv('PULSE_SERVER', server);
  const start = (program: string, ...args: string[]) => {
    const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'ignore'] });
    const exited = once(child, 'exit');
    onTestFinished(async () => {
      child.kill('SIGKILL');
      await exited;
    });
    return child;
  };
  const sink = (name: string, label = name) =>
    `module-null-sink sink_name=${name} norewinds=1 sink_properties="device.description='${label}'"`;
  const source = (name: string, master: string, label = name) =>
    `module-remap-source source_name=${name} master=${master}.monitor source_properties="device.description='${label}'"`;
  const modules = [
    sink('Speakers'),
    sink('Air'),
    source('Microphone', 'Speakers'),
    `module-native-protocol-unix socket=${server.slice(5)} auth-anonymous=1`,
  ];
  start(
    'pulseaudio',
    '-n',
    '--exit-idle-time=-1',
    '--use-pid-file=no',
    '--disable-shm=yes',
    ...modules.flatMap((one) => ['-L', one]),
  );
  await soon(() => existsSync(server.slice(5))).toBe(true);
  const pactl = (...args: string[]) =>
    execFileSync('pactl', args, { env, encoding: 'utf8' }).trim();
  pactl('set-default-sink', 'Speakers');
  pactl('set-default-source', 'Microphone');

  return {
    server,
    makeDefault: (name: string) => pactl('set-default-sink', name),
    /** Returns what unplugs it. */
    plugInRadio(label?: string) {
      const ids = [sink('ToRadio', label), source('FromRadio', 'Air', label)].map((one) =>
        pactl('load-module', ...one.split(' ')),
      );
      return () => ids.forEach((id) => pactl('unload-module', id));
    },
    play: (file: string) => once(start('paplay', '-d', 'Air', file), 'exit'),
    async hear(text: string) {
      const file = join(folder, 'heard.wav');
      writeFileSync(file, wavBytes([atHalfScale(modulateRtty(text, TONES))]));
      await once(start('paplay', '-d', 'Air', file), 'exit');
    },
    /** Returns what gives the samples so far. */
    record(name: string) {
      const chunks: Buffer[] = [];
      start(
        'parec',
        '-d',
        `${name}.monitor`,
        '--format=float32le',
        '--rate=8000',
        '--channels=1',
        '--latency-msec=100',
      ).stdout.on('data', (chunk) => chunks.push(chunk));
      return () => new Float32Array(new Uint8Array(Buffer.concat(chunks)).buffer);
    },
    copy(samples: Float32Array) {
      const file = join(folder, 'sent.wav');
      writeFileSync(file, wavBytes([samples]));
      return minimodemCopy(file, TONES);
    },
  };
}
