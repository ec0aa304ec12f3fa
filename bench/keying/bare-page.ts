import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { WebSocket } from 'ws';
import { AUDIO_SOCKET_PATH, encodeFrame, FRAME } from '../../src/api/audio-frame.ts';
import { PAGE_SOCKET_PATH, type PageMessage } from '../../src/api/page-messages.ts';
import { blankDraft } from '../../src/core/entry/draft.ts';
import { SAMPLE_RATE_HZ } from '../../src/decoders/sample-rate.ts';

const FRAME_SAMPLES = 320;

/** Feeds the decoder and sends keys as a page does, and draws nothing. Gives the function that presses a key. */
export async function barePage(url: string, band: Float32Array): Promise<(key: string) => void> {
  const page = new WebSocket(new URL(PAGE_SOCKET_PATH, url));
  const audio = new WebSocket(new URL(`${AUDIO_SOCKET_PATH}?radio=0`, url));
  await Promise.all([once(page, 'open'), once(audio, 'open')]);
  let counter = 0;
  setInterval(
    () => {
      const from = counter % (band.length - (band.length % FRAME_SAMPLES));
      audio.send(
        encodeFrame({
          kind: FRAME.captured,
          counter,
          samples: band.subarray(from, from + FRAME_SAMPLES),
        }),
      );
      counter += FRAME_SAMPLES;
    },
    (1000 * FRAME_SAMPLES) / SAMPLE_RATE_HZ,
  );
  const enter: PageMessage = {
    type: 'act',
    radio: 0,
    draft: blankDraft(randomUUID()),
    action: { kind: 'enter' },
  };
  return (key) => page.send(JSON.stringify(key === 'Enter' ? enter : { type: 'stop' }));
}
