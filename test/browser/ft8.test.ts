import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import {
  fakeWsjtx,
  GENERAL,
  periodMs,
  recording,
  startListening,
  udpPort,
  WW_DIGI,
} from '../support/wsjtx.ts';

test('the operator sets WSJT-X up, answers a caller with a click and halts with Esc', async () => {
  const hub = await startListening(WW_DIGI);
  const { page, labelled, textOf, call } = await openPage(hub);
  await soon(() => textOf('Decodes')).toMatch(new RegExp(`port ${hub.udp}.*Accept UDP requests`));

  const wsjtx = await fakeWsjtx(hub);
  await wsjtx.status();
  for (const line of ['CQ WW K1ABC FN42', 'CQ WW JA1XYZ PM95', 'W9XYZ K4AAA EM73', '<i>HI</i>']) {
    await wsjtx.decode(line);
  }
  const list = labelled('Even period');
  await soon(() => list.locator('.call').allInnerTexts()).toEqual(['K4AAA', 'JA1XYZ', 'K1ABC']);
  await list.getByText('<i>HI</i>').waitFor();
  await list.locator('[data-call=K4AAA]').click();
  await soon(() => wsjtx.requests('Reply')).toMatchObject([{ message: 'W9XYZ K4AAA EM73' }]);
  expect(await call.evaluate((field) => field.matches(':focus'))).toBe(true);

  await wsjtx.status({ txEnabled: true, transmitting: true, txMessage: 'K4AAA W9XYZ R EN52   ' });
  await soon(() => textOf('What WSJT-X is doing')).toBe('Sending K4AAA W9XYZ R EN52');
  await page.keyboard.press('Escape');
  await soon(() => wsjtx.requests('HaltTx')).toHaveLength(1);

  await wsjtx.log('K4AAA', { exchangeReceived: 'EM73' });
  await list.locator('[data-call=K4AAA] .call.dupe').waitFor();
  await wsjtx.status({ specialOperationMode: 0 });
  await soon(() => textOf('WSJT-X warnings')).toMatch(/choose “WW Digi Contest”/);
});

test('the row under the pointer stays there while a new period comes in', async () => {
  const hub = await startListening(WW_DIGI);
  const { page, labelled } = await openPage(hub);
  const wsjtx = await fakeWsjtx(hub);
  const list = labelled('Even period');
  const calls = () => list.locator('.call').allInnerTexts();
  const timeMs = periodMs(0);
  await wsjtx.status();
  await wsjtx.decode('CQ WW K1ABC FN42', { timeMs });
  await list.locator('[data-call=K1ABC]').hover();

  for (const line of ['W9XYZ K4AAA EM73', 'CQ WW JA1XYZ PM95', 'CQ WW K1ABC FN42']) {
    await wsjtx.decode(line, { timeMs: (timeMs + 30_000) % 86_400_000, snr: -17 });
  }
  await soon(calls).toEqual(['K1ABC', 'K4AAA', 'JA1XYZ']);
  await list.locator('[data-call=K1ABC]').getByText('-17').waitFor();
  await page.mouse.down();
  await page.mouse.up();
  await soon(() => wsjtx.requests('Reply')).toMatchObject([
    { message: 'CQ WW K1ABC FN42', snr: -17 },
  ]);
  await page.mouse.move(0, 0);
  await soon(calls).toEqual(['K4AAA', 'JA1XYZ', 'K1ABC']);
});

test('forwarding is set up and QSOs are caught up under Programs', async () => {
  const [hub, map] = [await startListening(GENERAL), await udpPort()];
  const { page, button } = await openPage(hub);
  await button('Programs').click();
  await button('WSJT-X').click();
  await page.getByLabel('Forward to').fill('GridTracker');
  await button('Save').click();
  await page.getByText('An address is a host and a port').waitFor();
  await page.getByLabel('Forward to').fill(`127.0.0.1:${map.port}`);
  await button('Save').click();
  await page.getByText('Saved.').waitFor();
  await (await fakeWsjtx(hub)).status();
  await soon(() => map.received).toHaveLength(1);

  const adif = recording('ww-digi').map(({ decoded }) => ('adif' in decoded ? decoded.adif : ''));
  const file = {
    name: 'wsjtx_log.adi',
    mimeType: 'text/plain',
    buffer: Buffer.from(adif.join('')),
  };
  await page.getByLabel('Catch up from wsjtx_log.adi').setInputFiles(file);
  await page.getByText('QSOs added: 2.').waitFor();
  expect(await hub.calls()).toEqual(['K1ABC', 'S52AAA']);
});
