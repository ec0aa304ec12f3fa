import { expect, test } from 'vitest';
import { soon } from '../support/browser.ts';
import { type RunningHub, startHub } from '../support/hub.ts';
import { joinFlags, startSharing } from '../support/sharing.ts';
import { StandInTinyFsk } from './stand-ins/tinyfsk.ts';

const ENDLESS = { text: 'RYRYRYRYRY '.repeat(360) };

async function twoStations(sameBand: string) {
  const keyers = [await new StandInTinyFsk(1).plugIn(), await new StandInTinyFsk(1).plugIn()];
  const [first, second] = keyers.map(({ path }) => ['--rtty', `tinyfsk:${path}`]);
  const { hub: run, address } = await startSharing({ args: first });
  const mult = await startHub({ args: [...joinFlags(address), ...second!] });
  await run.api('PATCH', 'settings', { sharing: { name: 'Run', sameBand } });
  await mult.api('PATCH', 'settings', { sharing: { name: 'Mult', sameBand } });
  const otherAt = (hub: RunningHub) => async () => (await hub.api('GET', 'sharing')).stations[0];
  await soon(otherAt(mult)).toMatchObject({ name: 'Run' });
  await soon(otherAt(run)).toMatchObject({ name: 'Mult' });
  return { run, mult, otherAt, keyed: () => keyers.map(({ keyed }) => keyed) };
}

test('with lock-out, a station cannot send on a band where another is on the air, and can on the next', async () => {
  const { run, mult, otherAt, keyed } = await twoStations('lockOut');
  await run.api('POST', 'send', ENDLESS);
  await soon(otherAt(mult)).toMatchObject({ onAir: { band: '20m' } });
  await expect(mult.api('POST', 'send', ENDLESS)).rejects.toThrow(
    'Not sent: Run is transmitting on 20m.',
  );
  await mult.api('PUT', 'radio', { band: '40m' });
  await mult.api('POST', 'send', ENDLESS);
  await soon(keyed).toEqual([true, true]);
});

test('when two start at the same moment, exactly one goes on', async () => {
  const { run, mult, keyed } = await twoStations('lockOut');
  await Promise.allSettled([run, mult].map((hub) => hub.api('POST', 'send', ENDLESS)));
  const sending = async () =>
    (await Promise.all([run, mult].map((hub) => hub.api('GET', 'transmitter')))).map(
      ({ transmitting }) => transmitting,
    );
  await soon(async () => (await sending()).filter(Boolean)).toHaveLength(1);
  await soon(keyed).toEqual(await sending());
  expect(keyed()).toContain(true);
});

test('without lock-out it sends, and is warned', async () => {
  const { run, mult, otherAt, keyed } = await twoStations('warn');
  await run.api('POST', 'send', ENDLESS);
  await soon(otherAt(mult)).toMatchObject({ onAir: { band: '20m' } });
  await mult.api('POST', 'send', ENDLESS);
  await soon(keyed).toEqual([true, true]);
  await soon(mult.stderr).toContain('Two signals on one band: Run is transmitting on 20m.');
});
