import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { startHub } from '../support/hub.ts';
import { freePort } from '../support/free-port.ts';
import { eventually, GENERAL } from '../support/wsjtx.ts';
import { runRigctld } from './rigctld.ts';
import { StandInKenwood } from './stand-ins/kenwood.ts';

const TS_2000 = '2014';

async function hubOn(port: number) {
  const args = ['--rig', `rigctld:127.0.0.1:${port}`, '--cw', 'radio', '--ptt', 'cat'];
  const hub = await startHub({ args });
  await hub.api('POST', 'logs', GENERAL);
  await eventually(() => hub.api('GET', 'radio')).toMatchObject({ hz: 14_025_000, mode: 'CW' });
  return { ...hub, send: (text: string) => hub.api('POST', 'send', { text }) };
}

test('through the real rigctld a CAT command reaches the radio as written, before the message is keyed', async () => {
  const [radio, port] = [await new StandInKenwood().plugIn(), await freePort()];
  const args = ['-m', TS_2000, '-r', radio.path, '-T', '127.0.0.1', '-t', String(port)];
  const daemon = spawn('rigctld', args, { stdio: 'ignore' });
  onTestFinished(async () => {
    if (daemon.kill('SIGKILL')) await once(daemon, 'exit');
  });
  const hub = await hubOn(port);

  radio.received = '';
  await hub.send(
    'TU{CAT1ASC FA00014031000;PC050;}{CATDELAY 2}{CAT1HEX 4E 42 31 3B}{END}{CATA1ASC PC100;}',
  );
  await eventually(() => radio.received).toContain('PC100;');
  expect(radio.received).toMatch(/FA00014031000;.*PC050;.*NB1;.*TX.*KY +TU.*PC100;/s);
  await eventually(() => hub.api('GET', 'radio')).toMatchObject({ hz: 14_031_000 });

  // A line break in it is the radio's, and gives rigctld no second command.
  await hub.send('{CAT1ASC XX<0A>T 1<0A><00><FE>;}');
  await eventually(() => radio.received).toContain('XX\nT 1\n\0\xfe;');
  expect(radio.keyed).toBe(false);

  await hub.send('{CAT1ASC TX;}');
  await eventually(() => radio.keyed).toBe(true);
  await hub.api('POST', 'stop');
  await eventually(() => radio.keyed).toBe(false);
});

test('a command that rigctld never answers, as with its dummy radio, holds nothing up', async () => {
  const radio = await runRigctld();
  const hub = await hubOn(radio.port);
  await hub.send('{CAT1ASC FR0;}TU{END}{FREQUP}');
  await eventually(radio.dial).toBe('14026000 CW');
  expect(await hub.api('GET', 'lamps')).toMatchObject({ radio: { state: 'up' } });
});
