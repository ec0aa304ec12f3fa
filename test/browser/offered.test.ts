import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { startHub } from '../support/hub.ts';

test('the first screen offers the contest that is on now, and finds another by its short name', async () => {
  const { page, labelled } = await openPage(await startHub());
  await page.clock.setFixedTime('2026-09-26T12:00Z');
  await page.reload();
  await soon(() => labelled('Contest').inputValue()).toBe('CQ-WW-RTTY');
  await labelled('Find a contest').fill('ss cw');
  expect(await labelled('Contest').inputValue()).toBe('ARRL-SS-CW');
});

test('the history gives the name of K3MM to K3MM/4, and his state only to K3MM/P', async () => {
  const hub = await startHub();
  await hub.api('POST', 'logs', { contest: 'NAQP-CW', call: 'W9XYZ', sent: 'AL IL' });
  await hub.api(
    'POST',
    'history?name=h.txt',
    Buffer.from('!!Order!!,Call,Name,State\nK3MM,TY,MD\n'),
  );
  const { page, call } = await openPage(hub);
  const offered = () =>
    Promise.all(
      ['Name', 'QTH'].map((name) => page.getByRole('textbox', { name, exact: true }).inputValue()),
    );
  await call.fill('K3MM/P');
  await soon(offered).toEqual(['TY', 'MD']);
  await call.fill('K3MM/4');
  await soon(offered).toEqual(['TY', '']);
});
