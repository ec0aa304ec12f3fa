import { expect, test } from 'vitest';
import { Skimmer, USUAL_RTTY } from '../../../src/decoders/skimmer/skimmer.ts';
import { ChannelViews } from '../../../src/hub/skimmer/channel-views.ts';
import { countries } from '../../core/contest/support.ts';
import { onOneBand, overFrom } from '../../support/busy-band.ts';
import { silence } from '../../support/rtty-air.ts';

const OVER = 'CQ TEST CQ TEST DL1BSM CQ TEST';

test.each(['RTTY', 'PSK31'])(
  'in %s, however often our own transmissions cut into a CQ, no part of its call is listed',
  (mode) => {
    const station = { hz: 900, snrDb: 10, mode };
    const over = onOneBand([overFrom(station, OVER)]);
    const skimmer = new Skimmer({ ...USUAL_RTTY, keptCharacters: 25, keptSeconds: 120 });
    const views = new ChannelViews(() => ({ countries }));
    const calls = new Set<string | null>();
    const hear = (audio: Float32Array) => {
      skimmer.process(audio);
      skimmer.flush();
      views.cutAt(skimmer.seconds);
      for (const { call } of views.of(skimmer.channels)) calls.add(call);
    };
    const step = silence(0.3).length;
    for (let end = over.length >> 1; end < over.length; end += step) hear(over.subarray(0, end));
    for (let from = over.length >> 2; from < over.length >> 1; from += step)
      hear(over.subarray(from));
    expect([...calls].filter(Boolean)).toEqual(['DL1BSM']);
  },
);
