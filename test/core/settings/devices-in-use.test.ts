import { expect, test } from 'vitest';
import { deviceProblem, devicesInUse } from '../../../src/core/settings/devices-in-use.ts';
import { KEYERS } from '../../../src/hardware/keyers.ts';
import { radioWith } from '../../support/radios.ts';

const port = { path: 'COM3' };

test('only the devices of the chosen senders and PTT are used, each once', () => {
  expect(devicesInUse(radioWith({ devices: { winkeyer: { port } } }), KEYERS)).toEqual([]);
  const both = { rttySender: 'winkeyer', cwSender: 'winkeyer', ptt: { phone: { method: 'dtr' } } };
  expect(devicesInUse(radioWith(both), KEYERS)).toEqual(['winkeyer', 'pttLine']);
});

test('PTT may share a port with the key, but not its line, nor a keyer’s port', () => {
  const station = (cwSender: string, method: string) =>
    radioWith({
      cwSender,
      ptt: { cw: { method } },
      devices: { cwLine: { port }, pttLine: { port }, winkeyer: { port } },
    });
  expect(deviceProblem(station('line', 'rts'), 'cwLine', KEYERS)).toBeUndefined();
  expect(deviceProblem(station('line', 'dtr'), 'cwLine', KEYERS)).toMatch(
    /DTR of COM3 is also chosen/,
  );
  expect(deviceProblem(station('winkeyer', 'rts'), 'pttLine', KEYERS)).toMatch(
    /also chosen for WinKeyer/,
  );
  expect(deviceProblem(radioWith({ cwSender: 'line' }), 'cwLine', KEYERS)).toMatch(
    /no port is chosen/,
  );
});

test('a TNC cannot be left without the command that stops it', () => {
  const withAbort = (abort: string) => () =>
    radioWith({ panes: [{ engine: 'tnc', tnc: { commands: { abort } } }] });
  expect(withAbort('^[CLR^M^d')).not.toThrow();
  expect(withAbort('')).toThrow(/keyed and unkeyed/);
  expect(withAbort('^')).toThrow(/control character/);
});

test('keying may share the CAT port, on a line that CAT leaves free', () => {
  const problem = (lines: string, keying: object, kind = 'fsk') =>
    deviceProblem(
      radioWith({
        rig: { kind: 'hamlib', hamlib: { port, lines } },
        rttySender: 'line',
        devices: { fsk: { port, line: 'dtr' }, pttLine: { port }, winkeyer: { port } },
        ...keying,
      }),
      kind,
      KEYERS,
    );
  expect([problem('low', {}), problem('rts', {})]).toEqual([undefined, undefined]);
  expect(problem('both', {})).toMatch(/COM3 also carries CAT.*Both low/);
  expect(problem('pttRts', {})).toMatch(/Both low/);
  expect(problem('rts', { ptt: { rtty: { method: 'rts' } } }, 'pttLine')).toMatch(/Both low/);
  expect(problem('low', { devices: { fsk: { port } } })).toMatch(/TxD is taken. Choose RTS or DTR/);
  expect(problem('low', { rttySender: 'uart' })).toMatch(/UART is taken/);
  expect(problem('low', { cwSender: 'winkeyer' }, 'winkeyer')).toMatch(/also chosen for CAT/);
});
