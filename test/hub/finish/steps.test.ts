import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stuntbox } from '../../support/command.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { hubHere } from '../../support/hub-here.ts';
import { logCalls } from '../../support/online-logbooks.ts';
import { inParty } from '../../support/parties.ts';

type Hub = Pick<Awaited<ReturnType<typeof hubHere>>, 'api' | 'request'>;

const STEPS = ['check', 'category', 'file', 'sent', 'posted'];

async function finished() {
  const hub = await hubHere();
  await hub.api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' });
  const [id] = await logCalls(hub, ['K1ABC', 'K1DEF']);
  for (const step of STEPS) await hub.api('PUT', 'finish', { step });
  return { hub, id };
}

async function doneIn(hub: Hub) {
  const { steps } = await hub.api('GET', 'finish');
  return Object.keys(steps).filter((name) => !steps[name].isStale);
}

const postOf = async (hub: Hub, part = '') =>
  (await hub.request('GET', `export?to=3830${part && `&part=${part}`}`)).text();

test('what is done is remembered, undone by a correction, and done again when that is taken back', async () => {
  const { hub: before, id } = await finished();
  await before.close();
  const hub = await hubHere({ data: before.data });
  await hub.api('PATCH', `qsos/${id}`, { note: 'Loud' });
  expect(await doneIn(hub)).toEqual(STEPS);
  await hub.api('PATCH', `qsos/${id}`, { exchange: '599 NH' });
  expect(await doneIn(hub)).toEqual(['category']);
  await hub.api('POST', 'log/undo');
  expect(await doneIn(hub)).toEqual(STEPS);
  await hub.api('PUT', 'finish', { step: 'sent', done: false });
  expect((await hub.api('GET', 'finish')).steps.sent).toBeUndefined();
});

test('a new soapbox asks for the file again, and a new power for the category too', async () => {
  const { hub } = await finished();
  const station = { call: 'W9XYZ', sent: 'IL' };
  await hub.api('PUT', 'station', { ...station, header: { SOAPBOX: 'Fun' } });
  expect(await doneIn(hub)).toEqual(['check', 'category', 'posted']);
  await hub.api('PUT', 'station', { ...station, header: { 'CATEGORY-POWER': 'QRP' } });
  expect(await doneIn(hub)).toEqual(['check']);
});

test('each log has its own score, deadline and sending, and practice leaves no mark on it', async () => {
  const { hub } = await finished();
  const entries = async () => (await hub.api('GET', 'finish')).entries;
  expect(await entries()).toMatchObject([
    {
      contest: 'ARRL-RTTY',
      score: 2,
      dueMs: Date.parse('2026-01-12T00:00:00Z'),
      sent: { isStale: false },
    },
  ]);
  await hub.api('POST', 'logs', { contest: 'CQ-WPX-RTTY', call: 'W9XYZ' });
  await hub.api('POST', 'practice', {});
  await hub.api('PUT', 'finish', { step: 'sent' });
  await hub.api('DELETE', 'practice');
  expect(await entries()).toEqual([{ contest: 'CQ-WPX-RTTY', name: expect.any(String), score: 0 }]);
});

test('each party is sent by itself, and stays sent when only another’s QSOs change', async () => {
  const hub = await inParty('LAKES', 'W9XYZ', 'AL IL');
  await hub.api('PUT', 'parties', { parties: [{ contest: 'LAKES' }, { contest: 'WEST' }] });
  const log = (call: string, exchange: string) =>
    hub.api('POST', 'qsos', { call, exchange, hz: 14_040_000, mode: 'CW' });
  await log('W0AAA', 'BOB HEN');
  for (const part of ['LAKES', 'WEST']) await hub.api('PUT', 'finish', { step: 'sent', part });
  await log('W7AAA', 'ORDES');
  expect(await doneIn(hub)).toEqual(['sent LAKES']);
  expect(await postOf(hub, 'WEST')).toMatch(/Total: +1 /);
});

test('a file that the export command writes counts as saved', async () => {
  const hub = await hubHere();
  await hub.api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' });
  await hub.close();
  await stuntbox(
    'export',
    '--to',
    'cabrillo',
    '--out',
    join(scratchFolder(), 'a.log'),
    '--data',
    hub.data,
  );
  expect(await doneIn(await hubHere({ data: hub.data }))).toEqual(['file']);
});

test('the figures for 3830 leave out dupes, other bands and off-times, and give each kind of multiplier by band', async () => {
  const hub = await hubHere();
  const header = {
    OPERATORS: 'K9AAA @W9HQ',
    CLUB: 'Prairie',
    SOAPBOX: 'Fun',
    'CATEGORY-POWER': 'LOW',
  };
  await hub.api('POST', 'logs', { contest: 'CQ-WW-CW', call: 'W9XYZ', sent: '4' });
  await hub.api('PUT', 'station', { call: 'W9XYZ', sent: '4', header });
  for (const [call, zone, khz, time] of [
    ['DL1ABC', 14, 14_020, '12:00'],
    ['G4ABC', 14, 14_020, '12:10'],
    ['F5ABC', 14, 18_080, '12:15'],
    ['G4ABC', 14, 14_020, '12:19'],
    ['DL1ABC', 14, 7020, '22:00'],
  ] as const) {
    const qso = { call, exchange: `599 ${zone}`, hz: khz * 1000, mode: 'CW' };
    await hub.api('POST', 'qsos', { ...qso, time: `2025-11-29T${time}:00Z` });
  }
  const text = await postOf(hub);
  expect(text).toMatch(/Operator\(s\): K9AAA\nStation: W9HQ\n\nClass: .*LOW[^]*\(hrs\): 0:21\n/);
  expect(text.replace(/ +/g, ' ').replace(/-+\n/g, '')).toContain(
    ' Band QSOs Zones Countries\n 40: 1 1 1\n 20: 2 1 2\nTotal: 3 2 3\n\nQSO points: 9\nTotal Score: 45\n\nClub: Prairie\n\nComments:\nFun\n',
  );
});

test('multipliers that count once in the contest stand only in the total', async () => {
  const { hub } = await finished();
  expect(await postOf(hub)).toMatch(/20: +2\n-+\nTotal: +2 +1 +0\n/);
});
