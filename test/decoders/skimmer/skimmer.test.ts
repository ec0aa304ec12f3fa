import { expect, test } from 'vitest';
import { finalText } from '../../../src/core/copy/copy-event.ts';
import { joinSamples } from '../../../src/decoders/join-samples.ts';
import { meanHz } from '../../../src/decoders/mean-hz.ts';
import { Skimmer, USUAL_RTTY, type ChannelCopy } from '../../../src/decoders/skimmer/skimmer.ts';
import { busyBand, errorRateIn, onOneBand, overFrom, skim } from '../../support/busy-band.ts';
import { withCarrier } from '../../support/impairments.ts';
import { cw } from '../../support/psk-cw-air.ts';
import { silence } from '../../support/rtty-air.ts';

const CQ = 'CQ TEST K1ABC K1ABC CQ';
const REPLY = 'DE W9XYZ W9XYZ W9XYZ';

const textOf = ({ characters }: ChannelCopy) => finalText(characters).replace(/\s+/g, ' ').trim();
const linesOf = (channels: ChannelCopy[]) =>
  channels.map(
    (channel) => `${5 * Math.round(meanHz(channel.characters)! / 5)} ${textOf(channel)}`,
  );

test('every kind of signal on one band is found, named and copied from its first letter', () => {
  const stations = [
    { hz: 400, snrDb: 20, mode: 'RTTY', baud: 45.45, shiftHz: 170 },
    { hz: 720, snrDb: -4, mode: 'RTTY', baud: 45.45, shiftHz: 170 },
    { hz: 1230, snrDb: 0, mode: 'RTTY', baud: 45.45, shiftHz: -170 },
    { hz: 1500, snrDb: 0, mode: 'RTTY', baud: 75, shiftHz: 170 },
    { hz: 2100, snrDb: 3, mode: 'RTTY', baud: 75, shiftHz: -170 },
    { hz: 2400, snrDb: -6, mode: 'PSK31', baud: 31.25, shiftHz: 0 },
    { hz: 2570, snrDb: 5, mode: 'PSK63', baud: 62.5, shiftHz: 0 },
    { hz: 3000, snrDb: 5, mode: 'PSK125', baud: 125, shiftHz: 0 },
  ];
  const { sendings, audio } = busyBand(stations, 9, 1);
  const channels = skim(audio);
  expect(channels).toMatchObject(
    stations.map(({ mode, baud, shiftHz }) => ({ mode, baud, shiftHz })),
  );
  expect(sendings.map((sending) => errorRateIn(channels, sending))).toEqual(stations.map(() => 0));
});

test('of 28 stations, 24 are copied at once', () => {
  const stations = Array.from({ length: 28 }, (_, index) => ({
    hz: 300 + 110 * index,
    snrDb: 3,
    mode: 'PSK31',
  }));
  const skimmer = new Skimmer({ ...USUAL_RTTY, keptCharacters: 100, keptSeconds: 100 });
  skimmer.process(busyBand(stations, 3, 2).audio.subarray(0, silence(6.5).length));
  expect(skimmer.channels.map(textOf)).toEqual(Array(24).fill(expect.stringMatching(/^CQ TEST/)));
});

test('noise, carriers 170 Hz apart and Morse open no channel', () => {
  const audio = onOneBand([silence(20), cw(`${CQ} ${CQ}`, 30, 700)]);
  expect(skim(withCarrier(withCarrier(audio, 2125, 3), 2295, 3))).toEqual([]);
});

test("one station's space and the next one's mark do not make a third", () => {
  const overs = [overFrom({ hz: 1080, snrDb: 8 }, CQ), overFrom({ hz: 1430, snrDb: 8 }, CQ)];
  expect(linesOf(skim(onOneBand(overs)))).toEqual([`1080 ${CQ}`, `1430 ${CQ}`]);
});

test.each([
  ['18 Hz up shares the channel', { hz: 1018 }, [`1005 ${CQ} ${REPLY} ${CQ}`]],
  [
    '50 Hz up gets a channel, and prints only there',
    { hz: 1050 },
    [`1000 ${CQ} ${CQ}`, `1050 ${REPLY}`],
  ],
  [
    'who is upside down does too',
    { hz: 1175, shiftHz: -170 },
    [`1000 ${CQ} ${CQ}`, `1175 ${REPLY}`],
  ],
])('a caller %s', (_, caller, lines) => {
  const cq = overFrom({ hz: 1000, snrDb: 3 }, CQ);
  const reply = overFrom({ ...caller, snrDb: 3 }, REPLY);
  const audio = onOneBand([joinSamples([cq, silence(1), reply, silence(1), cq])]);
  expect(linesOf(skim(audio))).toEqual(lines);
});

test('a station that comes back after a long rest carries on in its channel, which is forgotten at last', () => {
  const skimmer = new Skimmer({ ...USUAL_RTTY, keptCharacters: 30, keptSeconds: 40 });
  const over = (text: string) => overFrom({ hz: 1500, snrDb: 0 }, text);
  skimmer.process(onOneBand([joinSamples([over(CQ), silence(36), over(REPLY), silence(12)])]));
  expect(skimmer.channels.map(textOf)).toEqual([`1ABC CQ ${REPLY}`]);
  skimmer.process(silence(30));
  expect(skimmer.channels).toEqual([]);
});

test('after our own transmission, a short reply is copied on the channel that was open', () => {
  const skimmer = new Skimmer({ ...USUAL_RTTY, keptCharacters: 100, keptSeconds: 100 });
  for (const text of [CQ, 'TU']) {
    skimmer.process(onOneBand([overFrom({ hz: 1500, snrDb: 0 }, text)]));
    skimmer.flush();
  }
  expect(linesOf(skimmer.channels)).toEqual([`1500 ${CQ} TU`]);
});

test('the size of the blocks changes nothing, and samples that are no number do no harm', () => {
  const audio = joinSamples([
    silence(1).fill(NaN),
    onOneBand([overFrom({ hz: 900, snrDb: 0 }, CQ)]),
  ]);
  const skimmer = new Skimmer({ ...USUAL_RTTY, keptCharacters: Infinity, keptSeconds: Infinity });
  for (let at = 0; at < audio.length; at += 333) skimmer.process(audio.subarray(at, at + 333));
  skimmer.flush();
  expect(skimmer.channels).toEqual(skim(audio));
  expect(linesOf(skimmer.channels)).toEqual([`900 ${CQ}`]);
});
