import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writeSettings } from '../../src/store/settings-file.ts';
import { StandInFldigi } from '../bridges/fldigi/stand-in.ts';
import { freeAddress } from '../links/loopback.ts';
import { stuntbox } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { settingsSchema } from '../support/radios.ts';

function doctor(data: string, radio: object, wsjtx: object = { enabled: false }) {
  writeSettings(data, settingsSchema.parse({ radios: [radio], wsjtx }));
  return stuntbox('doctor', '--data', data);
}

const placeOf = ({ port }: { port: number }) => `127.0.0.1:${port}`;

test('a sound station passes, and its peers are only asked', async () => {
  const { fldigi, address } = await StandInFldigi.start();
  fldigi.state = 'TX';
  const { code, stdout } = await doctor(scratchFolder(), {
    panes: [{ engine: 'fldigi', address: placeOf(address) }],
  });
  expect(stdout).toContain('ok   fldigi: version 4.1.23');
  expect([code, fldigi.calls]).toEqual([0, ['fldigi.version']]);
});

test('each fault is named with what to do about it', async () => {
  const data = scratchFolder();
  mkdirSync(join(data, 'logs'));
  writeFileSync(join(data, 'logs', 'broken.sqlite'), 'not a log');
  writeFileSync(join(data, 'cty.dat'), 'rubbish');
  const taken = createSocket('udp4');
  await once(taken.bind(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void taken.close());
  const { code, stdout } = await doctor(
    data,
    {
      rig: { kind: 'rigctld', rigctld: placeOf(await freeAddress()) },
      panes: [{ engine: 'gritty', address: placeOf(await freeAddress()) }],
      cwSender: 'winkeyer',
      rttySender: 'uart',
      ptt: { cw: { method: 'rts' } },
      devices: {
        winkeyer: { port: { path: join(data, 'unplugged') } },
        fsk: { port: { path: join(data, 'gone') } },
      },
    },
    { address: placeOf(taken.address()) },
  );
  expect(stdout.split('\n').filter((line) => line.startsWith('  FIX'))).toEqual(
    [
      /Log broken: .*not a Stuntbox database. It has no journal or backup/,
      /cty\.dat/,
      /FSK: .*gone is not there. Is it plugged in/,
      /WinKeyer: .*unplugged is not there/,
      /PTT: no port is chosen/,
      /Radio: .*Is rigctld running/,
      /GRITTY: nothing listens .* Is GRITTY running/,
      /WSJT-X: another program listens .* multicast/,
    ].map((fault) => expect.stringMatching(fault)),
  );
  expect(code).toBe(1);
});

test.each([
  ['--cw', 'paddle', /Allowed choices are/],
  ['--rtty', 'afsk:COM3', /takes no port/],
  ['--cw', 'cwdaemon:6789', /a host and a port/],
])('%s %s is refused with the reason', async (flag, value, reason) => {
  const { code, stderr } = await stuntbox('serve', flag, value);
  expect([code, stderr]).toEqual([1, expect.stringMatching(reason)]);
});
