import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { blankDraft } from '../../../src/core/entry/draft.ts';
import { StandInFldigi } from '../../bridges/fldigi/stand-in.ts';
import { eventually } from '../../links/loopback.ts';
import { startRoundup } from '../../support/hub.ts';

async function sendingByFldigi() {
  const { fldigi, address } = await StandInFldigi.start();
  const hub = await startRoundup({
    args: ['--fldigi', `127.0.0.1:${address.port}`, '--rtty', 'fldigi'],
  });
  await eventually(() => fldigi.panel.carrier).toBe(2210);
  return { fldigi, ...hub };
}

test("callers cannot walk the run frequency through fldigi's AFC, which returns in S&P", async () => {
  const { fldigi, api } = await sendingByFldigi();
  expect(fldigi.panel.afc).toBe(false);
  await api('POST', 'send', { text: '{S&P}' });
  await eventually(() => fldigi.panel.afc).toBe(true);
});

test('practice never keys the program that sends in the contest', async () => {
  const { fldigi, api } = await sendingByFldigi();
  await api('POST', 'practice');
  await api('POST', 'send', { text: 'CQ *' });
  await expect
    .poll(async () => (await api('GET', 'text'))[0].text, { timeout: 30_000 })
    .toMatch(/\w\d\w/);
  expect(fldigi.overs).toEqual([]);
});

test('repeat CQ ends when the last window closes, though fldigi could go on', async () => {
  const { fldigi, api, url } = await sendingByFldigi();
  await api('PATCH', 'settings', { entry: { cqRepeatSeconds: 0.5 } });
  await eventually(async () => (await api('GET', 'lamps')).fldigi.state).toBe('up');
  const page = new WebSocket(`${url}ws/page`);
  await once(page, 'open');
  page.on(
    'message',
    (json: Buffer) => String(json).includes('"ping"') && page.send('{"type":"here"}'),
  );
  for (const action of [{ kind: 'toggleRepeat' }, { kind: 'enter' }]) {
    page.send(JSON.stringify({ type: 'act', radio: 0, draft: blankDraft(randomUUID()), action }));
  }
  await fldigi.transmit();
  await eventually(() => fldigi.overs).toHaveLength(2);
  page.close();
  await once(page, 'close');
  await fldigi.transmit();
  // Each poll takes 50 ms or more, so these outlast the pause before a third CQ.
  for (let polls = 0; polls < 30; polls++) await fldigi.polled();
  expect(fldigi.overs).toHaveLength(2);
});

test('flags for one run are not stored', async () => {
  const { api, stop, data } = await sendingByFldigi();
  await api('PUT', 'radio', { band: '40m' });
  await stop();
  const [radio] = (await (await startRoundup({ data })).api('GET', 'settings')).radios;
  expect(radio).toMatchObject({
    hz: 7_040_000,
    rttySender: 'afsk',
    panes: [{ engine: 'builtIn' }],
  });
});
