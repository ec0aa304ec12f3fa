import { join } from 'node:path';
import { expect, test } from 'vitest';
import { settingsSchemaFor } from '../../../src/core/settings/settings.ts';
import { KEYERS } from '../../../src/hardware/keyers.ts';
import { DAEMON_HINT, RigctldDaemon } from '../../../src/hardware/rigctld/daemon.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { hubHere } from '../../support/hub-here.ts';
import { eventually } from '../../support/wsjtx.ts';

test.each([
  ['TinyFSK', 'tinyfsk'],
  ['WinKeyer', 'winkeyer'],
])('a message that %s cannot send names it and its port', async (name, id) => {
  const path = join(scratchFolder(), 'unplugged');
  const radio = { rttySender: id, cwSender: 'sidetone', devices: { [id]: { port: { path } } } };
  const { api } = await hubHere({ radio, transports: { keyers: KEYERS } });
  await api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' });
  await eventually(async () => (await api('GET', 'lamps'))[name].state).toBe('failed');
  await expect(api('POST', 'send', { text: 'CQ' })).rejects.toThrow(
    `Not sent: ${name}: ${path} is not there.`,
  );
});

test('a radio that our own rigctld cannot reach is named by its port', () => {
  const { hamlib } = settingsSchemaFor([]).parse({}).radios[0]!.rig;
  const daemon = new RigctldDaemon({ ...hamlib, port: { path: 'COM4', serialNumber: '' } });
  expect(daemon.explain(`127.0.0.1:4532 closed the connection. ${DAEMON_HINT}`)).toMatch(
    /^no radio answers on COM4\./,
  );
  expect(daemon.explain('COM4 is not there.')).toBe('COM4 is not there.');
  return daemon.close();
});
