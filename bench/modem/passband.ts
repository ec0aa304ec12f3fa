import { between, seededRandom } from '../../src/core/random.ts';
import { RttyDecoder } from '../../src/decoders/rtty/decoder.ts';
import { SAMPLE_RATE_HZ } from '../../src/decoders/sample-rate.ts';
import { MOST_CHANNELS } from '../../src/decoders/skimmer/skimmer.ts';
import { busyBand, errorRateIn, skim, type Station } from '../../test/support/busy-band.ts';
import { HAM, onTheAir } from '../../test/support/rtty-air.ts';
import { ownProcessorSeconds } from './contenders.ts';
import { tableRow, USABLE } from './curves.ts';

const SECONDS = 120;
const MOST_CORES = 0.5;

const spaced = (
  count: number,
  apartHz: number,
  kinds: Partial<Station>[],
): Omit<Station, 'snrDb'>[] =>
  Array.from({ length: count }, (_, index) => ({
    hz: 300 + apartHz * index,
    ...kinds[index % kinds.length],
  }));

const BANDS = {
  '11 RTTY, 290 Hz apart': spaced(11, 290, [{}]),
  '24 PSK31 and PSK63, 135 Hz apart': spaced(24, 135, [{ mode: 'PSK31' }, { mode: 'PSK63' }]),
};

function withCores<T>(audio: Float32Array, work: () => T): [result: T, cores: number] {
  const before = ownProcessorSeconds();
  const result = work();
  return [result, (ownProcessorSeconds() - before) / (audio.length / SAMPLE_RATE_HZ)];
}

/** Prints what the skimmer finds on full bands, and what it costs. Returns the targets missed. */
export function measurePassband(seed: number): string[] {
  const misses: string[] = [];
  const report = (name: string, cores: number, ...cells: (string | number)[]): void => {
    console.log(tableRow(name, `${(100 * cores).toFixed(0)}%`, ...cells));
    if (cores >= MOST_CORES) misses.push(`${name}: half a core`);
  };
  console.log(`\n${tableRow('Band, -5 to +10 dB', 'Of a core', 'Channels', 'Worst errors')}`);
  const random = seededRandom(seed);
  for (const [name, places] of Object.entries(BANDS)) {
    const stations = places.map((place) => ({ ...place, snrDb: between(random, -5, 10) }));
    const { sendings, audio } = busyBand(stations, SECONDS, seed);
    const [channels, cores] = withCores(audio, () => skim(audio));
    const worst = Math.max(...sendings.map((sending) => errorRateIn(channels, sending)));
    report(name, cores, channels.length, `${(100 * worst).toFixed(1)}%`);
    if (worst > USABLE || channels.length !== stations.length) misses.push(`${name}: copy`);
  }

  // No passband holds this many RTTY signals, but as many channels can be awake.
  const { audio } = onTheAir({ snrDb: -8, characters: 200, seed });
  const [, cores] = withCores(audio, () => {
    skim(audio);
    for (let channel = 1; channel < MOST_CHANNELS; channel++) new RttyDecoder(HAM).process(audio);
  });
  report(`${MOST_CHANNELS} RTTY channels, all busy`, cores, '', '');
  return misses;
}
