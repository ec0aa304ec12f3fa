import { expect, test } from 'vitest';
import { Lattice } from '../../../src/core/copy/lattice.ts';
import { styleOf } from '../../../src/core/copy/transcript.ts';
import { seededRandom } from '../../../src/core/random.ts';
import type { Copied } from '../../../src/core/second-look/copied-air.ts';
import { judge } from '../../../src/core/second-look/judge.ts';
import { joinSamples } from '../../../src/decoders/join-samples.ts';
import { SAMPLE_RATE_HZ } from '../../../src/decoders/sample-rate.ts';
import { copyAgain } from '../../../src/hub/recording/copy-again.ts';
import { drifting } from '../../support/impairments.ts';
import { cw, keyedOscillator, TONE_HZ } from '../../support/psk-cw-air.ts';
import { silence, withNoise } from '../../support/rtty-air.ts';
import { listening } from '../reading/station.ts';

const { rules } = listening({ contest: 'CQ-WPX-CW', sent: '' }).context;
const TONES = { markHz: TONE_HZ, spaceHz: TONE_HZ, baud: 0 };
const SETTINGS = { mode: 'CW', ...TONES, afc: true, squelch: true, unshiftOnSpace: true };
const PLACING = { turn: 0, partner: '', fromMs: 0, isInQso: true, isUnkeyed: false };
const DIT_SECONDS = 1.2 / 28;

const sent = (text: string) => cw(text, 28);

/** It sinks smoothly to `depth` of its amplitude, and stays there between these dits. */
function faded(text: string, [from, to]: [number, number], depth = 0): Float32Array {
  return sent(text).map((sample, n) => {
    const dit = n / SAMPLE_RATE_HZ / DIT_SECONDS;
    const away = Math.max(0, from - dit, dit - to);
    return sample * (1 - (1 - depth) * Math.exp(-((away / 16) ** 2)));
  });
}

function afterHearing(overs: Float32Array[], snrDb = 0, seed = 1): (entry: string) => string {
  return judging(
    overs.map((over, turn) => {
      const samples = withNoise(
        joinSamples([silence(0.5), over, silence(1.2)]),
        snrDb,
        seed + turn,
      );
      return copyAgain({ samples, settings: SETTINGS, ...PLACING });
    }),
  );
}

/** An over that printed as the first reading, with the second this far behind. */
function copyOf(readings: [string, string], behind: number): Copied {
  const arcs = readings.flatMap((reading, which) => {
    const texts = ` ${reading} `
      .split(/( )/)
      .flatMap((word) => word.split('').flatMap((text, at) => (at ? ['', text] : text)));
    const nodeAt = (at: number) => at / texts.length + (at % texts.length ? which / 1000 : 0);
    return texts.map((text, at) => ({
      from: nodeAt(at),
      to: nodeAt(at + 1),
      text,
      score: at ? 0 : -which * behind,
    }));
  });
  const lattice = new Lattice(arcs.sort((a, b) => a.from - b.from));
  const main = { text: lattice.text, styles: styleOf(1).repeat(lattice.text.length) };
  return { main, underneath: { text: '', styles: '' }, lattices: new Map([[0, lattice]]) };
}

/** We are running, and our exchange went out before the last over. Gives what is heard in place of an entry. */
function judging(copies: Copied[]): (entry: string) => string {
  return (entry) => {
    const [call = '', serial = ''] = entry.split(' ');
    const received = rules.readBoxes(['599', serial], { call, mode: 'CW' }).exchange;
    const stretches = copies.map((copy, turn) => ({
      ...copy,
      ...PLACING,
      turn,
      partner: turn === copies.length - 1 ? call : '',
    }));
    const hindsight = { rules, isKnown: () => false, neighbours: [] };
    const { differences } = judge(
      { call, mode: 'CW', running: true, received },
      stretches,
      hindsight,
    );
    return differences.map(({ heard }) => heard).join(' ');
  };
}

test('a short serial that was sent once is judged, and is not taken for part of a longer one', () => {
  const heard = afterHearing([sent('5NN 7')]);
  expect(['K1ABC 7', 'K1ABC 8'].map(heard)).toEqual(['', '7']);
});

test('a figure that faded to stray letters is found', () => {
  const heard = afterHearing([faded('5NN 127', [40, 46], 0.04)]);
  expect(['K1ABC 27', 'K1ABC 127'].map(heard)).toEqual(['127', '']);
});

test('a serial that a long fade broke is marked, and one that fits the fade is not', () => {
  const heard = afterHearing([faded('5NN 741', [52, 58], 0.03)]);
  expect(heard('K1ABC 7')).toMatch(/^7\d+$/);
  expect(heard('K1ABC 741')).toBe('');
});

test('a call that was whole once stands against copies that were cut short', () => {
  const heard = afterHearing([sent('M0EX'), sent('M0EXM M0EX'), sent('5NN 675')]);
  expect(heard('M0EXM 675')).toBe('');
});

test('a call that was clicked from a copy that was cut short is marked', () => {
  const heard = afterHearing([sent('KD9FRH KD9F'), sent('5NN 675')]);
  expect(heard('KD9F 675')).toBe('KD9FRH');
});

test('two like scraps of one serial do not vouch for each other', () => {
  const heard = judging([copyOf(['5NN 0 M 0', '5NN 020'], 2)]);
  expect(['K1ABC 0', 'K1ABC 20'].map(heard)).toEqual(['020', '']);
});

test('a call that printed is doubted sooner than one that he had from elsewhere', () => {
  const [doubtful, clearer] = [copyOf(['W5KLK', 'W5VLK'], 1), copyOf(['W5VLK', 'W5KLK'], 5)];
  expect(judging([doubtful, clearer])('W5KLK')).toBe('W5VLK');
  expect(judging([clearer])('W5KLK')).toBe('');
});

test('two copies of a call that were clicked as one word are marked', () => {
  const heard = afterHearing([sent('9A2SJB'), faded('9A2SJB 9A2SJB', [78, 82]), sent('5NN 001')]);
  expect(heard('9A2SJ/9A2SJB 1')).toBe('9A2SJB');
});

test('a weak station that drifts is one station, and not two with half a call each', () => {
  const overs = ['PA0KLW', 'TU 5NN 489'].map((text) => drifting(sent(text), TONE_HZ, 1));
  expect(['PA0KLW 489', 'PA0KLW 429'].map(afterHearing(overs, -7, 7))).toEqual(['', '489']);
});

test.each([
  ['814', 14],
  ['422', 6],
])('a weak station that chirps %s is judged by the live copy', (serial, seed) => {
  const over = keyedOscillator({ chirpHz: 40 })(`TU 5NN ${serial}`, TONE_HZ, seededRandom(1));
  expect([`UA6CG ${serial}`, 'UA6CG 960'].map(afterHearing([over], -4, seed))).toEqual([
    '',
    serial,
  ]);
});
