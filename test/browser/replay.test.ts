import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startRoundup } from '../support/hub.ts';
import { atHalfScale, modulateRtty, withNoise } from '../support/rtty-air.ts';
import { wavBytes } from '../support/wav.ts';

/** K1AAA where we are tuned, and N2BBB 1 kHz lower. */
function twoStations() {
  const [ours, other] = [['K1AAA', 2125] as const, ['N2BBB', 1125] as const].map(([call, markHz]) =>
    modulateRtty(` ${call} ${call} `, { markHz, spaceHz: markHz + 170, baud: 45.45 }),
  );
  const path = join(scratchFolder(), 'band.wav');
  writeFileSync(
    path,
    wavBytes([
      atHalfScale(
        withNoise(
          ours!.map((sample, n) => sample + other![n]!),
          20,
        ),
      ),
    ]),
  );
  return path;
}

test('a caller on another frequency is decoded again and worked, and the QSO is played from the log', async () => {
  const hub = await startRoundup();
  await hub.api('PATCH', 'settings', { recording: { enabled: true } });
  const { page, labelled, call, button } = await openPage(hub, { microphone: twoStations() });
  const kept = `recording/text?from=${new Date().toISOString()}&seconds=600`;
  await soon(async () => (await hub.api('GET', kept))[0]?.text, 60_000).toMatch(/K1AAA.*K1AAA/s);

  await page.keyboard.press('Alt+Y');
  const decoded = labelled('Decoded again');
  await decoded.getByText('K1AAA').first().waitFor();
  const { width } = (await labelled('Replay spectrum').boundingBox())!;
  await labelled('Replay spectrum').click({ position: { x: (width * 1210) / 3500, y: 10 } });
  await decoded.locator('[data-call="N2BBB"]').first().click();
  await soon(() => call.inputValue()).toBe('N2BBB');

  await hub.api('POST', 'qsos', { call: 'K1AAA', exchange: '599 MA' });
  await labelled('Log').getByText('K1AAA').click();
  await button('Play').click();
  await labelled('Replay').getByText('Printed at the time by Stuntbox').waitFor();
  await soon(() =>
    labelled('Replay audio').evaluate((audio: HTMLAudioElement) => audio.currentTime),
  ).toBeGreaterThan(0);
});

test('a folder that cannot be written stops the recording and not the log, until it can', async () => {
  const data = scratchFolder();
  writeFileSync(join(data, 'recordings'), '');
  const hub = await startRoundup({ data });
  await hub.api('PATCH', 'settings', { recording: { enabled: true } });
  const { labelled } = await openPage(hub, { microphone: twoStations() });
  await labelled('recording failed').waitFor();
  expect(await hub.api('POST', 'qsos', { call: 'K1AAA', exchange: '599 MA' })).toMatchObject({
    points: 1,
  });
  rmSync(join(data, 'recordings'));
  mkdirSync(join(data, 'recordings'));
  await labelled('recording up').waitFor();
});

test('a slip is marked without taking the keyboard, heard, corrected with one click, and undone', async () => {
  const hub = await startRoundup();
  await hub.api('PATCH', 'settings', { recording: { enabled: true } });
  const { page, labelled, receive, call, button } = await openPage(hub, {
    microphone: twoStations(),
  });
  await soon(() => receive.innerText()).toMatch(/K1AAA.*K1AAA/s);
  await hub.api('POST', 'qsos', { call: 'K1AAS', exchange: '599 MA' });
  await call.fill('N2');
  const mark = labelled('Log').getByText('Heard K1AAA, not K1AAS');
  await mark.waitFor();
  await page.keyboard.type('B');
  expect(await call.inputValue()).toBe('N2B');

  await labelled('Log').getByText('K1AAS', { exact: true }).hover();
  await button('Play').click();
  await labelled('Replay').getByText('Second look').waitFor();
  await labelled('Replay').getByRole('button', { name: 'Take K1AAA' }).click();
  await mark.waitFor({ state: 'hidden' });
  expect(await hub.api('GET', 'qsos')).toMatchObject([{ call: 'K1AAA' }]);
  await button('Undo the last change').click();
  await mark.waitFor();
});
