import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/core/input-error.ts';
import { joinSamples } from '../../../src/decoders/join-samples.ts';
import { openWav } from '../../../src/hub/radio/audio/wav-file.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { componentAt, meanPower, sine } from '../../support/spectrum.ts';
import { wavBytes } from '../../support/wav.ts';

function saved(bytes: Uint8Array | string) {
  const path = join(scratchFolder(), 'a.wav');
  writeFileSync(path, bytes);
  return path;
}

async function blocksOf(path: string, channel: number) {
  const blocks: Float32Array[] = [];
  for await (const block of await openWav(path, channel)) blocks.push(block);
  return blocks;
}

test.each([8000, 11025, 44100, 96000])(
  'gives one channel of a %d Hz file at 8 kHz',
  async (rateHz) => {
    const channels = [sine(700, 3, rateHz), sine(2125, 3, rateHz)];
    const blocks = await blocksOf(saved(wavBytes(channels, { rateHz, bits: 24 })), 1);
    const audio = joinSamples(blocks);
    expect(blocks.length).toBeGreaterThan(2);
    expect(audio.length / 8000).toBeCloseTo(3, 2);
    expect(meanPower(componentAt(audio.subarray(4000, 20_000), 2125))).toBeCloseTo(0.5, 3);
  },
);

test('a recording of no length gives no audio', async () => {
  expect(await blocksOf(saved(wavBytes([new Float32Array()])), 0)).toEqual([]);
});

test.each([
  ['there is no such file', () => openWav(join(scratchFolder(), 'none.wav'), 0)],
  ['this is a folder', () => openWav(scratchFolder(), 0)],
  ['this is not a WAV file', () => openWav(saved('QSO: 14085'), 0)],
  ['there is no channel 2', () => openWav(saved(wavBytes([sine(700, 0.1)])), 1)],
])('refuses at once when %s', async (cause, open) => {
  const opening = open();
  await expect(opening).rejects.toThrow(InputError);
  await expect(opening).rejects.toThrow(cause);
});
