import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { joinSamples } from '../../src/decoders/join-samples.ts';
import { openPage, soon } from '../support/browser.ts';
import { stuntbox } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startHub } from '../support/hub.ts';
import { TAP_OUTPUT, takeOutput } from '../support/output-tap.ts';
import { cw, psk } from '../support/psk-cw-air.ts';
import { atHalfScale, silence, withNoise } from '../support/rtty-air.ts';
import { wavBytes } from '../support/wav.ts';

function wavFile(audio: Float32Array, rateHz?: number) {
  const path = join(scratchFolder(), 'audio.wav');
  writeFileSync(path, wavBytes([audio], { rateHz }));
  return path;
}

async function hearing(over: Float32Array, log: object, mode: string) {
  const hub = await startHub();
  await hub.api('POST', 'logs', log);
  await hub.api('PUT', 'radio', { mode });
  const microphone = wavFile(atHalfScale(withNoise(joinSamples([over, silence(0.7)]), 5)));
  const screen = await openPage(hub, { microphone, beforeLoad: TAP_OUTPUT });
  const clickAt = async (share: number) => {
    const waterfall = screen.button('Waterfall');
    const { width } = (await waterfall.boundingBox())!;
    await waterfall.click({ position: { x: share * width, y: 8 } });
  };
  const numberIn = async (label: string) => Number(await screen.labelled(label).inputValue());
  return { hub, clickAt, numberIn, ...screen };
}

/** Where across the waterfall, from 0 to 1, a picture of it is brightest. */
async function brightestShare(window: Page) {
  const png = await window
    .locator('.waterfall canvas')
    .screenshot({ style: '.waterfall span, .spectrum > :not(.waterfall) { visibility: hidden }' });
  return window.evaluate(
    async (bytes) => {
      const picture = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(200, 1).getContext('2d')!;
      context.imageSmoothingQuality = 'high';
      context.drawImage(picture, 0, 0, 200, 1);
      const reds = context.getImageData(0, 0, 200, 1).data.filter((_, at) => at % 4 === 0);
      return reds.indexOf(Math.max(...reds)) / 200;
    },
    [...png],
  );
}

test('a signal leaves its trace on the waterfall, also in a window of its own', async () => {
  const over = psk(' CQ EA1ABC EA1ABC CQ ', 'PSK63', 1400);
  const { page, button } = await hearing(over, { contest: 'EA-PSK', call: 'W9XYZ' }, 'PSK63');
  await soon(() => brightestShare(page)).toBeCloseTo(1400 / 3500, 1);
  await button('View').click();
  const opened = page.waitForEvent('popup');
  await button('Waterfall in a window of its own').click();
  const popout = await opened;
  await soon(() => brightestShare(popout)).toBeCloseTo(1400 / 3500, 1);
});

test('a PSK station is clicked on, copied, and answered on his frequency though we tuned 20 Hz off', async () => {
  const over = psk(' CQ EA1ABC EA1ABC CQ ', 'PSK63', 1400);
  const screen = await hearing(over, { contest: 'EA-PSK', call: 'W9XYZ' }, 'PSK63');
  const { hub, page, labelled, button, clickAt, numberIn, printedCall, sentText, offAir } = screen;
  await screen.audioIsUp();
  await clickAt(1400 / 3500);
  await printedCall('EA1ABC').waitFor();
  await soon(async () => Math.abs((await numberIn('Carrier')) - 1400)).toBeLessThan(50);
  expect(await button('Rev').count()).toBe(0);
  await soon(() => labelled('Phase display').locator('path').getAttribute('d')).toContain('L');

  await labelled('Carrier').fill('1380');
  await page.keyboard.press('Enter');
  await page.getByText('+20 Hz').waitFor();
  await takeOutput(page);
  await hub.api('POST', 'send', { text: '{S&P}' });
  await hub.api('POST', 'send', { text: 'DE * * ' });
  await soon(sentText).toEqual(['DE W9XYZ W9XYZ']);
  await offAir();
  const { left, rateHz } = await takeOutput(page);
  const tuning = ['--mode=psk63', '--freq=1400', '--no-afc'];
  expect((await stuntbox('decode', wavFile(left, rateHz), ...tuning)).stdout).toContain('W9XYZ');
});

test('CW is copied at the pitch clicked, until the entry is declared unassisted', async () => {
  const over = cw('TEST DL1ABC', 32, 800);
  const screen = await hearing(over, { contest: 'WAG', call: 'W9XYZ' }, 'CW');
  const { hub, page, button, clickAt, numberIn, printedCall, textOf } = screen;
  await screen.audioIsUp();
  await clickAt(800 / 1500);
  await printedCall('DL1ABC').waitFor();
  await soon(async () => Math.abs((await numberIn('Pitch')) - 800)).toBeLessThan(35);
  await soon(() => textOf('Speed heard')).toMatch(/^3[123]\b/);
  expect(await button('NET').count()).toBe(0);

  await hub.api('PUT', 'station', {
    call: 'W9XYZ',
    sent: '',
    header: { 'CATEGORY-ASSISTED': 'NON-ASSISTED' },
  });
  await page.getByText('counts a CW decoder as assistance').waitFor();
  expect(await button('Decoder').count()).toBe(0);
  await button('Clear').first().click();
  await page.getByText('The CW decoder is off.').waitFor();
});
