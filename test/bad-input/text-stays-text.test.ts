import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { eventually } from '../links/loopback.ts';
import { clusterNode } from '../support/cluster.ts';
import { stuntboxAsProgram } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startRoundup } from '../support/hub.ts';
import { sample } from '../support/log-files.ts';

test('a note or a header is no formula in CSV, no line in Cabrillo, no field in ADIF and no SQL', async () => {
  const hub = await startRoundup();
  const note = `=1+1;@A1 <CALL:5>W6ABC<EOR>'); DROP TABLE records; --`;
  const { id } = await hub.api('POST', 'qsos', { call: 'K1ABC', exchange: '599 MA' });
  await hub.api('PATCH', `qsos/${id}`, { note });
  const header = { SOAPBOX: 'Fun\nEND-OF-LOG:', NAME: 'Ann\r\nQSO: 14085 RY' };
  await hub.api('PUT', 'station', { call: 'W9XYZ', sent: 'IL', header });
  const exported = async (to: string) => (await hub.request('GET', `export?to=${to}`)).text();

  expect(await exported('csv')).toContain(`'=1+1;'@A1`);
  expect((await exported('cabrillo')).match(/^(?:QSO|END-OF-LOG):/gm)).toEqual([
    'QSO:',
    'END-OF-LOG:',
  ]);
  await hub.api('POST', 'import?new&file=mine.adi', Buffer.from(await exported('adif')));
  expect(await hub.api('GET', 'qsos')).toMatchObject([{ call: 'K1ABC', note }]);
});

test('a name with a path in it makes no file outside its folder', async () => {
  const outer = scratchFolder();
  const hub = await startRoundup({ data: join(outer, 'data'), call: 'VP2E/W9XYZ/P' });
  await expect(hub.api('PUT', 'log', { name: '../../outside' })).rejects.toThrow('no log');
  await expect(hub.api('PUT', 'voice/..%2F..%2Fcq', Buffer.from('RIFF'))).rejects.toThrow('name');
  expect(readdirSync(outer)).toEqual(['data']);
  expect(readdirSync(join(outer, 'data', 'logs'))).toContainEqual(
    expect.stringMatching(/VP2E-W9XYZ-P.*\.sqlite$/),
  );
});

test('a line break in a command does not give the cluster a second one', async () => {
  const node = await clusterNode();
  const hub = await startRoundup({ args: ['--cluster', node.place] });
  await eventually(() => hub.api('GET', 'lamps')).toMatchObject({ cluster: { state: 'up' } });
  await hub.request('POST', 'cluster/command', { text: 'sh/wwv\r\nbye' });
  await hub.api('POST', 'cluster/command', { text: 'sh/time' });
  await eventually(() => node.heard).toContain('sh/time');
  expect(node.heard).not.toContain('bye');
});

test('an escape sequence in a file does not reach the terminal', async () => {
  const file = join(scratchFolder(), 'mine.log');
  writeFileSync(
    file,
    sample('roundup.log').replace('CONTEST: ARRL-RTTY', 'CONTEST: \u001b[2JARRL'),
  );
  const { stdout, stderr } = await stuntboxAsProgram('score', file);
  expect(stdout + stderr).toContain('[2JARRL');
  expect(stdout + stderr).not.toContain('\u001b');
});
