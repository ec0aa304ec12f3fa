import { expect, test } from 'vitest';
import { STYLE } from '../../../src/core/copy/transcript.ts';
import { HeardLine } from '../../../src/core/reading/heard-line.ts';

test('a line that stays in a silent pane forgets the words that are no longer heard', () => {
  const text = 'K1ABC DL1XYZ';
  const line = new HeardLine({ text, styles: STYLE.copied.repeat(text.length) }, 'RTTY');
  const [gone, stillHeard] = [line.copiesOf('K1ABC'), line.copiesOf('DL1XYZ')];
  for (let noise = 0; noise < 5000; noise++) {
    line.copiesOf(`Q${noise}Q`);
    expect(line.copiesOf('DL1XYZ')).toBe(stillHeard);
  }
  expect(gone).toMatchObject([{ start: 0, end: 5 }]);
  expect(line.copiesOf('K1ABC')).not.toBe(gone);
  expect(line.copiesOf('K1ABC')).toEqual(gone);
});
