import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { readSpot } from '../../../src/bridges/cluster/codec.ts';
import { station } from '../../support/station.ts';

beforeEach(() => void vi.useFakeTimers({ now: Date.UTC(2024, 0, 6, 19) }));
afterEach(() => void vi.useRealTimers());

function collecting() {
  const shack = station();
  const collector = shack.bandMap;
  return {
    ...shack,
    take: (line: string) => collector.addOutside(readSpot(line)!),
    callsAfter: (minutes: number) => {
      vi.advanceTimersByTime(minutes * 60_000);
      collector.sweep();
      return collector.board.all.map(({ call, source }) => `${call} ${source}`);
    },
  };
}

test("a skimmer's spot ages sooner than a person's, and a listed one from its own time", () => {
  const { take, callsAfter } = collecting();
  take('DX de N0AAA-#: 14085.0 K1ABC RTTY 20 dB 45 BPS CQ 0306Z');
  take('DX de N0AAA: 14086.0 G4ABC 0306Z');
  take('14087.0 F6ABC 6-Jan-2024 1835Z <N0AAA>');
  take('14088.0 DL1ABC 6-Jan-2024 1700Z <N0AAA>');
  expect(callsAfter(4)).toEqual(['K1ABC skimmer', 'G4ABC cluster', 'F6ABC cluster']);
  expect(callsAfter(9)).toEqual(['G4ABC cluster']);
  expect(callsAfter(18)).toEqual([]);
});

test('what our decoders hear is a spot, unless it is our own call', () => {
  const { position, callsAfter } = collecting();
  for (const call of ['K1ABC', 'W9XYZ', ''])
    position.emit('heard', { call, hz: 14_085_000.4, mode: 'RTTY', source: 'channels' });
  expect(callsAfter(0)).toEqual(['K1ABC heard']);
});

test('a station worked in S&P is a spot, and one that answered our CQ is not', () => {
  const { type, act, callsAfter } = collecting();
  type('K1ABC', 'MA');
  act('{LOG}{S&P}');
  expect(callsAfter(0)).toEqual([]);
  type('N6ABC', 'CA');
  act('{LOG}');
  expect(callsAfter(0)).toEqual(['N6ABC worked']);
});
