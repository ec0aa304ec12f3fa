import { expect, test } from 'vitest';
import { stuntbox } from '../support/command.ts';
import { realData } from '../support/real-data.ts';

const decode = (name: string, ...options: string[]) =>
  stuntbox('decode', realData('audio', name), '--mode=rtty', ...options);

test.each([606, 580, 650])('tuned to %d Hz, a contest CQ prints without junk', async (hz) => {
  const { stdout } = await decode('rtty-contest-cq.wav', `--freq=${hz}`, '--reverse', '--json');
  const copy = JSON.parse(stdout);
  expect(copy.text.trim()).toMatch(/^5K3W CQ\s+CQ XE 5K3W 5K3W CQ?$/);
  expect(copy.calls).toEqual(['5K3W']);
  expect(Math.abs(copy.hz - 606)).toBeLessThan(5);
});

test("the German weather service's call loop prints twice, at 50 baud and 450 Hz shift", async () => {
  const { stdout } = await decode('rtty-dwd-50bd.wav', '--freq=1751', '--shift=450', '--baud=50');
  const loop = ['CQ CQ CQ DE DDK2 DDH7 DDK9', 'FREQUENCIES   4583 KHZ   7646 KHZ   10100.8 KHZ'];
  const filler = expect.stringMatching(/^(RY)+R?$/);
  expect(stdout.trim().split('\n')).toEqual([filler, ...loop, filler, ...loop, filler]);
});

test.each([
  ['rtty-contest-cq.wav', ['5K3W']],
  ['psk31-band.wav', ['VE3RZ', '8P9JR']],
])('--all finds the stations in %s by itself', async (name, calls) => {
  const { stdout } = await stuntbox('decode', realData('audio', name), '--all', '--json');
  const lines = stdout.trim().split('\n');
  expect(lines.flatMap((line) => JSON.parse(line).calls)).toEqual(expect.arrayContaining(calls));
});
