import { expect, test } from 'vitest';
import { eventually } from '../../../links/loopback.ts';
import { type RunningHub, startHub } from '../../../support/hub.ts';
import { joinFlags, startSharing } from '../../../support/sharing.ts';

test('two stations that offer at once send different QSOs, and a killed one goes on with its series', async () => {
  // In SSB, where the operator speaks the lines, so that no keyer is needed.
  const { hub: run, address } = await startSharing({ contest: 'DARC-WAEDC-SSB', sent: '' });
  const mult = await startHub({ args: joinFlags(address), asProgram: true });
  const hubs = [run, mult];
  for (const letter of 'ABCDEFGHIJKLM')
    await run.api('POST', 'qsos', { call: `F5A${letter}`, exchange: '59 1' });
  await eventually(() => mult.api('GET', 'qsos')).toHaveLength(13);
  await eventually(async () => (await mult.api('GET', 'sharing')).stations).toHaveLength(1);

  const open = async (hub: RunningHub, call: string) =>
    (await hub.api('POST', 'qtc', { kind: 'open', direction: 'sent', call })).id;
  const ids = [await open(run, 'DL1ABC'), await open(mult, 'G4XYZ')];
  const offered = await Promise.all(
    hubs.map((hub, at) => hub.api('POST', 'qtc', { kind: 'next', id: ids[at] })),
  );
  expect(new Set(offered.map(({ header }) => header))).toEqual(new Set(['1/10', '2/3']));
  expect(new Set(offered.flatMap(({ lines }) => lines.map(({ call }) => call))).size).toBe(13);

  await mult.stop('SIGKILL');
  await run.api('POST', 'qtc', { kind: 'logSent', id: ids[0] });
  const again = await startHub({ data: mult.data, args: joinFlags(address) });
  expect(await again.api('GET', 'qtc')).toEqual(offered[1]);
  await again.api('POST', 'qtc', { kind: 'logSent', id: ids[1] });
  for (const hub of [run, again])
    await eventually(() => hub.api('GET', 'score')).toMatchObject({ qtcs: 13 });
});
