import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { fail } from '../install.js';
import { inScratchFolder } from './tools.js';

// Tries an installed package on its own system, with no browser and none of this clone's packages.

const WAIT_MS = 60_000;
const DUMMY_RADIO = 1;

const [program, ...first] = process.argv.slice(2);
if (!program)
  fail("Usage: node scripts/package/smoke.js COMMAND\n\nCOMMAND is the package's `stuntbox`.");

async function until(what, isSo) {
  for (const endMs = Date.now() + WAIT_MS; !(await isSo()); await pause(100))
    assert.ok(Date.now() < endMs, `It waited in vain for ${what}.`);
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** With no Node or Hamlib on its path. */
function start(data, ...words) {
  const env = {
    ...process.env,
    PATH: process.env.SystemRoot ? join(process.env.SystemRoot, 'System32') : data,
  };
  return spawn(program, [...first, ...words, '--data', data], { env, stdio: 'inherit' });
}

async function withHub(data, work) {
  const hub = start(data, 'serve', '--port', '0', '--no-open', '--wsjtx', 'off');
  const exited = once(hub, 'exit');
  const note = join(data, 'hub.url');
  const api = async (method, route, body) => {
    const url = new URL(`api/${route}`, readFileSync(note, 'utf8').trim());
    const response = await fetch(url, { method, ...(body && { body: JSON.stringify(body) }) });
    const answer = await response.json();
    assert.ok(response.ok, `${method} ${route}: ${answer.error}`);
    return answer;
  };
  try {
    await until('the hub', () => {
      assert.equal(hub.exitCode, null, 'The hub ended at its start.');
      return existsSync(note) && api('GET', 'lamps').catch(() => false);
    });
    await work(api, readFileSync(note, 'utf8').trim());
  } finally {
    await once(start(data, 'quit'), 'exit');
  }
  assert.deepEqual(await exited, [0, null]);
}

await inScratchFolder(async (data) => {
  await withHub(data, async (api, url) => {
    assert.match(await (await fetch(url)).text(), /<title>Stuntbox/);
    assert.ok(Array.isArray(await api('GET', 'ports')));
    await api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' });
    const hamlib = { model: DUMMY_RADIO, tcpPort: await freePort() };
    await api('PATCH', 'settings', { radios: { 0: { rig: { kind: 'hamlib', hamlib } } } });
    await until(
      "Hamlib's dummy radio",
      async () => (await api('GET', 'lamps')).radio?.state === 'up',
    );
    await api('POST', 'qsos', {
      call: 'DL1ABC',
      exchange: '599 001',
      hz: 14_085_000,
      mode: 'RTTY',
    });
  });
  await withHub(data, async (api) => {
    const qsos = await api('GET', 'qsos');
    assert.deepEqual(
      qsos.map(({ call }) => call),
      ['DL1ABC'],
    );
  });
});
console.log('It served the page, reached a radio through its own Hamlib, and kept a QSO.');
