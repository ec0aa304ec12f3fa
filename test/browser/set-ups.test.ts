import { expect, test } from 'vitest';
import { openPage, soon } from '../support/browser.ts';
import { freePort } from '../support/free-port.ts';
import { startRoundup } from '../support/hub.ts';

test('a set-up is saved under a name, switched, renamed, removed and brought back', async () => {
  const hub = await startRoundup();
  const { page, button, labelled } = await openPage(hub);
  const row = (name: string) => page.getByRole('group', { name, exact: true });
  await button('Shack').click();
  await button('Setup').click();
  await labelled('New set-up').fill('Portable');
  await button('Save as').click();
  await row('Portable').getByText('In use').waitFor();
  await button('Use').click();
  await row('Home').getByText('In use').waitFor();
  await row('Portable').getByLabel('Name').fill('Field day');
  await page.keyboard.press('Enter');
  await row('Field day').getByRole('button', { name: 'Remove' }).click();
  await row('Field day').waitFor({ state: 'hidden' });
  await button('Undo').click();
  await soon(() => hub.api('GET', 'set-ups')).toEqual({ inUse: 'Home', others: ['Field day'] });
});

test('choosing radio control, a keyer, a rotator or a decoder dials nothing until its address is confirmed', async () => {
  const hub = await startRoundup();
  const [usual, own] = [`127.0.0.1:${await freePort()}`, `127.0.0.1:${await freePort()}`];
  await hub.api('PATCH', 'settings', {
    radios: {
      0: { rig: { rigctld: usual, flrig: usual }, devices: { cwdaemon: { address: usual } } },
    },
    rotator: { address: usual },
  });
  const { page, button, labelled } = await openPage(hub);
  const before = await hub.api('GET', 'settings');
  const isOffered = async () => {
    await button('Connect').waitFor();
    expect(await labelled('Address').inputValue()).toBe(usual);
  };
  await button('Shack').click();
  for (const kind of ['rigctld', 'flrig']) {
    await labelled('Radio control').selectOption(kind);
    await isOffered();
  }
  await button('Rotator').click();
  await page.getByLabel('Turn a rotator').check();
  await isOffered();
  await button('Keying').click();
  await labelled('CW sender').selectOption('cwdaemon');
  await isOffered();
  expect(await hub.api('GET', 'settings')).toEqual(before);
  await labelled('Address').fill(own);
  await button('Connect').click();
  await soon(async () => (await hub.api('GET', 'settings')).radios[0]).toMatchObject({
    cwSender: 'cwdaemon',
    devices: { cwdaemon: { address: own } },
  });

  await button('Programs').click();
  await button('Add a pane').click();
  const pane = page.getByRole('group', { name: 'Pane 2' });
  await pane.getByLabel('Decoder').selectOption('text');
  await pane.getByLabel('Address').fill(own);
  expect((await hub.api('GET', 'settings')).radios[0].panes).toHaveLength(1);
});
