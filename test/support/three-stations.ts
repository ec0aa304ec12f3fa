import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onOneBand, overFrom } from './busy-band.ts';
import { stuntbox } from './command.ts';
import { scratchFolder } from './scratch.ts';
import { startHub } from './hub.ts';
import { atHalfScale } from './rtty-air.ts';
import { wavBytes } from './wav.ts';

/** A Roundup hub that hears K1ABC run at 900 Hz, W1AW call at 1500 Hz and DL1XYZ run upside down. */
export async function startWithThreeStations() {
  const band = onOneBand([
    overFrom({ hz: 900, snrDb: 5 }, 'CQ K1ABC K1ABC CQ'),
    overFrom({ hz: 1500, snrDb: 5 }, 'DE W1AW W1AW W1AW'),
    overFrom({ hz: 2600, snrDb: 5, shiftHz: -170, baud: 75 }, 'CQ TEST DL1XYZ DL1XYZ CQ'),
  ]);
  const file = join(scratchFolder(), 'band.wav');
  writeFileSync(file, wavBytes([atHalfScale(band)]));
  const data = scratchFolder();
  await stuntbox('new', 'ARRL-RTTY', '--call', 'W9XYZ', '--sent', 'IL', '--data', data);
  return startHub({ data, args: ['--audio', file] });
}
