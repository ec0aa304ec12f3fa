import { expect, test } from 'vitest';
import { CW } from '../../../src/core/codes/morse.ts';
import { applyEvents, finalText } from '../../../src/core/copy/copy-event.ts';
import { TranscriptWriter } from '../../../src/core/copy/transcript-writer.ts';
import { seededRandom } from '../../../src/core/random.ts';
import { MorseLine } from '../../../src/core/second-look/morse-line.ts';
import { Fading } from '../../../src/decoders/channel/fading.ts';
import { CwHindsightDecoder } from '../../../src/decoders/cw/hindsight/decoder.ts';
import { readCwInHindsight } from '../../../src/decoders/cw/hindsight/read.ts';
import { joinSamples } from '../../../src/decoders/join-samples.ts';
import { drifting } from '../../support/impairments.ts';
import { copy, cw, keyedOscillator, sloppyFist, TONE_HZ } from '../../support/psk-cw-air.ts';
import { silence, withNoise } from '../../support/rtty-air.ts';

const TUNED = { pitchHz: TONE_HZ, afc: true, squelch: true };

const heard = (snrDb: number, ...overs: Float32Array[]) =>
  withNoise(joinSamples([silence(0.7), ...overs, silence(1.2)]), snrDb);

/** Each begins 0.6 s after the one before. */
function together(...overs: Float32Array[]): Float32Array {
  const late = overs.map((over, at) => joinSamples([silence(0.6 * at), over]));
  const length = Math.max(...late.map((over) => over.length));
  return Float32Array.from({ length }, (_, n) =>
    late.reduce((sum, over) => sum + (over[n] ?? 0), 0),
  );
}

/** The lines of the pane, with no flush: the operator has not keyed yet. */
function pane(audio: Float32Array): string[] {
  const [decoder, writer] = [new CwHindsightDecoder(TUNED), new TranscriptWriter()];
  for (let at = 0; at < audio.length; at += 320)
    writer.copied(decoder.process(audio.subarray(at, at + 320)));
  return writer.transcript
    .slice(0)
    .text.trim()
    .split(/ *\n */);
}

const PILE_UP = together(cw('K1ABC', 28, TONE_HZ - 6), cw('DL5XYZ', 31, TONE_HZ + 5));

test('two callers who garble each other get a line each, once they have stopped', () => {
  expect(copy(heard(5, PILE_UP), 'CW')).not.toMatch(/K1ABC|DL5XYZ/);
  expect(pane(heard(5, PILE_UP))).toEqual(['K1ABC', 'DL5XYZ']);
});

test('the over before a pile-up stays as it was, and so does the one after', () => {
  const audio = heard(5, cw('TU', 28), silence(1.5), PILE_UP, silence(1.5), cw('N6RO', 24));
  expect(pane(audio)).toEqual(['TU', 'K1ABC', 'DL5XYZ', 'N6RO']);
});

test('keying at once after a pile-up still parts it, and the clock carries on', () => {
  const decoder = new CwHindsightDecoder(TUNED);
  const audio = withNoise(joinSamples([silence(0.7), PILE_UP, silence(0.2)]), 5);
  const read = () => applyEvents([...decoder.process(audio), ...decoder.flush()]);
  const [first, second] = [read(), read()];
  expect([first, second].map(finalText)).toEqual(['K1ABC \nDL5XYZ ', 'K1ABC \nDL5XYZ ']);
  expect(second[0]!.atSeconds - first[0]!.atSeconds).toBeCloseTo(audio.length / 8000, 1);
});

test.each([
  ['no noise at all', Infinity, cw('TU 5NN 130', 28)],
  ['15 WPM', 5, cw('TU 5NN 130', 15)],
  ['45 WPM', 5, cw('TU 5NN 130', 45)],
  ['a rushed report', 5, cw(`TU ${CW.faster.repeat(6)}5NN${CW.slower.repeat(6)} 130`, 26)],
  ['a straight key', 5, sloppyFist('TU 5NN 130', TONE_HZ, seededRandom(1))],
])('one sender is read as he was sent, with %s', (_, snrDb, over) => {
  expect(pane(heard(snrDb, over))).toEqual(['TU 5NN 130']);
});

test('in flutter, which no steady carrier explains, the live copy stands', () => {
  const over = cw('TU 5NN 130', 28);
  new Fading({ spreadHz: 10, delayMs: 0.5, random: seededRandom(1) }).process(over);
  const audio = heard(15, over);
  const lines = readCwInHindsight(audio, TUNED);
  expect(lines.map(({ characters, lattice }) => [finalText(characters), lattice])).toEqual([
    [copy(audio, 'CW'), undefined],
  ]);
});

test('a strong carrier that drifts is one sender, and not two', () => {
  const text = 'CQ TEST K1ABC K1ABC';
  expect(pane(heard(15, drifting(cw(text, 28), TONE_HZ, 1)))).toEqual([text]);
});

const REPORT = 'TU 5NN 130';
const RUSHED = cw(`I8MCX ${CW.faster.repeat(8)}5NN${CW.slower.repeat(8)} 855 855`, 24);
const keyed = (faults: Parameters<typeof keyedOscillator>[0], seed: number) =>
  keyedOscillator(faults)(REPORT, TONE_HZ, seededRandom(seed));

test.each([
  ['is slow and very weak', REPORT, cw(REPORT, 15), -11, 1],
  ['is weak and drifts', REPORT, drifting(cw(REPORT, 28), TONE_HZ, 1), -4, 1],
  ['chirps', REPORT, keyed({ chirpHz: 40 }, 3), -4, 3],
  ['begins each mark at any phase', REPORT, keyed({ losesPhase: true }, 4), -5, 4],
  ['rushes his report', 'I8MCX 5NN 855 855', RUSHED, 15, 1],
  ['is weak and rushes his report', 'I8MCX 5NN 855 855', RUSHED, -7, 1],
])('good live copy is not replaced when a station %s', (_, text, over, snrDb, seed) => {
  const audio = withNoise(joinSamples([silence(0.7), over, silence(1.2)]), snrDb, seed);
  expect(pane(audio)).toEqual([text]);
});

test('a weak station that the live decoder doubts is still put right', () => {
  const audio = withNoise(joinSamples([silence(0.7), cw(REPORT, 45), silence(1.2)]), -7, 1);
  expect(copy(audio, 'CW').trim()).not.toBe(REPORT);
  expect(pane(audio)).toEqual([REPORT]);
});

test('an over of half a minute loses and doubles nothing', () => {
  const text = 'CQ TEST K1ABC K1ABC '.repeat(6).trim();
  expect(pane(heard(5, cw(text, 40)))).toEqual([text]);
});

test('a word is weighed against the sound: the one sent beats its neighbour, and a cut number is a number', () => {
  const { characters, lattice } = readCwInHindsight(heard(0, cw('5NN T37', 28)), TUNED)[0]!;
  const line = new MorseLine(new TranscriptWriter().copied(characters), lattice!);
  const gainOf = (word: string): number => line.copiesOf(word)[0]?.gain ?? 0;
  expect(line.copiesOf('037')).toMatchObject([{ start: 4, end: 7 }]);
  expect(gainOf('037') - gainOf('027')).toBeGreaterThan(Math.log(1000));
});
