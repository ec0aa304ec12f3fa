import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { freeAddress } from '../links/loopback.ts';
import { openPage, soon } from '../support/browser.ts';
import { startRoundup } from '../support/hub.ts';

/** Hamlib's dummy, which turns six degrees a second. */
function startRotctld(port: number, ...more: string[]) {
  const daemon = spawn('rotctld', ['-m', '1', '-T', '127.0.0.1', '-t', String(port), ...more], {
    stdio: 'ignore',
  });
  const exited = once(daemon, 'exit');
  const stop = async () => {
    daemon.kill('SIGKILL');
    await exited;
  };
  onTestFinished(stop);
  return stop;
}

test('Alt+J turns the real rotctld to the station in the entry, Alt+L stops it, and it recovers from a restart', async () => {
  const { port } = await freeAddress();
  const stop = startRotctld(port, '-C', 'min_az=-180,max_az=180');
  const hub = await startRoundup();
  await hub.api('POST', 'qsos', { call: 'K6ABC', exchange: '599 CA' });
  const { page, button, labelled, call, textOf } = await openPage(hub);
  await button('Shack').click();
  await button('Rotator').click();
  await page.getByLabel('Turn a rotator').click();
  await labelled('Address').fill(`127.0.0.1:${port}`);
  await button('Connect').click();
  await button('Show the map').click();
  await button('Close').click();
  await soon(() => textOf('Path')).toMatch(/K6ABC\s+Short 271°\s+Long 91°/);

  await call.fill('OH2ABC');
  await soon(() => textOf('Path')).toMatch(/OH2ABC\s+Short 29°/);
  await page.keyboard.press('Alt+J');
  await soon(() => textOf('Beam heading')).toBe('29°');

  // The long path is 209°, which this rotator knows as -151°: it turns back through north.
  const heading = async () => (await hub.api('GET', 'rotator')).degrees;
  await page.keyboard.press('Control+Alt+J');
  await soon(heading).toBeLessThan(25);
  await page.keyboard.press('Alt+L');
  const readings: number[] = [];
  await expect
    .poll(async () => readings.push(await heading()) > 3 && new Set(readings.slice(-3)).size, {
      interval: 600,
      timeout: 20_000,
    })
    .toBe(1);
  expect(readings.at(-1)).not.toBe(209);

  await stop();
  await labelled('rotator failed').waitFor();
  await expect(hub.api('PUT', 'rotator', { degrees: 10 })).rejects.toThrow('Is rotctld running?');
  startRotctld(port);
  await labelled('rotator up').waitFor();
});
