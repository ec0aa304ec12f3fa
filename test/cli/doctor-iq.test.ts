import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkPeers } from '../../src/cli/doctor/peers.ts';
import { settingsSchemaFor } from '../../src/core/settings/settings.ts';
import { scratchFolder } from '../support/scratch.ts';
import { freePort } from '../support/free-port.ts';
import { startTci } from '../support/tci.ts';
import { wavBytes } from '../support/wav.ts';

async function findings(radio: object): Promise<Record<string, string>> {
  const settings = settingsSchemaFor([]).parse({ radios: [radio], wsjtx: { enabled: false } });
  const found = await checkPeers(settings);
  return Object.fromEntries(found.map(({ name, state, why }) => [name, `${state}: ${why}`]));
}

test('the doctor reads a TCI radio and its I/Q, and neither tunes nor keys it', async () => {
  const radio = await startTci();
  expect(await findings({ rig: { kind: 'tci', tci: radio.address } })).toMatchObject({
    Radio: expect.stringContaining('up: at 14082.1'),
    'I/Q': `up: 96 kHz of the band through TCI on ${radio.address}.`,
  });
  expect(radio.commands.filter((command) => !command.startsWith('iq_'))).toEqual([]);
});

test('the doctor says what each source of I/Q lacks', async () => {
  const [address, path] = [`127.0.0.1:${await freePort()}`, join(scratchFolder(), 'mono.wav')];
  writeFileSync(path, wavBytes([new Float32Array(8)]));
  const said = async (iq: object) => (await findings({ iq }))['I/Q'];
  expect(await said({})).toBeUndefined();
  expect(await said({ source: 'tci' })).toMatch(/^failed: .*not connected by TCI/);
  expect(await said({ source: 'rtltcp', rtltcp: { address } })).toMatch(
    /^failed: .*Is rtl_tcp running/,
  );
  expect(await said({ source: 'card' })).toMatch(/^failed: choose its sound card/);
  expect(await said({ source: 'file', file: { path } })).toMatch(/^failed: .*needs two channels/);
});
