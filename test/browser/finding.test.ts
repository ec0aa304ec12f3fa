import { expect, test } from 'vitest';
import { seriousFaultsIn } from '../support/axe.ts';
import { openPage, soon } from '../support/browser.ts';
import { startHub } from '../support/hub.ts';

test('keys alone filter the list, and Enter starts the chosen contest though its rules are slow to come', async () => {
  const hub = await startHub();
  await hub.api('POST', 'logs', { contest: 'CQ-WPX-RTTY', call: 'DL1ABC' });
  const { page, button, labelled } = await openPage(hub);
  await button('Files').click();
  await button('Logs').click();
  await labelled('Find a contest').focus();
  for (const key of ['Tab', 'Space']) await page.keyboard.press(key);
  expect(await labelled('Contest').locator('option').allInnerTexts()).toEqual([
    expect.stringContaining('CQ WPX RTTY'),
  ]);
  for (const key of ['Space', 'Shift+Tab', 'ArrowRight', 'ArrowRight'])
    await page.keyboard.press(key);
  expect(await button('Phone').getAttribute('aria-pressed')).toBe('true');
  expect(await seriousFaultsIn(page, '.drawer')).toEqual([]);

  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(/api\/contests\//, (route) => released.then(() => route.continue()));
  await page.keyboard.type('wpx');
  for (const key of ['Enter', 'Enter']) await page.keyboard.press(key);
  expect(await hub.api('GET', 'logs')).toHaveLength(1);
  release();
  await soon(async () => (await hub.api('GET', 'score')).contest).toBe('CQ-WPX-SSB');
});

test('a file with a misspelt contest is offered the nearest', async () => {
  const hub = await startHub();
  const { page, button, labelled, textOf } = await openPage(hub);
  const text =
    'START-OF-LOG: 3.0\nCONTEST: ARRL-RTTI\nCALLSIGN: W9XYZ\nQSO: 14085 RY 2024-01-06 1801 W9XYZ 599 IL K1ABC 599 MA\n';
  await page.getByText('Start from a Cabrillo').click();
  await labelled('Choose a log file').setInputFiles({
    name: 'a.log',
    mimeType: 'text/plain',
    buffer: Buffer.from(text),
  });
  await labelled('Read it as').selectOption({ index: 0 });
  await soon(() => textOf('What it would add')).toContain('ARRL RTTY Roundup as W9XYZ');
  await button('Make a new log').click();
  await soon(() => hub.api('GET', 'logs')).toMatchObject([{ contestId: 'ARRL-RTTY', qsos: 1 }]);
});

test('a Field Day club ticks its bonuses and works a station again as GOTA', async () => {
  const hub = await startHub();
  await hub.api('POST', 'logs', { contest: 'ARRL-FD', call: 'W9XYZ', sent: '3A IL' });
  await hub.api('POST', 'qsos', { call: 'K1ABC', exchange: '1D EMA' });
  const { page, call, button, labelled, textOf } = await openPage(hub);
  await button('Claim bonuses').click();
  await labelled('All on emergency power').check();
  await labelled('GOTA call').fill('k9got');
  await page.keyboard.press('Enter');
  await page.getByLabel('This computer is the GOTA station').click();
  await labelled('Other formal messages').selectOption('4');
  expect(await seriousFaultsIn(page, '.drawer')).toEqual([]);
  await button('Close').click();
  await page.getByText('CQ FD K9GOT').waitFor();
  await call.click();
  await page.keyboard.type('k1abc');
  await soon(() => textOf('Call status')).toMatch(/^NEW/);
  await page.keyboard.type(' 1d ema');
  await page.keyboard.press('Alt+Enter');
  await soon(() => textOf('Total score')).toBe('349');
  expect(await textOf('Bonuses')).toMatch(/GOTA bonus\s+\+5\s+All on emergency power\s+\+300/);
});
