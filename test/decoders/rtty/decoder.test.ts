import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  CARRIAGE_RETURN as CR,
  FIGS,
  LINE_FEED as LF,
  LTRS,
  SPACE,
} from '../../../src/core/codes/baudot.ts';
import {
  finalText,
  type CopiedCharacter,
  type CopyEvent,
} from '../../../src/core/copy/copy-event.ts';
import { joinSamples } from '../../../src/decoders/join-samples.ts';
import { RttyDecoder } from '../../../src/decoders/rtty/decoder.ts';
import { RttyModulator } from '../../../src/decoders/rtty/modulator.ts';
import {
  copy,
  HAM,
  listen,
  modulateRtty,
  onTheAir,
  silence,
  withNoise,
} from '../../support/rtty-air.ts';
import { roughRtty, type Habits } from '../../support/rough-rtty.ts';

const OVER = 'K1ABC 599 012 012 W9XYZ';
const E = 1;

const inNoise = (audio: Float32Array, snrDb: number, seed = 1) =>
  withNoise(joinSamples([silence(1), audio, silence(1)]), snrDb, seed);

const tunedOff = (hz: number) => ({ ...HAM, markHz: HAM.markHz + hz, spaceHz: HAM.spaceHz + hz });

describe('a clean signal', () => {
  test('of prose copies without error', () => {
    const prose = `"WELL," SAID SHE; "IT'S 10:45 (OR SO) & QUIZ #7 COSTS $3.86!"\n\nWHY? JUMPY VEX-BOG 2/9`;
    expect(copy(modulateRtty(prose, HAM))).toBe(prose);
  });

  test('of any characters at all is never bent towards likelier text', () => {
    const unit = fc.constantFrom(
      ...Array.from(`ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 \n-$',!:(")#?&./;`),
    );
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 30, size: 'max' }), fc.nat(), (text, seed) => {
        expect(copy(inNoise(modulateRtty(text, HAM), 10, seed))).toBe(text);
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  const speedsAndShifts = [20, 45.45, 50, 75, 110, 300].flatMap((baud) =>
    [23, 85, 170, -170, 200, 425, -850, 1000]
      .filter((shiftHz) => Math.abs(shiftHz) > 0.45 * baud)
      .map((shiftHz) => ({ baud, shiftHz })),
  );
  test.each(speedsAndShifts)('copies at $baud baud with $shiftHz Hz shift', ({ baud, shiftHz }) => {
    const tones = { markHz: 1500, spaceHz: 1500 + shiftHz, baud };
    expect(copy(modulateRtty(OVER, tones), tones)).toBe(OVER);
    expect(copy(inNoise(modulateRtty(OVER, tones), 10), tones)).toBe(OVER);
  });

  test.each<Habits>([
    { stopBits: 1 },
    { stopBits: 1.42 },
    { stopBits: 2 },
    { jitterSeconds: 0.002 },
    { twoOscillators: true },
    { leadSeconds: 0 },
    { leadSeconds: 4 },
    { pauseSeconds: 0.018 },
    { pauseSeconds: 0.03 },
    { pauseSeconds: 0.07 },
    { pauseSeconds: 1.6 },
    { markLevel: 0.05 },
    { spaceLevel: 0.05 },
    { driftHzPerSecond: 6 },
  ])('copies from a sender with %o', (habits) => {
    for (const offsetHz of [0, -30]) {
      expect(copy(inNoise(roughRtty(OVER, tunedOff(offsetHz), habits), 15))).toBe(OVER);
    }
  });

  test.each([1e-9, 1e9])('copies at %d times the level', (gain) => {
    const audio = inNoise(modulateRtty(OVER, HAM), -5);
    expect(copy(audio.map((sample) => sample * gain))).toBe(OVER);
  });
});

describe('printing', () => {
  test('CR, LF, CR LF and CR CR LF are each one line break', () => {
    const codes = [LTRS, E, CR, E, LF, E, CR, LF, E, CR, CR, LF, E, CR, LF, CR, LF, E];
    expect(copy(roughRtty(codes, HAM, {}))).toBe('E\nE\nE\nE\nE\n\nE');
  });

  test('unshift on space can be turned off for a sender who does not repeat FIGS', () => {
    const audio = roughRtty([FIGS, E, SPACE, E], HAM, {});
    expect(copy(audio)).toBe('3 E');
    expect(copy(audio, { unshiftOnSpace: false })).toBe('3 3');
  });

  test('ITA2 punctuation can be chosen', () => {
    expect(copy(modulateRtty('1+1=2', HAM), { alphabet: 'ITA2' })).toBe('1+1=2');
  });

  test('a new over starts in letters and is never joined to the last word of another', () => {
    const overs = [modulateRtty('599 001', HAM), silence(1), roughRtty([E, E, E], HAM, {})];
    expect(copy(inNoise(joinSamples(overs), 5))).toBe('599 001 EEE');
  });

  test('a tail-ender on another frequency is not joined to the last word either', () => {
    const overs = [modulateRtty('TU K1ABC', HAM), modulateRtty('W9XYZ', tunedOff(-30))];
    expect(copy(inNoise(joinSamples(overs), 5))).toBe('TU K1ABC W9XYZ');
  });

  test.each([-6, 10, 40, Infinity])('ten seconds of diddles at %d dB print nothing', (snrDb) => {
    const modulator = new RttyModulator(HAM);
    const diddles = [modulator.start(), ...Array.from({ length: 60 }, () => modulator.idle())];
    const audio = joinSamples([...diddles, modulator.character('5'), modulator.end()]);
    expect(copy(withNoise(audio, snrDb))).toBe('5');
  });

  test.each([10, 40, Infinity])('nor does a long mark at %d dB, though it is notched', (snrDb) => {
    expect(copy(inNoise(roughRtty('5', tunedOff(25), { leadSeconds: 10 }), snrDb))).toBe('5');
  });

  test('a sender who keys up on space prints no junk, but a first letter like it does print', () => {
    const M = 0b11100;
    const keyingUp = roughRtty([M], HAM, { leadSeconds: 0 });
    expect(copy(inNoise(joinSamples([keyingUp, roughRtty('CQ', HAM, {})]), 10))).toBe('CQ');
    expect(copy(inNoise(roughRtty([M, E], HAM, { pauseSeconds: 0.3 }), 10))).toBe('ME');
  });

  test.each([-3, 10, 40])(
    'at %d dB, overs print promptly, stand, and have no junk on them',
    (snrDb) => {
      const { overs, audio } = onTheAir({ snrDb, characters: 300, seed: 2, mistunedHz: 15 });
      const { paper, printedAges, takenBackAges } = listen(audio);
      expect(finalText(paper)).toBe(overs.map((over) => ` ${over} `).join(''));
      expect(Math.max(...printedAges)).toBeLessThan(0.35);
      expect(takenBackAges.length).toBeLessThanOrEqual(2);
      expect(Math.min(...paper.map(({ confidence }) => confidence!))).toBeGreaterThan(0.9);
    },
  );

  test('a very weak signal looks doubtful and is corrected, but never after 3 s', () => {
    const { paper, takenBackAges } = listen(
      onTheAir({ snrDb: -13, characters: 400, seed: 3 }).audio,
    );
    expect(paper.filter(({ confidence }) => confidence! < 0.8).length).toBeGreaterThan(20);
    expect(takenBackAges.length).toBeGreaterThan(20);
    expect(Math.max(...takenBackAges)).toBeLessThan(3);
  });
});

describe('tuning', () => {
  function hear(offsetHz: number, afc: boolean, snrDb = -4) {
    const decoder = new RttyDecoder({ ...HAM, afc });
    const audio = inNoise(modulateRtty(OVER, tunedOff(offsetHz)), snrDb);
    const events = decoder.process(audio.subarray(0, 32_000));
    const during = decoder.status;
    events.push(...decoder.process(audio.subarray(32_000)));
    return { text: finalText(events), during, after: decoder.status };
  }

  test.each([-50, -23, 7, 50])('AFC finds a caller %d Hz off', (offsetHz) => {
    const { text, during, after } = hear(offsetHz, true);
    expect(text).toBe(OVER);
    expect(during.offsetHz).toBeCloseTo(offsetHz, -0.5);
    expect([during.signal, after.signal]).toEqual([true, false]);
  });

  test.each([-15, 15])('without AFC a caller %d Hz off is still copied', (offsetHz) => {
    expect(hear(offsetHz, false)).toMatchObject({ text: OVER, during: { offsetHz: 0 } });
  });

  test.each([-8, 0, 10])('a signal of %d dB is reported within 2 dB', (snrDb) => {
    expect(Math.abs(hear(0, true, snrDb).during.snrDb - snrDb)).toBeLessThan(2);
  });

  test('the signal light comes on once for each over', () => {
    const { overs, audio } = onTheAir({ snrDb: 0, characters: 300, seed: 55 });
    const decoder = new RttyDecoder(HAM);
    let lights = '';
    for (let at = 0; at < audio.length; at += 160) {
      decoder.process(audio.subarray(at, at + 160));
      lights += decoder.status.signal ? '*' : ' ';
    }
    expect(lights.trim().split(/ +/)).toHaveLength(overs.length);
  });

  test('tuning in anywhere in a transmission copies from the next word on', () => {
    const audio = withNoise(modulateRtty(`CQ TEST CQ TEST CQ TEST DE ${OVER}`, HAM), 0);
    for (let start = 4000; start < 6000; start += 173) {
      expect(copy(audio.subarray(start))).toContain(` CQ TEST CQ TEST DE ${OVER}`);
    }
  });
});

describe('the stream', () => {
  test('gives the same events in blocks of any size', () => {
    const audio = inNoise(modulateRtty(OVER, HAM), -11);
    const inBlocks = (size: number) => {
      const decoder = new RttyDecoder(HAM);
      const events: CopyEvent[] = [];
      for (let at = 0; at < audio.length; at += size) {
        events.push(...decoder.process(audio.subarray(at, at + size)));
      }
      return [...events, ...decoder.flush()];
    };
    for (const size of [1, 127, 4001]) expect(inBlocks(size)).toEqual(inBlocks(audio.length));
  });

  test('after a flush, a weak caller who starts at once is copied from the first letter', () => {
    const decoder = new RttyDecoder(HAM);
    const audio = roughRtty(OVER, tunedOff(20), { leadSeconds: 0.05 });
    for (let seed = 0; seed < 10; seed++) {
      const events = [...decoder.process(withNoise(audio.slice(), -6, seed)), ...decoder.flush()];
      expect(finalText(events)).toBe(OVER);
      const { atSeconds } = events.at(-1) as CopiedCharacter;
      expect(atSeconds).toBeCloseTo(((seed + 1) * audio.length) / 8000, 1);
    }
  });

  test('a flush at any moment after an over keeps all of it', () => {
    const over = modulateRtty('TU K1ABC', HAM);
    for (let seconds = 0; seconds < 3.5; seconds += 0.1) {
      expect(copy(withNoise(joinSamples([over, silence(seconds)]), 5))).toBe('TU K1ABC');
    }
  });

  test('nothing is taken back across a flush', () => {
    const { audio } = onTheAir({ snrDb: -13, characters: 200, seed: 4 });
    const decoder = new RttyDecoder({ ...HAM, squelch: false });
    for (let at = 0; at < audio.length; at += 9001) {
      let standing = 0;
      for (const event of [...decoder.process(audio.subarray(at, at + 9001)), ...decoder.flush()]) {
        standing += event.kind === 'character' ? 1 : -event.count;
        expect(standing).toBeGreaterThanOrEqual(0);
      }
    }
  });

  test.each([true, false])(
    'silence and NaN print nothing and do no harm (squelch %s)',
    (squelch) => {
      const broken = [silence(5), silence(1).fill(NaN), silence(1).fill(Infinity)];
      const decoder = new RttyDecoder({ ...HAM, squelch });
      expect(decoder.flush()).toEqual([]);
      expect(decoder.process(joinSamples(broken))).toEqual([]);
      expect(decoder.status).toEqual({ signal: false, offsetHz: 0, snrDb: -20 });
      const events = [...decoder.process(modulateRtty(OVER, HAM)), ...decoder.process(silence(3))];
      expect(finalText(events)).toBe(OVER);
    },
  );

  test('settings that no sender could have are refused', () => {
    expect(() => new RttyDecoder({ ...HAM, baud: 0 })).toThrow(RangeError);
    expect(() => new RttyDecoder({ ...HAM, spaceHz: NaN })).toThrow(RangeError);
  });
});
