import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { scratchFolder } from '../support/scratch.ts';
import { type RunningHub, startRoundup } from '../support/hub.ts';
import { StandInTinyFsk } from './stand-ins/tinyfsk.ts';
import { StandInTnc } from './stand-ins/tnc.ts';
import { StandInWinKeyer } from './stand-ins/winkeyer.ts';

/** Ten minutes of it. A TinyFSK has no time limit of its own, so only the hub can end this. */
const ENDLESS = { text: 'RYRYRYRYRY '.repeat(360) };

async function onTheAir() {
  const keyer = await new StandInTinyFsk(1).plugIn();
  const args = ['--rtty', `tinyfsk:${keyer.path}`];
  const hub = await startRoundup({ args });
  await hub.api('POST', 'send', ENDLESS);
  await soon(() => keyer.onAir).toContain('RY');
  return { keyer, hub };
}

test.each<[string, (hub: RunningHub) => unknown]>([
  ['Esc', (hub) => hub.api('POST', 'stop')],
  ['a change of mode', (hub) => hub.api('PUT', 'radio', { mode: 'CW' })],
  ['a change of band', (hub) => hub.api('PUT', 'radio', { band: '40m' })],
  ['starting practice', (hub) => hub.api('POST', 'practice', {})],
  ['SIGINT', (hub) => hub.stop('SIGINT')],
  ['SIGTERM', (hub) => hub.stop('SIGTERM')],
  ['SIGKILL', (hub) => hub.stop('SIGKILL')],
])('%s unkeys, and raises no alarm', async (_, end) => {
  const { keyer, hub } = await onTheAir();
  await end(hub);
  await soon(() => keyer.keyed).toBe(false);
  expect(hub.stderr()).toBe('');
});

test('an exception unkeys, and the contest goes on', async () => {
  const fault = join(scratchFolder(), 'fault.mjs');
  writeFileSync(fault, "process.on('SIGUSR2', () => { throw new Error('a bug'); });");
  vi.stubEnv('NODE_OPTIONS', `--import ${pathToFileURL(fault).href}`);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { keyer, hub } = await onTheAir();
  hub.signal('SIGUSR2');
  await soon(() => keyer.keyed).toBe(false);
  await soon(hub.stderr).toContain('Sending was stopped by a fault in Stuntbox: a bug');
  expect(await hub.api('POST', 'qsos', { call: 'K1ABC', exchange: '599 MA' })).toMatchObject({
    points: 1,
  });
});

test('a hub that hangs on the air is unkeyed from outside', async () => {
  const { keyer, hub } = await onTheAir();
  hub.signal('SIGSTOP');
  await soon(() => keyer.keyed).toBe(false);
});

test.each([
  ['winkeyer', () => new StandInWinKeyer(31, 1)],
  ['kam', () => new StandInTnc('kam', 1)],
])('a hub that is killed does not leave a %s on the air', async (name, make) => {
  const keyer = await make().plugIn();
  const hub = await startRoundup({ args: ['--rtty', `${name}:${keyer.path}`] });
  await hub.api('POST', 'send', ENDLESS);
  await soon(() => keyer.onAir).toContain('RY');
  await hub.stop('SIGKILL');
  await soon(() => keyer.keyed).toBe(false);
});

test('a keyer that does not obey Esc makes the page shout until it does', async () => {
  const { keyer, hub } = await onTheAir();
  const { page, labelled, onAir } = await openPage(hub, { untouched: true });
  await onAir();
  keyer.isDead = true;
  await page.keyboard.press('Escape');
  await labelled('Stuck transmitter').getByText('THE RADIO MAY STILL BE TRANSMITTING').waitFor();
  expect(keyer.keyed).toBe(true);
  // It covers no lamp.
  await labelled('hub up').click({ trial: true });
  keyer.isDead = false;
  await labelled('Stuck transmitter').waitFor({ state: 'hidden' });
  expect(keyer.keyed).toBe(false);
});

test('a message does not resume when a hub that hung comes back', async () => {
  const keyer = await new StandInWinKeyer(31, 1).plugIn();
  const hub = await startRoundup({ args: ['--rtty', `winkeyer:${keyer.path}`] });
  await hub.api('POST', 'send', ENDLESS);
  await soon(() => keyer.onAir).toContain('RY');
  hub.signal('SIGSTOP');
  await soon(() => keyer.keyed).toBe(false);
  const overs = [...keyer.overs];
  hub.signal('SIGCONT');
  await soon(hub.stderr).toMatch(/Sending stopped: Stuntbox stood still for \d+ s/);
  await soon(() => hub.api('GET', 'transmitter')).toMatchObject({ transmitting: false });
  expect([keyer.keyed, keyer.overs]).toEqual([false, overs]);
});
