import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { stuntbox } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { atHalfScale, copy, modulateRtty } from '../support/rtty-air.ts';
import { wavBytes } from '../support/wav.ts';
import { Fldigi } from './fldigi.ts';
import { minimodemCopy, minimodemSend } from './minimodem.ts';

const TEXT = [
  'CQ TEST W9XYZ W9XYZ/4 CQ',
  'K1ABC 599 001 001 599-012-012 MA QRZ?',
  'THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG: 1234567890, (RYRY).',
].join('\n');

const lines = (text: string) => text.replace(/[\r\n]+/g, '\n').trim();

describe.each([
  { markHz: 2125, spaceHz: 2295, baud: 45.45 },
  { markHz: 1085, spaceHz: 915, baud: 75 },
  { markHz: 1275, spaceHz: 1725, baud: 50 },
])('at $baud baud on $markHz and $spaceHz Hz', (tones) => {
  const ours = () => atHalfScale(modulateRtty(TEXT, tones));

  describe('fldigi', () => {
    let fldigi: Fldigi | undefined;
    beforeAll(async () => {
      fldigi = await Fldigi.start(tones);
    });
    afterAll(() => fldigi?.stop());

    test('copies us', async () => {
      expect(lines(await fldigi!.copy(ours()))).toContain(TEXT);
    });

    test('is copied by us', async () => {
      expect(lines(copy(await fldigi!.send(TEXT), tones))).toBe(TEXT);
    });
  });

  test('minimodem copies us', () => {
    const file = join(scratchFolder(), 'ours.wav');
    writeFileSync(file, wavBytes([ours()]));
    expect(lines(minimodemCopy(file, tones))).toBe(TEXT);
  });

  test.each([1, 1.5, 2])('we copy minimodem with %d stop bits', async (stopBits) => {
    const { markHz, spaceHz, baud } = tones;
    const file = join(scratchFolder(), 'theirs.wav');
    minimodemSend(TEXT, file, tones, stopBits);
    const shift = [
      `--shift=${Math.abs(spaceHz - markHz)}`,
      ...(spaceHz < markHz ? ['--reverse'] : []),
    ];
    const tuning = [`--freq=${markHz}`, `--baud=${baud}`, ...shift];
    const { stdout } = await stuntbox('decode', file, '--mode=rtty', ...tuning);
    expect(stdout).toBe(`${TEXT}\n`);
  });
});
