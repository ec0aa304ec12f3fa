import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { obeyClusterMacros } from '../../../src/hub/spots/macros.ts';
import { Nodes } from '../../../src/hub/spots/nodes.ts';
import { station } from '../../support/station.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function operator(options?: Parameters<typeof station>[0], { connected = true } = {}) {
  const shack = station(options);
  const told: string[] = [];
  const nodes = new Nodes(shack);
  onTestFinished(() => nodes.close());
  obeyClusterMacros(
    shack,
    connected ? { command: (line) => String(told.push(line)) } : nodes,
    shack,
  );
  const press = async (message: string) => {
    shack.act(message);
    await vi.advanceTimersByTimeAsync(1);
    shack.keyer.finish();
    await vi.advanceTimersByTimeAsync(1);
    return shack.keyer.overs.splice(0).join('|');
  };
  return { ...shack, told, press };
}

test('{SPOTME} in a CQ spots us once, and again after ten minutes or a move', async () => {
  const { press, told, radio } = operator();
  radio.qsy({ hz: 14_085_000 });
  const cq = async () => expect(await press('{CQ}CQ *{SPOTME}')).toBe('CQ W9XYZ');
  await cq();
  await vi.advanceTimersByTimeAsync(9 * 60_000);
  await cq();
  expect(told).toEqual(['DX 14085.0 W9XYZ RTTY']);
  await vi.advanceTimersByTimeAsync(60_000);
  await cq();
  radio.qsy({ hz: 14_090_000 });
  await cq();
  expect(told.slice(1)).toEqual(['DX 14085.0 W9XYZ RTTY', 'DX 14090.0 W9XYZ RTTY']);
});

test('in split {SPOTME} gives the frequency that we send on', async () => {
  const { press, told, radio } = operator();
  radio.qsy({ hz: 14_087_000, splitHz: 14_085_000 });
  await press('{CQ}CQ *{SPOTME}');
  expect(told).toEqual(['DX 14085.0 W9XYZ RTTY']);
});

test('{SPOTME} never spots us on the frequency of a station that we are calling', async () => {
  const { press, told, problems } = operator();
  await press('{S&P}{SPOTME}');
  expect([told, problems]).toEqual([[], [expect.stringContaining('only in Run')]]);
});

test.each(['{SPOTME}', '{TELNET dx 14085 w9xyz}'])(
  'where self-spotting is forbidden, %s says so once and the CQ goes out',
  async (macro) => {
    const cqWw = { contest: 'CQ-WW-RTTY', sent: '4 IL' };
    const { press, problems } = operator(cqWw, { connected: false });
    for (const _ of [1, 2]) expect(await press(`{CQ}CQ *${macro}`)).toBe('CQ W9XYZ');
    expect(problems).toEqual([expect.stringContaining('forbids spotting yourself')]);
  },
);

test('{TELNET} gives the node its command as written, and none of it goes on the air', async () => {
  const { press, told } = operator();
  expect(await press('{telnet sh/dx 20 K1*}TU')).toBe('TU');
  expect(told).toEqual(['sh/dx 20 K1*']);
  await expect(press('{TELNET }')).rejects.toThrow('{TELNET} needs a command');
  await expect(press('{TELNET a\nb}')).rejects.toThrow('{TELNET} needs a command');
  await expect(press('{TELNET sh/dx}{EXHC}')).rejects.toThrow(/^\{EXHC\} is not/);
  expect(told).toHaveLength(1);
});
