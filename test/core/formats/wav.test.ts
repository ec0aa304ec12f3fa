import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readChannel, readWavLayout } from '../../../src/core/formats/wav.ts';
import { InputError } from '../../../src/core/input-error.ts';
import { chunk, formatChunk, riff, sampleBytes, wavBytes } from '../../support/wav.ts';

const SAMPLES = Float32Array.of(0, 0.5, -0.5, 0.25, -1, 1, 0.75, -0.25);
const AUDIO = sampleBytes([SAMPLES]);
const FORMAT = formatChunk(1);
const NOTES = chunk('LIST', Buffer.from('odd'));

function read(bytes: Uint8Array, channel = 0) {
  const layout = readWavLayout({
    name: 'a.wav',
    size: bytes.length,
    read: (offset, length) => bytes.subarray(offset, offset + length),
  });
  const data = bytes.subarray(layout.dataOffset).subarray(0, layout.frames * layout.frameBytes);
  return Array.from(readChannel(data, layout, channel));
}

const near = (samples: Float32Array) =>
  Array.from(samples, (sample) => expect.closeTo(sample, 1.6));

test.each([
  { bits: 8 },
  { bits: 16 },
  { bits: 24 },
  { bits: 32 },
  { bits: 32, float: true },
  { bits: 64, float: true },
  { bits: 24, extensible: true },
  { bits: 32, float: true, extensible: true },
])('reads one channel of three in %o', (options) => {
  const other = SAMPLES.toReversed();
  expect(read(wavBytes([other, SAMPLES, other], options), 1)).toEqual(near(SAMPLES));
});

test.each([0, 2, 7, 1000, 2 ** 31, 2 ** 32 - 1])(
  'reads to the end of a file whose header claims %d bytes',
  (claimed) => {
    expect(read(riff(FORMAT, chunk('data', AUDIO, claimed)))).toEqual(near(SAMPLES));
  },
);

test.each([
  ['before the audio', [NOTES, FORMAT, NOTES, chunk('data', AUDIO)]],
  ['after the audio', [FORMAT, chunk('data', AUDIO), NOTES, NOTES]],
  ['without their padding', [FORMAT, NOTES.subarray(0, -1), chunk('data', AUDIO)]],
  ['and the format last', [chunk('data', AUDIO), NOTES, FORMAT]],
])('passes over other chunks %s', (_, chunks) => {
  expect(read(riff(...chunks))).toEqual(near(SAMPLES));
});

test('takes the length of an RF64 file from its ds64 chunk', () => {
  const sizes = Buffer.alloc(28);
  sizes.writeBigUInt64LE(BigInt(AUDIO.length), 8);
  const bytes = riff(chunk('ds64', sizes), FORMAT, chunk('data', AUDIO, 2 ** 32 - 1), NOTES);
  bytes.write('RF64');
  expect(read(bytes)).toEqual(near(SAMPLES));
});

test('a sample that is no number is silence', () => {
  const samples = Float32Array.of(NaN, Infinity, 0.5);
  expect(read(wavBytes([samples], { bits: 32, float: true }))).toEqual([0, 0, 0.5]);
});

test.each([
  [Buffer.alloc(0), 'a.wav: the file is empty.'],
  [Buffer.from('START-OF-LOG: 3.0'), 'a.wav: this is not a WAV file.'],
  [Buffer.from('ID3\x04 and so on'), 'a.wav: this is an MP3 file; convert it'],
  [Buffer.from('fLaC and so on'), 'this is a FLAC file'],
  [riff(FORMAT), 'it has no audio'],
  [riff(chunk('data', AUDIO)), 'it has no format'],
  [riff(Buffer.from(FORMAT).fill(7, 8, 9), chunk('data', AUDIO)), 'compressed (µ-law)'],
  [riff(formatChunk(0), chunk('data', AUDIO)), 'no channels'],
  [riff(formatChunk(1, { rateHz: 0 }), chunk('data', AUDIO)), 'a sample rate of 0 Hz'],
  [riff(formatChunk(1, { bits: 48 }), chunk('data', AUDIO)), 'the samples have 48 bits'],
])('says what is wrong with bad file %#', (bytes, sentence) => {
  expect(() => read(bytes)).toThrow(sentence);
});

test('a damaged file is read or refused, and never crashes the reader', () => {
  const whole = riff(formatChunk(1, { extensible: true }), NOTES, chunk('data', AUDIO), NOTES);
  const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 4 });
  fc.assert(
    fc.property(damage, fc.nat(2 * whole.length), (changes, length) => {
      const bytes = Buffer.from(whole);
      for (const [at, value] of changes) bytes[at] = value;
      let samples: number[];
      try {
        samples = read(bytes.subarray(0, length));
      } catch (error) {
        return error instanceof InputError;
      }
      return samples.every(Number.isFinite);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
