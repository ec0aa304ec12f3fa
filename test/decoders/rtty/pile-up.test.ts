import { expect, test } from 'vitest';
import { applyEvents, finalText } from '../../../src/core/copy/copy-event.ts';
import { seededRandom } from '../../../src/core/random.ts';
import { joinSamples } from '../../../src/decoders/join-samples.ts';
import { decoderFor } from '../../../src/decoders/modem.ts';
import { PileUpDecoder } from '../../../src/decoders/rtty/pile-up/decoder.ts';
import { morseAt, withKeyedCarrier } from '../../support/carriers.ts';
import { throughNarrowFilterAndAgc, withCarrier, withCrashes } from '../../support/impairments.ts';
import { type Calling, ideal, listenToBoth, pileUp, rough } from '../../support/pile-ups.ts';
import { anyTransmitter } from '../../support/rough-rtty.ts';
import {
  HAM,
  modulateRtty,
  onTheAir,
  silence,
  withNeighbour,
  withNoise,
} from '../../support/rtty-air.ts';

const FIRST = { text: ' K1ABC K1ABC K1ABC ', snrDb: 15, offsetHz: -12, atSeconds: 1 };
const SECOND = { text: ' DL5XY DL5XY ', snrDb: 7, offsetHz: 9, atSeconds: 1.4 };
const THIRD = { text: ' JA7QRM JA7QRM ', snrDb: 11, offsetHz: 28, atSeconds: 1.25 };

const audioOf = (...callers: Calling[]) => pileUp(callers, ideal, seededRandom(1)).audio;
const underneath = (audio: Float32Array, settings = HAM) =>
  finalText(listenToBoth(settings, { live: false }).hear(audio).flush().underneath);

test('a caller under a stronger one gets a line, and the one in the main pane does not', () => {
  const heard = listenToBoth().hear(audioOf(FIRST, SECOND));
  expect(finalText(heard.main)).toContain('K1ABC K1ABC K1ABC');
  expect(finalText(heard.underneath)).toBe('DL5XY DL5XY \n');
  expect(applyEvents(heard.underneath)[0]!.hz).toBeCloseTo(HAM.markHz + SECOND.offsetHz, -1);
});

test.each([
  {
    name: 'two equal callers',
    callers: [FIRST, { ...THIRD, snrDb: FIRST.snrDb }],
    transmit: ideal,
    set: HAM,
  },
  { name: 'three callers', callers: [FIRST, SECOND, THIRD], transmit: ideal, set: HAM },
  { name: 'two rough transmitters', callers: [FIRST, THIRD], transmit: rough, set: HAM },
  {
    name: 'two callers at 75 baud',
    callers: [FIRST, THIRD],
    transmit: ideal,
    set: { ...HAM, baud: 75 },
  },
  {
    name: 'two callers with space below mark',
    callers: [FIRST, SECOND],
    transmit: ideal,
    set: { ...HAM, spaceHz: HAM.markHz - 170 },
  },
])('$name are all copied', ({ callers, transmit, set }) => {
  const heard = listenToBoth(set, { live: false }).hear(
    pileUp(callers, transmit, seededRandom(2), set).audio,
  );
  for (const { text } of callers)
    expect(`${finalText(heard.main)}\n${finalText(heard.underneath)}`).toContain(
      text.slice(1, text.indexOf(' ', 1) + 1),
    );
});

test('a rough caller a few hertz from a stronger one is copied', () => {
  const { audio } = pileUp(
    [FIRST, { ...SECOND, snrDb: 10, offsetHz: -8 }],
    rough,
    seededRandom(14),
  );
  expect(underneath(audio)).toContain('DL5XY ');
});

test('the second call is there within 0.7 s, though the stronger station goes on', () => {
  const { endSeconds } = pileUp([SECOND], ideal, seededRandom(1));
  const audio = audioOf({ ...FIRST, text: FIRST.text.repeat(2) }, SECOND);
  const heard = listenToBoth().hear(audio.subarray(0, (endSeconds + 0.7) * 8000));
  expect(finalText(heard.underneath)).toContain('DL5XY DL5XY \n');
});

test('a call that our transmission cuts into is not given in part', () => {
  const text = underneath(audioOf(FIRST, SECOND).subarray(0, 3.9 * 8000));
  expect(text).toMatch(/^DL5XY $/m);
});

test('two stations that go on for a long time lose no word, and repeat none', () => {
  const numbers = (first: number) =>
    Array.from({ length: 24 }, (_, index) => first + index).join(' ');
  const audio = audioOf(
    { ...FIRST, text: ` ${numbers(100)} QRZ `, snrDb: 25 },
    { ...SECOND, text: ` ${numbers(500)} `, snrDb: 19, offsetHz: 25 },
  );
  expect(
    underneath(audio)
      .match(/\b5\d\d\b/g)
      ?.join(' '),
  ).toBe(numbers(500));
});

test('the size of the blocks, and reading it live, change nothing in the end', () => {
  const audio = audioOf(FIRST, SECOND);
  expect(finalText(listenToBoth().hear(audio, 37).underneath)).toBe(underneath(audio));
});

const alone = joinSamples([
  silence(2),
  modulateRtty(' CQ TEST K1ABC K1ABC CQ ', HAM),
  silence(0.2),
  modulateRtty(' DL5XY DL5XY ', HAM),
  silence(1),
]);

test.each(
  Object.entries({
    silence: silence(3),
    noise: withNoise(silence(20), 0),
    'one station after another': alone,
    'a station behind a narrow filter with AGC': throughNarrowFilterAndAgc(
      withNoise(alone.slice(), 30),
      2210,
    ),
    'a station with a carrier beside him': withCarrier(
      withNoise(alone.slice(), 20),
      HAM.markHz + 20,
      1,
    ),
    'a station with Morse on his mark': withKeyedCarrier(
      withNoise(alone.slice(), 20),
      { hz: HAM.markHz + 2, db: 5, rhythm: morseAt(28) },
      seededRandom(3),
    ),
    'a station with a strong neighbour': withNeighbour(withNoise(alone.slice(), 10), 350, 20),
  }),
)('nothing prints under %s', (_, audio) => {
  expect(underneath(audio)).toBe('');
});

test.each([
  { name: 'one over seems to run on into the next', seed: 7035, from: 0, to: 10 },
  { name: 'the crashes pass for a weak sender', seed: 34_035, from: 72, to: 82 },
  { name: 'one over is read twice', seed: 66_035, from: 45, to: 55 },
])('nothing prints under a lone station in static when $name', ({ seed, from, to }) => {
  const air = { snrDb: 35, characters: 200, seed, modulate: anyTransmitter, impair: withCrashes };
  const { audio } = onTheAir(air);
  expect(underneath(audio.subarray(from * 8000, to * 8000))).toBe('');
});

test('callers are copied after our own transmission as before it', () => {
  const heard = listenToBoth()
    .hear(withNoise(silence(1.003), 0))
    .flush();
  expect(finalText(heard.hear(audioOf(FIRST, SECOND)).underneath)).toBe('DL5XY DL5XY \n');
});

test('a wide shift, and the other modes, have no second pass', () => {
  for (const other of [{ mode: 'RTTY', spaceHz: HAM.markHz + 850 }, { mode: 'PSK31' }])
    expect(PileUpDecoder.beside(decoderFor({ ...HAM, ...other }), { live: true })).toBeUndefined();
});
