import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { onOneBand, overFrom } from '../support/busy-band.ts';
import { stuntbox } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { cw, psk } from '../support/psk-cw-air.ts';
import { atHalfScale, HAM, modulateRtty, silence, withNoise } from '../support/rtty-air.ts';
import { wavBytes } from '../support/wav.ts';

const TEXT = 'CQ TEST K1ABC K1ABC\nDL1XYZ 599 MA';
const signal = modulateRtty(TEXT, HAM);

function recording(...channels: Float32Array[]) {
  const file = join(scratchFolder(), 'a.wav');
  writeFileSync(file, wavBytes(channels.map(atHalfScale)));
  return file;
}

const decode = (channels: Float32Array[], ...options: string[]) =>
  stuntbox('decode', recording(...channels), '--mode', 'rtty', '--freq', '2125', ...options);

test('prints the text of a recording', async () => {
  expect(await decode([signal])).toEqual({ code: 0, stdout: `${TEXT}\n`, stderr: '' });
});

test('follows --shift, --reverse and --baud', async () => {
  const audio = modulateRtty(TEXT, { markHz: 2125, spaceHz: 1275, baud: 75 });
  const { stdout } = await decode([audio], '--shift', '850', '--reverse', '--baud', '75');
  expect(stdout).toBe(`${TEXT}\n`);
});

test('finds the signal on either side of a stereo file, unless told the side', async () => {
  const stereo = [withNoise(new Float32Array(signal.length), 0), signal];
  expect((await decode(stereo)).stdout).toBe(`${TEXT}\n`);
  expect((await decode(stereo, '--channel', '2')).stdout).toBe(`${TEXT}\n`);
  expect((await decode(stereo, '--channel', 'left')).stdout).toBe('');
});

test('--json gives the frequency found, the text and the calls in one line', async () => {
  const { stdout } = await decode([signal], '--freq', '2100', '--json');
  expect(stdout.trimEnd()).not.toContain('\n');
  expect(JSON.parse(stdout)).toEqual({ hz: 2125, text: TEXT, calls: ['K1ABC', 'DL1XYZ'] });
});

test('--json also lists who called underneath', async () => {
  const file = recording(
    onOneBand([
      overFrom({ hz: 2115, snrDb: 15 }, 'K1ABC K1ABC K1ABC'),
      overFrom({ hz: 2140, snrDb: 6 }, 'DL5XY DL5XY'),
    ]),
  );
  const { stdout } = await stuntbox('decode', file, '--mode', 'rtty', '--freq', '2125', '--json');
  expect(JSON.parse(stdout)).toMatchObject({
    text: ' K1ABC K1ABC K1ABC ',
    underneath: ['DL5XY DL5XY'],
  });
  expect(JSON.parse(stdout).calls.sort()).toEqual(['DL5XY', 'K1ABC']);
});

test.each([
  ['psk63', psk('CQ de K1ABC k', 'PSK63', 800), 'CQ de K1ABC k'],
  ['cw', cw('CQ TEST K1ABC', 28, 800), 'CQ TEST K1ABC'],
])('copies %s, where --baud means nothing', async (mode, audio, text) => {
  const { stdout } = await decode([audio], '--mode', mode, '--freq', '800', '--baud', '5');
  expect(stdout.trim()).toBe(text);
});

test('--all gives a line for each signal, and --mode narrows that to RTTY or PSK', async () => {
  const file = recording(
    onOneBand([
      overFrom({ hz: 900, snrDb: 5, shiftHz: -170 }, 'CQ K1ABC K1ABC'),
      overFrom({ hz: 1500, snrDb: 5, mode: 'PSK63' }, 'CQ DL1XYZ DL1XYZ'),
    ]),
  );
  const { stdout } = await stuntbox('decode', file, '--all', '--json');
  expect(stdout.split('\n', 2).map((line) => JSON.parse(line))).toMatchObject([
    { hz: 900, text: ' CQ K1ABC K1ABC ', calls: ['K1ABC'], mode: 'RTTY', reverse: true },
    { hz: 1500, calls: ['DL1XYZ'], mode: 'PSK63' },
  ]);
  const onlyPsk = await stuntbox('decode', file, '--all', '--mode', 'psk31');
  expect(onlyPsk.stdout).toBe('1500 PSK63  CQ DL1XYZ DL1XYZ\n');
});

test('without --freq or --all it says which to give', async () => {
  const { code, stderr } = await stuntbox('decode', recording(signal), '--mode', 'rtty');
  expect([code, stderr]).toEqual([1, expect.stringContaining('give --freq, or --all')]);
});

test('on noise it says that it heard nothing, or with --no-squelch prints its guesses', async () => {
  const noise = [withNoise(silence(10), 0)];
  const heardNothing = expect.stringContaining('no RTTY was heard');
  expect(await decode(noise)).toEqual({ code: 0, stdout: '', stderr: heardNothing });
  expect((await decode(noise, '--no-squelch')).stdout.length).toBeGreaterThan(20);
});

test.each([
  [['--mode', 'olivia'], 'Give one of rtty, psk31, psk63, psk125, cw'],
  [['--all'], "cannot be used with option '--freq"],
  [['--freq', '14085000'], '--freq is an audio tone'],
  [['--freq', '100', '--reverse'], 'space at -70 Hz'],
  [['--freq', 'high'], 'Give a number above 0'],
  [['--baud', '1200'], '--baud must be from 20 to 300'],
  [['--channel', 'middle'], 'Give left, right or a number'],
  [['--channel', 'right'], 'a.wav: there is no channel 2'],
])('refuses %j in one line', async (options, cause) => {
  const { code, stdout, stderr } = await decode([signal], ...options);
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(cause)]);
});
