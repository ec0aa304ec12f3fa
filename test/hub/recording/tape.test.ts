import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Transcript } from '../../../src/core/copy/transcript.ts';
import { SettledText } from '../../../src/hub/recording/settled-text.ts';
import { RecordingFiles } from '../../../src/hub/recording/recording-files.ts';
import { scratchFolder } from '../../support/scratch.ts';

const START_MS = Date.parse('2027-01-02T18:00:00Z');
const at = (seconds: number) => START_MS + 1000 * seconds;
const steady = (level: number, seconds: number) => new Float32Array(8000 * seconds).fill(level);
const eachSecond = (samples: Float32Array) =>
  Array.from(
    samples.filter((_, n) => n % 8000 === 4000),
    (level) => Math.round(10 * level),
  );

test('a QSO is heard across two files and a gap, at its true time, also after a restart', async () => {
  const folder = scratchFolder();
  const tape = new RecordingFiles(folder, () => Infinity);
  await tape.writeAudio(steady(0.1, 300), at(0));
  await tape.writeAudio(steady(0.2, 1), at(300));
  await tape.writeAudio(steady(0.3, 1), at(301.2));
  await tape.writeAudio(steady(0.4, 1), at(304));
  expect(readdirSync(folder)).toHaveLength(3);
  const again = new RecordingFiles(folder, () => Infinity);
  expect(eachSecond(await again.audio(at(298), at(320)))).toEqual([1, 1, 2, 3, 0, 0, 4]);
  expect(await again.audio(at(400), at(460))).toHaveLength(0);
});

test('the oldest audio makes room within the limit, and the operator’s own files stay', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, '0-best-qso.wav'), 'mine');
  const limitBytes = 20 * 2 ** 20;
  const tape = new RecordingFiles(folder, () => limitBytes);
  for (let reel = 0; reel < 7; reel++) {
    await tape.writeAudio(steady(0.1, 300), at(300 * reel));
    const sizes = readdirSync(folder).map((name) => statSync(join(folder, name)).size);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(limitBytes);
  }
  expect(await tape.audio(at(0), at(60))).toHaveLength(0);
  expect(await tape.audio(at(1000), at(1001))).toHaveLength(8000);
  expect(existsSync(join(folder, '0-best-qso.wav'))).toBe(true);
});

test('text comes back as it was printed, whatever it holds', async () => {
  const tape = new RecordingFiles(scratchFolder(), () => Infinity);
  const records = [3599, 3601].map((seconds) => ({
    timeMs: at(seconds),
    source: 'fldigi',
    text: 'a\tb\n"c\\',
  }));
  for (const record of [{ ...records[0]!, timeMs: at(5) }, ...records])
    await tape.writeText(record);
  expect(await tape.text(at(3590), at(3610))).toEqual(records);
});

test('the text kept is what the pane ended up showing', () => {
  const step = fc.record({
    text: fc.stringMatching(/^[A-C]{0,4}$/),
    back: fc.nat(3),
    writes: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      const [pane, settling] = [new Transcript(), new SettledText()];
      let kept = '';
      for (const { text, back, writes } of steps) {
        const edit = { from: Math.max(kept.length, pane.end - back), text, styles: text };
        pane.apply(edit);
        settling.apply(edit);
        if (writes) kept += settling.take();
      }
      expect(kept + settling.take() + settling.take()).toBe(pane.slice(0).text);
    }),
    { seed: 73 },
  );
});
