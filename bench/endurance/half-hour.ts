import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { busyBand } from '../../test/support/busy-band.ts';
import { atHalfScale } from '../../test/support/rtty-air.ts';
import { wavBytes } from '../../test/support/wav.ts';
import { folderWithWeekendLog } from '../check/data-folders.ts';
import { madeUpQso, startSkimmer } from '../check/weekend.ts';
import { openDesk } from './desk.ts';
import type { Reading } from './verdict.ts';

const MINUTES = 30;
const READINGS = 15;
const QSO_EVERY_MS = 15_000;
const LOOP_SECONDS = 180;
/** The last is where the main decoder listens. */
const STATIONS = [500, 900, 1300, 1700, 2550, 2125].map((hz) => ({ hz, snrDb: 6 }));

/** Late in a big contest, with the sound card, both decoders, the recorder and the transmitter at work. */
export async function* halfHour(): AsyncGenerator<Reading> {
  const data = folderWithWeekendLog();
  const microphone = join(data, 'band.wav');
  writeFileSync(microphone, wavBytes([atHalfScale(busyBand(STATIONS, LOOP_SECONDS, 1).audio)]));
  const cluster = ['--cluster', await startSkimmer()];
  const { hub, page, log, read, close } = await openDesk(data, cluster, microphone);
  await hub.api('PATCH', 'settings', { skimmer: { on: true }, recording: { enabled: true } });

  const startMs = performance.now();
  let copied = '';
  for (let reading = 1; reading <= READINGS; reading++) {
    const minute = (MINUTES * reading) / READINGS;
    let mostChannels = 0;
    while (performance.now() - startMs < 60_000 * minute) {
      await setTimeout(QSO_EVERY_MS);
      const channels = await hub.api<unknown[]>('GET', 'channels');
      mostChannels = Math.max(mostChannels, channels.length);
      const { call, exchange } = madeUpQso();
      await log({ call, exchange });
      await page.keyboard.press('F3');
    }
    // A run in which a decoder had stopped would prove nothing.
    const [main] = await hub.api<{ text: string }[]>('GET', 'text');
    if (mostChannels < STATIONS.length / 2 || !main || main.text === copied)
      throw new Error(`The decoders had stopped by minute ${minute}.`);
    copied = main.text;
    yield await read(`${minute}m`);
  }
  await close();
}
