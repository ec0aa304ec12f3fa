import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { type CopyEvent, finalText } from '../../../src/core/copy/copy-event.ts';
import { Lines } from '../../../src/core/copy/lines.ts';
import { scrolledRows, wrappedRows } from '../../../src/core/copy/rows.ts';
import { copiedText, Transcript } from '../../../src/core/copy/transcript.ts';
import { TranscriptWriter } from '../../../src/core/copy/transcript-writer.ts';

const typed = (text: string, atSeconds = 0, confidence = 1): CopyEvent[] =>
  Array.from(text, (one) => ({ kind: 'character', text: one, atSeconds, confidence }));
const append = (transcript: Transcript, text: string) => {
  const from = transcript.end;
  transcript.apply({ from, text, styles: 'c'.repeat(text.length) });
  return from;
};

test('each over starts a line, ours is marked as sent, and a doubtful character as doubtful', () => {
  const writer = new TranscriptWriter();
  writer.sent('CQ ', { opensOver: true });
  writer.copied([...typed('K1', 5), ...typed('A', 5, 0.2), ...typed('N6RO', 9)]);
  const all = writer.transcript.slice(0);
  expect(all).toMatchObject({ text: 'CQ \nK1A\nN6RO', styles: 'sssccc1ccccc' });
  expect(copiedText(all)).toBe('   \nK1A\nN6RO');
});

test('a correction never eats what we sent', () => {
  const writer = new TranscriptWriter();
  writer.copied(typed('K1ABC'));
  writer.sent('TU', { opensOver: true });
  writer.copied([...typed('X'), { kind: 'takeBack', count: 4 }]);
  expect(writer.transcript.slice(0).text).toBe('K1ABC\nTU');
});

test('a burst with corrections in it is one edit, and prints what it would have printed slowly', () => {
  const burst: CopyEvent[] = [
    { kind: 'takeBack', count: 1 },
    ...typed('BX', 5, 0.2),
    ...typed('QQ', 9),
    { kind: 'takeBack', count: 3 },
    ...typed('C', 5),
    ...typed('N6RO', 12),
  ];
  const [atOnce, slowly] = [new TranscriptWriter(), new TranscriptWriter()];
  for (const writer of [atOnce, slowly]) writer.copied(typed('K1AV', 5));
  const apply = vi.spyOn(atOnce.transcript, 'apply');
  expect(atOnce.copied(burst)).toEqual({ from: 3, text: 'BC\nN6RO', styles: '1cccccc' });
  expect(apply).toHaveBeenCalledOnce();
  for (const event of burst) slowly.copied([event]);
  expect(atOnce.transcript.slice(0)).toEqual(slowly.transcript.slice(0));
});

test('a page that follows the edits, corrections included, has the lines of one that just connected', () => {
  const batch = fc.oneof(
    fc
      .string({ unit: fc.constantFrom('K', '1', 'A', ' ', '\n', 'E', 'T'), maxLength: 40 })
      .map((text) => typed(text)),
    fc.integer({ min: 1, max: 12 }).map((count): CopyEvent[] => [{ kind: 'takeBack', count }]),
  );
  fc.assert(
    fc.property(fc.array(batch, { maxLength: 30 }), (batches) => {
      const [writer, page] = [new TranscriptWriter(), new Transcript()];
      const lines = new Lines(page, 30);
      for (const events of batches) {
        const edit = writer.copied(events);
        page.apply(edit);
        lines.update(edit.from);
      }
      expect(page.slice(0).text).toBe(finalText(batches.flat()));
      expect(lines.all).toEqual(new Lines(writer.transcript, 30).all);
    }),
    { seed: 45, numRuns: 300 },
  );
});

test('a character never moves once printed, and a call is never split over two lines', () => {
  const transcript = new Transcript();
  const lines = new Lines(transcript, 40);
  let before: string[] = [];
  for (const character of 'CQ TEST DE VP2V/W9XYZ/P 599-1234-1234 K1ABC '.repeat(9)) {
    lines.update(append(transcript, character));
    const now = lines.all.map(({ text }) => text);
    before.forEach((line, row) =>
      expect(now[row]!.trimEnd().startsWith(line.trimEnd())).toBe(true),
    );
    before = now;
  }
  expect(Math.max(...before.map(({ length }) => length))).toBeLessThanOrEqual(40);
  expect(before.join('\n').match(/VP2V\/W9XYZ\/P/g)).toHaveLength(9);
});

test('a day of noise leaves the text and the lines bounded', () => {
  const transcript = new Transcript();
  const lines = new Lines(transcript, 80);
  for (let minute = 0; minute < 1440; minute++)
    lines.update(append(transcript, 'QX7VK ZZ'.repeat(22) + '\n' + 'V'.repeat(180)));
  expect(transcript.end).toBe(1440 * 357);
  expect(transcript.slice(0).text).toHaveLength(100_000);
  expect(lines.all).toHaveLength(2000);
  expect(lines.all.at(-1)!.from + lines.all.at(-1)!.text.length).toBe(transcript.end);
});

test('hours of copy, a line at a time, do not leave each line holding its own whole transcript', () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const keptMb = () => (collectGarbage(), process.memoryUsage().heapUsed / 1e6);
  const transcript = new Transcript();
  const lines = new Lines(transcript, 80);
  const beforeMb = keptMb();
  for (let count = 0; count < 4000; count++)
    lines.update(append(transcript, 'CQ TEST W9XYZ W9XYZ CQ K1ABC K1ABC 599 MA MA K1ABC\n'));
  // A transcript for each line is 400 MB.
  expect(keptMb() - beforeMb).toBeLessThan(20);
  expect(lines.all).toHaveLength(2000);
});

const _ = undefined;

test('the scrolling view keeps the newest line at the bottom', () => {
  expect(scrolledRows(4, 1)).toEqual([_, _, 0, 1]);
  expect(scrolledRows(4, 9)).toEqual([6, 7, 8, 9]);
});

test('the non-scrolling view wraps to the top, leaving a blank row after the newest line', () => {
  expect(wrappedRows([_, _, _, _, _], 1)).toEqual([0, 1, _, _, _]);
  expect(wrappedRows([_, 1, 2, 3, 4], 5)).toEqual([5, _, 2, 3, 4]);
});

test('the row being aimed at is not written over', () => {
  expect(wrappedRows([5, _, 2, 3, 4], 7, 2)).toEqual([5, 6, 2, 7, _]);
});

test('a line that is taken back leaves the others where they are', () => {
  expect(wrappedRows([5, _, 2, 3, 4], 4)).toEqual([_, _, 2, 3, 4]);
});
