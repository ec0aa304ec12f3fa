import { expect, test } from 'vitest';
import { startWithThreeStations } from '../../support/three-stations.ts';

const PATIENTLY = { timeout: 60_000, interval: 100 };

test('the passband is listed, runners reach the band map, and moving the dial empties the list', async () => {
  const hub = await startWithThreeStations();
  await expect
    .poll(() => hub.api('GET', 'channels'), PATIENTLY)
    .toMatchObject([
      { hz: 900, call: 'K1ABC', callsCq: true, text: 'CQ K1ABC K1ABC CQ', snrDb: null },
      { hz: 1500, call: 'W1AW', callsCq: false, snrDb: null },
      { hz: 2600, call: 'DL1XYZ', baud: 75, shiftHz: -170, snrDb: null },
    ]);
  // On the lower sideband, with the dial on a mark tone of 2125 Hz.
  const { hz } = await hub.api('GET', 'radio');
  const spots: { call: string; hz: number }[] = await hub.api('GET', 'spots');
  expect(Object.fromEntries(spots.map((spot) => [spot.call, spot.hz - hz]))).toEqual({
    K1ABC: expect.closeTo(1225, -1),
    DL1XYZ: expect.closeTo(-475, -1),
  });
  // By AFSK only the tones go to a station, even one that is upside down.
  for (const offsetHz of [1225, -475]) await hub.api('POST', 'tune', { hz: hz + offsetHz });
  expect(await hub.api('GET', 'channels')).toHaveLength(3);
  await hub.api('PUT', 'radio', { hz: hz + 500 });
  expect(await hub.api('GET', 'channels')).toEqual([]);
}, 120_000);
