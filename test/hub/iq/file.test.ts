import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type { Lamp } from '../../../src/core/lamp.ts';
import { SYSTEM_CLOCK } from '../../../src/hub/base/clock.ts';
import { centreHzInName, openFileFeed } from '../../../src/hub/iq/file-feed.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { hubHere } from '../../support/hub-here.ts';
import { wavBytes } from '../../support/wav.ts';

const flat = (level: number): Float32Array => new Float32Array(480).fill(level);

test.each([
  ['SDRSharp_20260104_120000Z_14085000Hz_IQ.wav', 14_085_000],
  ['HDSDR_20260104_120000Z_7045kHz_RF.wav', 7_045_000],
  ['96kHz 21.09MHz.wav', 21_090_000],
  ['band.wav', undefined],
])('%s was recorded around %s Hz', (name, hz) => {
  expect(centreHzInName(name)).toBe(hz);
});

test('a recording plays over and over, with I on the left, at the frequency in its name', async () => {
  const path = join(scratchFolder(), '7045kHz.wav');
  writeFileSync(
    path,
    wavBytes([flat(0.5), flat(-0.25)], { rateHz: 48_000, bits: 32, float: true }),
  );
  const heard: unknown[] = [];
  const feed = openFileFeed(
    { path, centreHz: null },
    { dialHz: 14_080_000, clock: SYSTEM_CLOCK },
    {
      samples: ([i, q], rateHz, centreHz) => heard.push([i, q, rateHz, centreHz]),
      gap: () => heard.push('gap'),
      lamp() {},
    },
  );
  onTestFinished(() => feed.close());
  const block = [0.5, -0.25, 48_000, 7_045_000];
  await expect.poll(() => heard.slice(0, 3)).toEqual([block, 'gap', block]);
});

test('the lamp says what is wrong with the file, and it plays once that is put right', async () => {
  const path = join(scratchFolder(), 'band.wav');
  writeFileSync(path, wavBytes([flat(0.5)], { rateHz: 48_000 }));
  const { api, clock } = await hubHere({ radio: { iq: { source: 'file', file: { path } } } });
  const lamp = async (): Promise<Lamp> => {
    await clock.advance(500);
    return (await api('GET', 'lamps'))['I/Q'];
  };
  await expect.poll(async () => (await lamp()).why).toContain('I/Q needs two channels');
  writeFileSync(path, wavBytes([flat(0.5), flat(0)], { rateHz: 48_000 }));
  await expect.poll(lamp).toEqual({ state: 'up', why: 'playing band.wav.' });
});
