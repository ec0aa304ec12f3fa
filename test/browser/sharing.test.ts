import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { startHub } from '../support/hub.ts';
import { startSharing } from '../support/sharing.ts';

const WPX = { contest: 'CQ-WPX-RTTY', sent: '' };

test('a spare joins from its first screen, works as the multiplier station, chats and passes a station', async () => {
  const { hub: run, address } = await startSharing(WPX);
  await run.api('PATCH', 'settings', { sharing: { name: 'Run', operator: 'N9AAA', role: 'run' } });
  await run.api('PUT', 'radio', { hz: 7_045_000 });
  await run.api('POST', 'qsos', { call: 'K1ABC', exchange: '599 1' });
  await run.api('POST', 'spots', { call: 'DL1ABC', hz: 14_088_000 });

  const spare = await startHub();
  const { page, labelled, call, textOf } = await openPage(spare);
  await page.getByText('Join another station’s log').click();
  await labelled('Key').fill('club secret');
  await labelled('Join').fill(address);
  await page.getByLabel('Share the log with').click();
  await labelled('Log').getByText('K1ABC').waitFor();
  await run.api('POST', 'spots', { call: 'JA1ABC', hz: 14_089_000 });
  await labelled('Band map').getByText('JA1ABC').waitFor();

  await page.keyboard.press('Control+O');
  await page.waitForFunction('document.activeElement.ariaLabel === "Operator"');
  await page.keyboard.type('k9bbb\n');
  await labelled('Role').selectOption('mult');
  await soon(() => textOf('Other stations')).toMatch(
    /Run\s+N9AAA · run\s+1\/h\s+7045.00 RTTY.*Logs agree · clocks agree/s,
  );

  await call.fill('K1XYZ');
  await labelled('Pass K1XYZ to Run').click();
  await page.keyboard.press('Enter');
  await page.keyboard.type('7');
  await page.keyboard.press('Enter');
  await page.getByRole('alert').getByText('K1XYZ is logged, but is no new multiplier').waitFor();
  await soon(async () => (await run.request('GET', 'export?to=cabrillo')).text()).toMatch(
    /OPERATORS: N9AAA K9BBB.*599 +001 +K1ABC +599 +0*1 +0\r?\n.*599 +002 +K1XYZ +599 +0*7 +1\r?\n/s,
  );
  expect((await run.api('GET', 'sharing')).chat).toMatchObject([
    { to: 'Run', pass: { call: 'K1XYZ', hz: 7_045_000 } },
  ]);

  await run.api('POST', 'sharing/chat', { text: '<b>pizza</b> is here' });
  await labelled('Chat').getByText('<b>pizza</b> is here').waitFor();
});
