import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eventually } from '../links/loopback.ts';
import { StandInTinyFsk } from './stand-ins/tinyfsk.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startHub } from '../support/hub.ts';

/** Loaded before the hub: its wall clock is ahead by the milliseconds in the file. */
const clockSetBy = (file: string) => `
  import { readFileSync } from 'node:fs';
  const TrueDate = Date;
  const now = () => TrueDate.now() + Number(readFileSync(${JSON.stringify(file)}, 'utf8'));
  globalThis.Date = class extends TrueDate {
    static now = now;
    constructor(...parts) {
      super(...(parts.length > 0 ? parts : [now()]));
    }
  };`;

test('a clock that jumps back and forth loses no QSO, repeats no serial and strands no over', async () => {
  const file = join(scratchFolder(), 'ahead-ms');
  const setClock = (hours: number) => writeFileSync(file, String(hours * 3_600_000));
  setClock(0);
  const keyer = new StandInTinyFsk(20);
  await keyer.plugIn();
  const options = {
    nodeArgs: ['--import', `data:text/javascript,${encodeURIComponent(clockSetBy(file))}`],
    args: ['--rtty', `tinyfsk:${keyer.path}`],
  };
  const hub = await startHub(options);
  await hub.api('POST', 'logs', { contest: 'CQ-WPX-RTTY', call: 'W9XYZ' });
  await eventually(() => hub.api('GET', 'lamps')).toMatchObject({ TinyFSK: { state: 'up' } });

  const jumps = [0, -1, 30, -24 * 400, 0];
  for (const [index, hours] of jumps.entries()) {
    await hub.api('POST', 'send', { text: `CQ ${index}` });
    setClock(hours);
    await hub.api('POST', 'qsos', { call: `K${index}ABC`, exchange: '599 1' });
    await eventually(() => hub.api('GET', 'transmitter')).toMatchObject({ transmitting: false });
  }
  expect(keyer.overs.map((over) => over.trim())).toEqual(jumps.map((_, index) => `CQ ${index}`));

  await hub.stop('SIGKILL');
  setClock(-2);
  const again = await startHub({ ...options, data: hub.data });
  await again.api('POST', 'qsos', { call: 'K5ABC', exchange: '599 1' });
  const logged = (await again.api('GET', 'qsos')).map(
    ({ call, sent }) => `${call} ${+sent.serial}`,
  );
  expect(logged).toEqual(['K3ABC 4', 'K5ABC 6', 'K1ABC 2', 'K0ABC 1', 'K4ABC 5', 'K2ABC 3']);
});
