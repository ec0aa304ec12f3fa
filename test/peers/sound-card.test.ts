import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { modulateRtty } from '../../src/decoders/rtty/modulator.ts';
import { openPage, soon } from '../support/browser.ts';
import { scratchFolder } from '../support/command.ts';
import { startRoundup } from '../support/hub.ts';
import { atHalfScale } from '../support/rtty-air.ts';
import { wavBytes } from '../support/wav.ts';
import { minimodemCopy } from './minimodem.ts';

const TONES = { markHz: 2125, spaceHz: 2295, baud: 45.45 };

/** A PulseAudio server of our own, with the computer's speakers and a radio that can be unplugged. */
async function soundSystem() {
  const folder = scratchFolder();
  const server = `unix:${join(folder, 'pulse.sock')}`;
  const env = { ...process.env, HOME: folder, XDG_RUNTIME_DIR: folder, PULSE_SERVER: server };
  const start = (program: string, ...args: string[]) => {
    const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'ignore'] });
    const exited = once(child, 'exit');
    onTestFinished(async () => {
      child.kill('SIGKILL');
      await exited;
    });
    return child;
  };
  const sink = (name: string) =>
    `module-null-sink sink_name=${name} norewinds=1 sink_properties=device.description=${name}`;
  const source = (name: string, master: string) =>
    `module-remap-source source_name=${name} master=${master}.monitor source_properties=device.description=${name}`;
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
    /** Returns what unplugs it. */
    plugInRadio() {
      const ids = [sink('ToRadio'), source('FromRadio', 'Air')].map((one) =>
        pactl('load-module', ...one.split(' ')),
      );
      return () => ids.forEach((id) => pactl('unload-module', id));
    },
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

test('the chosen card carries a QSO both ways, also after it is replugged, and no CQ goes to the speakers', async () => {
  const sound = await soundSystem();
  const unplug = sound.plugInRadio();
  const hub = await startRoundup();
  const { page, button, labelled, audioIsUp, receive, onAir, offAir } = await openPage(hub, {
    pulseServer: sound.server,
  });
  await audioIsUp();
  await button('Shack').click();
  await button('Sound').click();
  await labelled('Input').selectOption({ label: 'FromRadio' });
  await labelled('Output').selectOption({ label: 'ToRadio' });
  await button('Close').click();
  const onSpeakers = sound.record('Speakers');

  // A busy computer drops audio on its way through the sound server, so each is tried again.
  const copiesBothWays = async (call: string) => {
    await soon(async () => {
      await sound.hear(` ${call} ${call} `);
      return receive.innerText();
    }, 60_000).toContain(call);
    const onRadio = sound.record('ToRadio');
    await soon(async () => {
      await page.keyboard.press('F1');
      await onAir();
      await offAir();
      return sound.copy(onRadio());
    }, 60_000).toContain('CQ TEST W9XYZ W9XYZ CQ');
  };
  await copiesBothWays('K1ABC');

  await hub.api('POST', 'send', { text: 'RYRYRYRYRY '.repeat(30) });
  await onAir();
  unplug();
  await labelled('audio failed').waitFor();
  await offAir();
  await expect(hub.api('POST', 'send', { text: '{F1}' })).rejects.toThrow(
    'ToRadio is not plugged in',
  );
  sound.plugInRadio();
  await audioIsUp();
  await copiesBothWays('N6RO');
  expect(sound.copy(onSpeakers())).not.toContain('W9XYZ');
});
