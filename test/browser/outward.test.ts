import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { startRoundup } from '../support/hub.ts';
import { readXml, startBoard, startReceiver } from '../support/outward.ts';

test('the operator switches on the broadcasts and the scoreboard, and works a station', async () => {
  const [hub, receiver, board] = await Promise.all([startRoundup(), startReceiver(), startBoard()]);
  const { page, labelled, button, call, textOf } = await openPage(hub);
  const give = async (label: string, text: string) => {
    await labelled(label).fill(text);
    await labelled(label).press('Enter');
  };
  await button('Programs').click();
  await button('Outward').click();

  await give('QSOs to', '12060');
  await page.getByRole('alert').getByText('Give a host and a port').waitFor();
  for (const label of ['QSOs to', 'Radio to', 'Score to']) await give(label, receiver.address);
  await give('Address', board.url);
  const to = [receiver.address];
  await soon(async () => (await hub.api('GET', 'settings')).outward).toEqual({
    n1mm: { on: false, contacts: to, radio: to, score: to },
    scoreboard: { on: false, url: board.url, user: '' },
  });
  await give('Password', 'correct-horse');
  await button('Forget').waitFor();
  await soon(() => labelled('Password').inputValue()).toBe('');

  await labelled('Send N1MM-format UDP').click();
  await labelled('Post the score every 2 minutes').click();
  await labelled('N1MM up').waitFor();
  await labelled('scoreboard up').waitFor();

  await call.fill('K1ABC');
  await call.press('Space');
  await page.keyboard.type('MA');
  await page.keyboard.press('Alt+Enter');
  await receiver.hears({ root: 'contactinfo', call: 'K1ABC', exchange1: 'MA', IsRunQSO: '1' });
  await button('Post now').click();
  await soon(() => textOf('scoreboard status')).toContain('posted a score of 1 ');
  expect(board.posts.at(-1)?.login).toBe('W9XYZ:correct-horse');
  expect(readXml(board.posts.at(-1)!.xml)).toMatchObject({ contest: 'ARRL-RTTY', score: '1' });

  board.answer = (response) => response.writeHead(401).end();
  await button('Post now').click();
  await labelled('scoreboard failed').waitFor();
  await soon(() => textOf('scoreboard status')).toContain('refused the login');
});
