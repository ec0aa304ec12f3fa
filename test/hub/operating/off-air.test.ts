import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blankDraft } from '../../../src/core/entry/draft.ts';
import { TestClock } from '../../support/clock.ts';
import { freePort } from '../../support/free-port.ts';
import { hubHere } from '../../support/hub-here.ts';
import { twoContests } from '../../support/n1mm-database.ts';
import { eventually, fakeWsjtx, startListening, WW_DIGI } from '../../support/wsjtx.ts';

const MANY = 250;

const callOf = (at: number) =>
  `K${at % 10}${String.fromCharCode(65 + Math.floor(at / 676), 65 + (at % 26), 65 + (Math.floor(at / 26) % 26))}`;

function cabrillo(qsos: number, first = 0) {
  const line = (at: number) => `QSO: 14085 RY 2024-01-06 1900 W9XYZ 599 IL ${callOf(at)} 599 MA`;
  const lines = Array.from({ length: qsos }, (_, at) => line(first + at));
  return ['START-OF-LOG: 3.0', 'CONTEST: ARRL-RTTY', 'CALLSIGN: W9XYZ', ...lines].join('\n');
}

async function inTheRoundup(clock = new TestClock()) {
  const hub = await hubHere({ clock });
  await hub.api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' });
  const count = async () => (await hub.api('GET', 'qsos')).length;
  const repeatCq = async () => {
    const page = hub.connect();
    for (const kind of ['toggleRepeat', 'enter'] as const)
      page.say({ type: 'act', radio: 0, draft: blankDraft(randomUUID()), action: { kind } });
    await clock.advance(1000);
  };
  return {
    ...hub,
    count,
    repeatCq,
    send: () => hub.api('POST', 'send', { text: 'CQ TEST W9XYZ W9XYZ' }),
  };
}

test('a large import waits for the message that is going out, and then comes in whole', async () => {
  const { api, clock, count, send, overs } = await inTheRoundup();
  await send();
  const imported = api('POST', 'import', cabrillo(MANY));
  await clock.advance(1000);
  expect(await count()).toBe(0);
  await clock.advance(5000);
  expect(await imported).toMatchObject({ qsos: MANY });
  expect(overs.join()).toContain('W9XYZ W9XYZ');
});

test('an import that waits does not follow the operator into another log', async () => {
  const { api, request, clock, count, send } = await inTheRoundup();
  await send();
  const imported = request('POST', 'import', cabrillo(MANY));
  await clock.advance(1000);
  await api('POST', 'logs', { contest: 'GENERAL', call: 'W9XYZ' });
  expect((await (await imported).json()).error).toContain('another log was opened');
  expect(await count()).toBe(0);
});

test('a few QSOs just go in while CQ repeats, also into a large log, and the CQ goes on', async () => {
  const { api, count, repeatCq } = await inTheRoundup();
  await api('POST', 'import', cabrillo(1001, 3));
  await repeatCq();
  expect(await api('POST', 'import?preview=true', cabrillo(3))).toMatchObject({ qsos: 3 });
  const { scoreAfter } = await api('POST', 'import', cabrillo(3));
  expect([await count(), scoreAfter]).toEqual([1004, (await api('GET', 'score')).score]);
  expect(await api('GET', 'transmitter')).toMatchObject({ transmitting: true });
});

test('a large change is refused on the air even by a route that was not marked as long', async () => {
  const { api, clock, send } = await inTheRoundup();
  await api('POST', 'import', cabrillo(MANY));
  const correct = () => api('PUT', 'station', { call: 'W9XYZ', sent: 'WI', earlier: 'correct' });
  await send();
  await expect(correct()).rejects.toThrow('while you are transmitting');
  expect(await api('GET', 'station')).toMatchObject({ sent: 'IL' });
  await clock.advance(5000);
  await correct();
  expect((await api('GET', 'qsos'))[0].sent).toMatchObject({ qth: 'WI' });
});

test('a large file is not imported while CQ repeats', async () => {
  const { api, clock, count, repeatCq } = await inTheRoundup();
  await repeatCq();
  await expect(api('POST', 'import', cabrillo(MANY))).rejects.toThrow('while CQ is repeating');
  await api('POST', 'stop');
  await clock.advance(100);
  await api('POST', 'import', cabrillo(MANY));
  expect(await count()).toBe(MANY);
});

test('on the air a small change is undone at once, and a large one is not', async () => {
  const { api, clock, count, send } = await inTheRoundup();
  await api('POST', 'import', cabrillo(300));
  await api('DELETE', `qsos/${(await api('GET', 'qsos'))[0].id}`);
  await send();
  await api('POST', 'log/undo');
  await expect(api('POST', 'log/undo')).rejects.toThrow('while you are transmitting');
  expect(await count()).toBe(300);
  await clock.advance(5000);
  await api('POST', 'log/undo');
  expect(await count()).toBe(0);
});

test('an old logger’s many QSOs for the open log wait too', async () => {
  const { api, request, clock, count, send } = await inTheRoundup();
  await api('POST', 'import', cabrillo(1).replace(/1900(.*) K0AAA/, '1801$1 K1ABC'));
  const { path, db, addQso } = twoContests();
  db.transaction(() => {
    for (let at = 0; at < MANY; at++)
      addQso({ TS: '2024-01-06 19:00:00', Call: callOf(at), Exchange1: 'MA' });
  })();
  db.close();
  await send();
  await request('POST', 'old-logs', new Uint8Array(readFileSync(path)));
  const arrival = () => api('GET', 'old-logs');
  await eventually(arrival).toMatchObject({ share: 1, state: 'running' });
  expect(await count()).toBe(1);
  await clock.advance(5000);
  await eventually(arrival).toMatchObject({ state: 'done', failures: [] });
  expect(await count()).toBe(2 + MANY);
});

test('a large file is not imported while WSJT-X may transmit by itself', async () => {
  const hub = await startListening(WW_DIGI);
  const wsjtx = await fakeWsjtx(hub);
  await wsjtx.status({ txEnabled: true });
  await wsjtx.heartbeat();
  const response = await fetch(`${hub.url}api/import`, { method: 'POST', body: cabrillo(MANY) });
  expect((await response.json()).error).toContain('while WSJT-X has Enable Tx on');
});

/** Two stations with one QSO in their shared log, on a clock that stands still. */
async function twoStations() {
  const [clock, address] = [new TestClock(), `127.0.0.1:${await freePort()}`];
  const [ours, theirs] = [await inTheRoundup(clock), await inTheRoundup(clock)];
  const share = async ({ api }: typeof ours, sharing: object) => {
    await api('PUT', 'sharing', { key: 'club secret' });
    await api('PATCH', 'settings', { sharing: { enabled: true, ...sharing } });
  };
  await ours.api('POST', 'import', cabrillo(1));
  await share(ours, { name: 'RUN', share: address });
  await share(theirs, { name: 'MULT', join: address });
  await eventually(theirs.count).toBe(1);
  /** Where they are tuned is sent after all that they have done, and never waits. */
  const allHasCome = async (hz: number) => {
    await theirs.api('PUT', 'radio', { hz });
    await eventually(() => ours.api('GET', 'sharing')).toMatchObject({
      stations: [{ radios: [{ hz }] }],
    });
  };
  return { clock, ours, theirs, allHasCome };
}

test('another station’s large import waits while CQ repeats, and all that followed it then comes in, though that station has gone', async () => {
  const { clock, ours, theirs, allHasCome } = await twoStations();
  await ours.repeatCq();
  await theirs.api('POST', 'import', cabrillo(3, 1));
  await eventually(ours.count).toBe(4);

  await theirs.api('POST', 'import', cabrillo(MANY, 4));
  const [edited, deleted] = (await theirs.api('GET', 'qsos')).slice(-2);
  await theirs.api('PATCH', `qsos/${edited.id}`, { call: 'N1ONE' });
  await theirs.api('PATCH', `qsos/${edited.id}`, { call: 'N2TWO' });
  await theirs.api('DELETE', `qsos/${deleted.id}`);
  await theirs.api('POST', 'import', cabrillo(1, 500));
  await allHasCome(7_050_000);
  const whole = await theirs.api('GET', 'qsos');
  await theirs.close();
  await clock.advance(12_000);
  expect(await ours.count()).toBe(4);
  expect((await ours.api('GET', 'lamps')).stations.why).toContain(
    'MULT waits while CQ is repeating',
  );

  await ours.api('POST', 'stop');
  await clock.advance(200);
  expect(await ours.api('GET', 'qsos')).toEqual(whole);
  expect((await ours.api('GET', 'lamps')).stations.why).not.toContain('waits');
});

test('a large import that still waits when sharing is switched off comes at the next meeting', async () => {
  const { clock, ours, theirs, allHasCome } = await twoStations();
  await ours.send();
  await theirs.api('POST', 'import', cabrillo(MANY, 1));
  await allHasCome(7_050_000);
  await ours.api('PATCH', 'settings', { sharing: { enabled: false } });
  await eventually(() => ours.api('GET', 'sharing')).toMatchObject({ stations: [] });
  await clock.advance(5000);
  expect(await ours.count()).toBe(1);
  await ours.api('PATCH', 'settings', { sharing: { enabled: true } });
  await eventually(ours.count).toBe(1 + MANY);
});
