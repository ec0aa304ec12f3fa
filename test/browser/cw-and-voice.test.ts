import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startHub } from '../support/hub.ts';
import { peakOf, TAP_OUTPUT, takeOutput } from '../support/output-tap.ts';
import { componentAt, meanPower, sine } from '../support/spectrum.ts';
import { wavBytes } from '../support/wav.ts';

async function inContest(contest: string, options: Parameters<typeof openPage>[1] = {}) {
  const hub = await startHub();
  await hub.api('POST', 'logs', { contest, call: 'W9XYZ' });
  const screen = await openPage(hub, { beforeLoad: TAP_OUTPUT, ...options });
  await screen.audioIsUp();
  await screen.page.waitForFunction('window.tapped.length > 0');
  /** Resolves when the hub has taken the keys so far and sent what they asked for. */
  const sent = () =>
    soon(async () => (await hub.api('GET', 'transmitter')).transmitting).toBe(false);
  return { hub, sent, ...screen };
}

/** The pitches heard one after another, of those asked for. */
function pitchesIn(samples: Float32Array, rateHz: number, pitchesHz: number[]) {
  const heard: number[] = [];
  const step = rateHz / 20;
  for (let at = 0; at + step <= samples.length; at += step) {
    const slice = samples.subarray(at, at + step);
    const hz = pitchesHz.find((one) => meanPower(componentAt(slice, one, rateHz)) > 0.02);
    if (hz && hz !== heard.at(-1)) heard.push(hz);
  }
  return heard;
}

test('a CW QSO needs no mouse and no hardware: the sidetone is heard, and never reaches the radio', async () => {
  const { hub, page, labelled, textOf, sent } = await inContest('CQ-WPX-CW');
  for (let press = 0; press < 6; press++) await page.keyboard.press('PageUp');
  await soon(() => labelled('CW speed').inputValue()).toBe('40');
  await page.keyboard.type('K1ABC');
  await soon(() => textOf('Enter will')).toBe('Enter sends K1ABC 5NN TT1');
  await page.keyboard.press('Enter');
  await page.keyboard.type('12');
  await page.keyboard.press('Enter');
  await soon(() => hub.api('GET', 'qsos')).toMatchObject([
    { call: 'K1ABC', mode: 'CW', received: { serial: '12' } },
  ]);
  await sent();
  expect(await page.evaluate('window.speakersPeak')).toBeCloseTo(0.25, 1);
  const { left, right } = await takeOutput(page);
  expect([peakOf(left), peakOf(right)]).toEqual([0, 0]);
});

test('a CQ is recorded on the page and played by F1, and a call and serial are spelt from letters', async () => {
  const microphone = join(scratchFolder(), 'voice.wav');
  writeFileSync(microphone, wavBytes([sine(500, 5).map((sample) => sample / 4)]));
  const { hub, page, button, labelled, call, sent } = await inContest('CQ-WPX-SSB', { microphone });
  await button('Settings').click();
  await button('Voice').click();
  const cq = labelled('cq.wav');
  await cq.getByRole('button', { name: 'Record' }).click();
  await cq.getByText('recording…').waitFor();
  await takeOutput(page);
  await page.waitForFunction('window.tapped.length > 400');
  await cq.getByRole('button', { name: 'Stop' }).click();
  await cq.getByText(/\d s$/).waitFor();

  const pitches = { K: 700, 1: 900, A: 1100, 0: 1300, Exchange: 1500 };
  await labelled('Load WAV files').setInputFiles(
    Object.entries(pitches).map(([name, hz]) => ({
      name: `${name}.WAV`,
      mimeType: 'audio/wav',
      buffer: wavBytes([sine(hz, 0.25)]),
    })),
  );
  await page.getByText('Loaded 5 recordings.').waitFor();
  await button('Close').click();
  await labelled('Enter will').getByText('CQ.WAV').waitFor();

  await page.keyboard.press('F1');
  await call.fill('K1A');
  await page.keyboard.press('Enter');
  await page.keyboard.type('5');
  await page.keyboard.press('Enter');
  await page.getByRole('alert').getByText('there is no recording thanks.wav').waitFor();
  expect(await hub.api('GET', 'qsos')).toMatchObject([
    { call: 'K1A', mode: 'SSB', sent: { rst: '59' } },
  ]);
  await sent();
  const { left, rateHz } = await takeOutput(page);
  expect(pitchesIn(left, rateHz, [500, ...Object.values(pitches)])).toEqual([
    500, 700, 900, 1100, 1500, 1300, 900,
  ]);
});

test('an N1MM message file is loaded and sent, saved again, and undone', async () => {
  const { page, button, labelled, textOf } = await inContest('CQ-WPX-CW');
  await button('Settings').click();
  const buffer = Buffer.from('F1 Run CQ,<cq wpx *>{BEEP}\r\n');
  await labelled('Load an N1MM .mc file').setInputFiles({
    name: 'wpx.mc',
    mimeType: 'text/plain',
    buffer,
  });
  await page.getByRole('listitem').getByText('Run F1: {BEEP} does nothing here').waitFor();
  await soon(() => textOf('Enter will')).toBe('Enter sends CQ WPX W9XYZ');
  const downloading = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Save as .mc' }).click();
  const saved = Buffer.concat(await (await (await downloading).createReadStream()).toArray());
  expect(String(saved)).toContain('F1 CQ,<cq wpx *>{BEEP}\r\n');
  await button('Undo').last().click();
  await soon(() => textOf('Enter will')).toBe('Enter sends CQ TEST W9XYZ W9XYZ');
});
