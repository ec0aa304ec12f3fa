import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { AUDIO_SOCKET_PATH, encodeFrame, FRAME } from '../../src/api/audio-frame.ts';
import { SAMPLE_RATE_HZ } from '../../src/decoders/sample-rate.ts';
import { BLOCK_SAMPLES } from '../../src/hub/radio/audio/sample-source.ts';
import { busyBand } from '../../test/support/busy-band.ts';
import { atHalfScale } from '../../test/support/rtty-air.ts';
import { folderWithEmptyLog } from '../check/data-folders.ts';
import { madeUpQso } from '../check/weekend.ts';
import { openDesk } from './desk.ts';
import type { Reading } from './verdict.ts';

const HOURS = 9;
const READINGS = 18;
const TIMES_REAL_TIME = 20;
const LOOP_SECONDS = 180;
const QSO_EVERY_SECONDS = 300;
const BLOCKS_PER_SECOND = SAMPLE_RATE_HZ / BLOCK_SAMPLES;
/** A row of the waterfall and a picture of the scope, each nearly 16 times a second. */
const FEWEST_PAINTINGS_PER_SECOND = 28;

const COUNT_PAINTINGS = `{
  window.paintings = 0;
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message, transfer) {
    if (message.type === 'paint') paintings++;
    post.call(this, message, transfer);
  };
}`;

/**
 * Each message leaves garbage in the page's worklet and workers, which Chromium collects only
 * after hours. So this takes the place of the sound card, and the page watches the hours go by.
 */
export async function* longListening(): AsyncGenerator<Reading> {
  const data = folderWithEmptyLog();
  const band = atHalfScale(busyBand([{ hz: 2125, snrDb: 6 }], LOOP_SECONDS, 1).audio);
  const { hub, page, log, read, close } = await openDesk(data, []);
  await page.evaluate(COUNT_PAINTINGS);
  const soundCard = new WebSocket(new URL(`${AUDIO_SOCKET_PATH}?radio=0`, hub.url));
  await once(soundCard, 'open');
  soundCard.send(JSON.stringify({ type: 'takeLease' }));
  soundCard.send(JSON.stringify({ type: 'devices' }));

  let counter = 0;
  function playOneSecond(): void {
    for (let block = 0; block < BLOCKS_PER_SECOND; block++, counter += BLOCK_SAMPLES) {
      const at = counter % (LOOP_SECONDS * SAMPLE_RATE_HZ);
      const samples = band.subarray(at, at + BLOCK_SAMPLES);
      soundCard.send(encodeFrame({ kind: FRAME.captured, counter, samples }));
    }
  }

  const secondsPerReading = (3600 * HOURS) / READINGS;
  for (let reading = 1; reading <= READINGS; reading++) {
    for (let second = 1; second <= secondsPerReading; second++) {
      playOneSecond();
      await setTimeout(1000 / TIMES_REAL_TIME);
      if (second % QSO_EVERY_SECONDS > 0) continue;
      const { call, exchange } = madeUpQso();
      await log({ call, exchange });
    }
    const when = `${(HOURS * reading) / READINGS}h`;
    // A run in which the page had stopped drawing would prove nothing.
    const paintings = await page.evaluate<number>('[paintings, (paintings = 0)][0]');
    if (paintings < FEWEST_PAINTINGS_PER_SECOND * secondsPerReading)
      throw new Error(`The page had fallen behind by ${when}: ${paintings} paintings.`);
    yield await read(when);
  }
  soundCard.close();
  await close();
}
