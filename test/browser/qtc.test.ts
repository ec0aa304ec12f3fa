import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { joinSamples } from '../../src/decoders/join-samples.ts';
import { openPage, soon } from '../support/browser.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startHub } from '../support/hub.ts';
import { asText, block, TEN_LINES } from '../support/qtc.ts';
import { atHalfScale, HAM, modulateRtty, silence, withNoise } from '../support/rtty-air.ts';
import { wavBytes } from '../support/wav.ts';

/** A fast speed only shortens the wait. */
const baud = 110;
const IN_SERIES = 'In the series, Enter will';

test('ten QTCs are received from audio, a series is sent, and both are in the Cabrillo file', async () => {
  const recording = join(scratchFolder(), 'series.wav');
  const audio = joinSamples([silence(1), modulateRtty(block(), { ...HAM, baud }), silence(1)]);
  writeFileSync(recording, wavBytes([atHalfScale(withNoise(audio, 10))]));
  const earlier = await startHub();
  await earlier.api('POST', 'logs', { contest: 'DARC-WAEDC-RTTY', call: 'W9XYZ' });
  await earlier.api('PATCH', 'settings', {
    pane: { scrolling: true },
    radios: { 0: { hz: 14_085_000, modem: { baud } } },
  });
  await earlier.api('POST', 'qsos', { call: 'F5ABC', exchange: '599 7' });
  await earlier.api('POST', 'qsos', { call: 'DL1ABC', exchange: '599 45' });
  await earlier.stop();
  // Not as the microphone, which goes round and on a busy computer loses samples.
  const hub = await startHub({ data: earlier.data, args: ['--audio', recording] });
  const { page, call, textOf, sentText, offAir } = await openPage(hub);
  const enter = async (will: string, lastSent: string) => {
    await soon(() => textOf(IN_SERIES), 90_000).toBe(`Enter sends ${will}`);
    await page.keyboard.press('Enter');
    await soon(async () => (await sentText()).at(-1)).toBe(lastSent);
    await offAir();
  };

  await call.press('Control+Z');
  await soon(async () => (await hub.api('GET', 'lamps')).audio.why, 90_000).toContain('has ended');
  await soon(() => textOf(IN_SERIES)).toContain('and logs 10');
  // The recording's lamp does not tell when the page has the sound card to send with.
  await soon(() => hub.api('POST', 'send', { text: 'RR' })).toBeDefined();
  await soon(sentText).toEqual(['RR']);
  await offAir();
  expect(await hub.api('GET', 'qtcs')).toEqual([]);
  expect(await textOf('Enter will')).toContain('CQ');
  await enter('DL1ABC QSL 3/10 TU W9XYZ, and logs 10', 'DL1ABC QSL 3/10 TU W9XYZ');
  expect(await textOf('QTCs left')).toBe('DL1ABC: 0 left');

  await page.keyboard.type('G4XYZ');
  expect(await call.inputValue()).toBe('G4XYZ');
  await soon(() => textOf('Call status')).toContain('QTC 10');
  await page.keyboard.press('Control+Z');
  await page.getByLabel('QTCs with').waitFor();
  await page.keyboard.press('Control+Z');
  const [first, second] = (await hub.api('GET', 'qsos')).map(({ time }) =>
    time.slice(11, 16).replace(':', ''),
  );
  await enter('G4XYZ QTC 1/2 QRV?', 'G4XYZ QTC 1/2 QRV?');
  await enter('all 2 lines', 'QSL? W9XYZ');
  expect((await sentText()).slice(-3, -1)).toEqual([`${first}-F5ABC-007`, `${second}-DL1ABC-045`]);
  await page.keyboard.press('1');
  await soon(async () => (await sentText()).at(-1)).toBe(`${first}-F5ABC-007 ${first}-F5ABC-007`);
  await enter('G4XYZ TU W9XYZ, and logs 2', 'G4XYZ TU W9XYZ');

  const cabrillo = await (await hub.request('GET', 'export?to=cabrillo')).text();
  const lines = cabrillo.split(/\r?\n/).filter((line) => line.includes('QTC:'));
  expect(
    lines.map((line) =>
      line.replace(/^QTC: 14085 RY \d{4}-\d\d-\d\d \d{4} /, '').replace(/ +/g, ' '),
    ),
  ).toEqual([
    ...TEN_LINES.map((line) => `W9XYZ 3/10 DL1ABC ${line}`),
    `G4XYZ 1/2 W9XYZ ${first} F5ABC 007`,
    `G4XYZ 1/2 W9XYZ ${second} DL1ABC 045`,
  ]);
  expect(await hub.api('GET', 'score')).toMatchObject({ qtcs: 12, score: (2 + 12) * 4 });
});

test('a CW series is typed on the second radio, outlives the hub, and is corrected in the log', async () => {
  const hub = await startHub();
  await hub.api('POST', 'logs', { contest: 'DARC-WAEDC-CW', call: 'DL1XYZ' });
  await hub.api('PATCH', 'settings', {
    twoRadios: { setup: 'so2r' },
    radios: { 1: { hz: 7_025_000, mode: 'CW', cw: { wpm: 50 } } },
  });
  const { page, labelled, textOf, button } = await openPage(hub);
  await labelled('Call (2)').click();
  await page.keyboard.type('K1ABC');
  await page.keyboard.press('Control+Z');
  await labelled('QTCs with').waitFor();
  await page.keyboard.type('4 2');
  await soon(() => textOf(IN_SERIES)).toBe('Enter sends QRV');
  await page.keyboard.press('Enter');
  await page.keyboard.type('2359 G4AAA');
  await soon(() => textOf(IN_SERIES)).toBe('Enter sends NR?');
  await page.keyboard.type(' T12');
  await soon(async () => (await hub.api('GET', 'qtc?radio=1')).typed.corrections).toMatchObject([
    { line: { serial: 'T12' } },
  ]);
  expect(await hub.api('GET', 'qtc')).toBeNull();

  await hub.stop('SIGKILL');
  await page.keyboard.press('Tab');
  await page.keyboard.type('01 OH2EE 88');
  const again = await startHub({ data: hub.data, port: hub.port });
  await soon(async () => (await again.api('GET', 'qtc?radio=1')).typed.corrections).toHaveLength(2);
  await page.keyboard.press('Alt+Enter');
  const logged = async () =>
    (await again.api('GET', 'qtcs')).map(
      (qtc) => `${qtc.band} ${qtc.series} ${asText(qtc.report)}`,
    );
  await soon(logged).toEqual(['40m 4/2 2359 G4AAA 012', '40m 4/2 0001 OH2EE 88']);

  await labelled('Logged series').getByRole('button').click();
  await labelled('Line 2 call').fill('oh2ef');
  await page.keyboard.press('Enter');
  await button('Delete line 1').click();
  await soon(logged).toEqual(['40m 4/2 0001 OH2EF 88']);
  await button('Undo').click();
  await soon(logged).toHaveLength(2);
});
