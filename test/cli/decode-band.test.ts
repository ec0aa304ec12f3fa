import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stuntbox } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { iqOf, iqWavBytes, traffic } from '../support/iq-band.ts';
import { silence } from '../support/rtty-air.ts';
import { wavBytes } from '../support/wav.ts';

const FLAGS = ['--iq', '--centre', '14100000', '--all'];

function decode(bytes: Buffer, ...flags: string[]) {
  const file = join(scratchFolder(), 'band.wav');
  writeFileSync(file, bytes);
  return stuntbox('decode', file, ...flags);
}

test('a recording of I/Q gives a line for each signal, with its radio frequency and who runs there', async () => {
  const iq = iqOf([
    traffic(-3000, 'CQ TEST K1ABC K1ABC CQ'),
    traffic(2000, { shiftHz: -170 }, 'N6RO N6RO N6RO'),
  ]);
  const { stdout } = await decode(iqWavBytes(iq, 12_000), ...FLAGS, '--json');
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    {
      hz: expect.closeTo(14_097_000, -1),
      call: 'K1ABC',
      mode: 'RTTY',
      baud: 45.45,
      reverse: false,
    },
    { hz: expect.closeTo(14_102_000, -1), call: null, reverse: true, text: ' N6RO N6RO N6RO ' },
  ]);
  expect((await decode(iqWavBytes(iq, 12_000), ...FLAGS)).stdout).toContain(
    ' 14097.00 RTTY   K1ABC      CQ TEST K1ABC K1ABC CQ\n',
  );
});

test.each([
  [1, 8000, FLAGS, 'I/Q needs two channels'],
  [2, 2000, FLAGS, 'I/Q needs at least 4000 samples a second'],
  [2, 8000, ['--iq', '--all'], 'give all of --iq, --all and --centre HZ'],
  [2, 8000, ['--centre', '14100000', '--all'], 'give all of --iq, --all and --centre HZ'],
  [2, 8000, ['--iq', '--all', '--centre', '14100'], '--centre is in hertz'],
])('%i channels at %i Hz with %j are refused', async (channels, rateHz, flags, why) => {
  const { code, stderr } = await decode(
    wavBytes(Array(channels).fill(silence(0.1)), { rateHz }),
    ...flags,
  );
  expect([code, stderr]).toEqual([1, expect.stringContaining(why)]);
});
