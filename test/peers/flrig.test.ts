import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';
import { startRoundup } from '../support/hub.ts';
import { eventually } from '../support/wsjtx.ts';
import { StandInKenwood } from './stand-ins/kenwood.ts';
import { StandInTinyFsk } from './stand-ins/tinyfsk.ts';

const STARTS_WITHIN_MS = 120_000;

async function runFlrig(tty: string) {
  const dir = scratchFolder();
  const script = fileURLToPath(new URL('run-flrig', import.meta.url));
  const run = spawn(script, [dir, tty], { stdio: ['ignore', 'ignore', 'inherit'], detached: true });
  let isRunning = true;
  const kill = () => {
    if (isRunning) process.kill(-run.pid!, 'SIGKILL');
    isRunning = false;
  };
  const relay = createServer((outer) => {
    const inner = connect(join(dir, 'xml-rpc'));
    for (const end of [inner, outer]) end.on('error', () => outer.destroy());
    outer.pipe(inner).pipe(outer);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    kill();
    relay.close();
  });
  return { port: (relay.address() as AddressInfo).port, kill };
}

test('through flrig the radio is followed, tuned, split and keyed, and its loss is a lamp', async () => {
  const [radio, fsk] = [await new StandInKenwood().plugIn(), await new StandInTinyFsk(1).plugIn()];
  const flrig = await runFlrig(radio.path);
  const hub = await startRoundup({
    args: ['--rig', `flrig:127.0.0.1:${flrig.port}`, '--rtty', `tinyfsk:${fsk.path}`],
  });
  const lamp = async () => (await hub.api('GET', 'lamps')).radio;
  const where = () => hub.api('GET', 'radio');
  await eventually(lamp, STARTS_WITHIN_MS).toMatchObject({ state: 'up' });
  radio.hz.A = 21_030_000;
  radio.mode = 'CW-R';
  await eventually(where).toMatchObject({ hz: 21_030_000, mode: 'CW' });

  await hub.api('POST', 'send', { text: '{CAT1ASC FA00021031000;}{CAT1HEX 4E 42 31 3B}' });
  await eventually(where).toMatchObject({ hz: 21_031_000 });
  await eventually(() => radio.received).toContain('NB1;');

  await hub.api('PUT', 'radio', { hz: 7_145_000, mode: 'SSB' });
  await eventually(() => [radio.hz.A, radio.mode]).toEqual([7_145_000, 'LSB']);
  await hub.api('PUT', 'radio', { hz: 7_050_000, mode: 'RTTY', splitHz: 7_052_000 });
  await eventually(() => [radio.hz, radio.mode, radio.isSplit]).toEqual([
    { A: 7_050_000, B: 7_052_000 },
    'FSK',
    true,
  ]);
  await eventually(async () => (await hub.api('POST', 'rig/test')).text).toMatch(
    /7050.00 kHz in RTTY, sending on 7052.00/,
  );

  await hub.api('PATCH', 'settings', { radios: { 0: { ptt: { rtty: { method: 'cat' } } } } });
  await hub.api('POST', 'send', { text: 'RY '.repeat(200) });
  await eventually(() => radio.keyed).toBe(true);
  await hub.api('POST', 'stop');
  await eventually(() => radio.keyed).toBe(false);

  flrig.kill();
  await eventually(lamp).toMatchObject({ state: 'failed', why: expect.stringMatching(/flrig/) });
  expect(await where()).toMatchObject({ hz: 7_050_000, signalHz: 7_052_000, mode: 'RTTY' });
});
