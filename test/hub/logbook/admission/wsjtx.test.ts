import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { WsjtxAdmission } from '../../../../src/hub/logbook/admission/from-wsjtx.ts';
import { IN_WW_DIGI, logged } from '../../../core/ft8/logs.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { records, withLog } from '../../../support/records.ts';

const IN_CQ_WW = '2024-09-28T12:00:00.000Z';
const WW_DIGI = { contest: 'WW-DIGI', call: 'W9XYZ', sent: 'EN52' };
const grid = { received: { exchange: 'FN42' } };

test('an FT8 QSO in an RTTY contest is held, and the real QSO is no dupe', async () => {
  const hub = await withLog('CQ-WW-RTTY', { sent: '4 IL' });
  const wsjtx = new WsjtxAdmission(hub);
  wsjtx.arrive(logged({ time: IN_CQ_WW }));
  wsjtx.arrive(logged({ time: IN_CQ_WW }));
  wsjtx.arrive(logged({ time: '2024-09-28T12:00:30Z' }));
  expect(hub.told).toEqual([expect.stringMatching(/^Held the QSO with K1ABC.*FT8 is not a mode/)]);
  await hub.work('K1ABC', '5 MA', { time: '2024-09-28T12:10:00Z' });
  expect(await hub.score()).toMatchObject({ qsos: 1, dupes: 0, points: 1 });

  const again = hub.again();
  const [held, ...others] = await again.api('GET', 'held');
  expect([held, others]).toMatchObject([{ call: 'K1ABC', why: expect.stringMatching(/FT8/) }, []]);
  await again.api('POST', `held/${held.id}/accept`);
  expect(await again.qsos()).toMatchObject([
    { mode: 'FT8', points: 0, mults: [] },
    { mode: 'RTTY', points: 1, dupe: false },
  ]);
  expect(await again.exported('cabrillo')).toMatch(/X-QSO: 14075 DG/);
  expect(await again.api('GET', 'held')).toEqual([]);

  await again.api('POST', 'log/undo');
  expect([again.calls(), await again.api('GET', 'held')]).toMatchObject([['K1ABC'], [held]]);
  await again.api('POST', `held/${held.id}/accept`);
  expect(again.calls()).toHaveLength(2);
});

test('a QSO under another call is held, but not one that only adds /P', async () => {
  const hub = await withLog('WW-DIGI', WW_DIGI);
  const wsjtx = new WsjtxAdmission(hub);
  wsjtx.arrive(logged({ myCall: 'W9CLB' }));
  wsjtx.arrive(logged({ call: 'K2ABC', myCall: 'W9XYZ/P' }));
  expect(hub.calls()).toEqual(['K2ABC']);
  const [{ id, why }] = await hub.api('GET', 'held');
  expect(why).toBe('Made as W9CLB, not W9XYZ');
  const { log } = await hub.api('POST', 'held/accept', { ids: [id], new: true });
  expect(hub.calls()).toEqual(['K2ABC']);
  expect(hub.logbook.shelf.read(log).contents).toMatchObject({
    station: { call: 'W9CLB' },
    qsos: [{ call: 'K1ABC' }],
  });
  expect((await hub.api('GET', 'entrant'))[0].call).toBe('W9XYZ');
});

test('an everyday QSO from March, made with no log open, stays out of a contest in August', async () => {
  const hub = records();
  const wsjtx = new WsjtxAdmission(hub);
  wsjtx.arrive(logged({ time: '2024-03-10T15:00:00Z' }));
  wsjtx.arrive(logged({ call: 'K2ABC', ...grid }));
  await hub.api('POST', 'logs', WW_DIGI);
  wsjtx.arrive(logged(grid));
  expect(await hub.qsos()).toMatchObject([{ call: 'K2ABC' }, { call: 'K1ABC', dupe: false }]);
  expect(await hub.api('GET', 'held')).toMatchObject([
    { call: 'K1ABC', why: expect.stringMatching(/outside the time/) },
  ]);
});

test('while last year’s log is open for a look, QSOs are held for this year’s', async () => {
  const hub = await withLog('WW-DIGI', WW_DIGI);
  const wsjtx = new WsjtxAdmission(hub);
  wsjtx.arrive(logged({ time: '2023-08-26T18:00:00Z', ...grid }));
  const [lastYears, before] = [hub.logbook.name, await hub.score()];
  const { name: thisYears } = await hub.api('POST', 'logs', WW_DIGI);
  wsjtx.arrive(logged(grid));
  await hub.api('PUT', 'log', { name: lastYears });
  wsjtx.arrive(logged({ call: 'K2ABC', ...grid }));
  expect(await hub.score()).toEqual(before);

  const [{ id, fits }] = await hub.api('GET', 'held');
  expect(fits).toBe(thisYears);
  await hub.api('POST', 'held/accept', { ids: [id], log: fits });
  expect(await hub.score()).toEqual(before);
  await hub.api('PUT', 'log', { name: thisYears });
  expect(await hub.qsos()).toMatchObject([{ call: 'K1ABC' }, { received: { grid: 'FN42' } }]);
});

test('a discarded QSO is not held again when WSJT-X repeats it, and Undo brings it back', async () => {
  const hub = await withLog('CQ-WW-RTTY');
  const wsjtx = new WsjtxAdmission(hub);
  const now = logged({ time: new Date().toISOString() });
  wsjtx.arrive(now);
  const held = await hub.api('GET', 'held');
  await hub.api('DELETE', `held/${held[0].id}`);
  wsjtx.arrive(now);
  wsjtx.catchUp([now]);
  expect(await hub.api('GET', 'held')).toEqual([]);
  await expect(hub.api('DELETE', `held/${held[0].id}`)).rejects.toThrow(/No QSO with the id/);
  expect((await hub.api('POST', 'log/undo')).said).toBe('Undid discarding the QSO with K1ABC.');
  expect(await hub.api('GET', 'held')).toEqual(held);
});

test('an upload that is undone stays out, until it is uploaded again', async () => {
  const hub = await withLog('WW-DIGI', WW_DIGI);
  const wsjtx = new WsjtxAdmission(hub);
  wsjtx.catchUp([logged()], 'wsjtx_log.adi');
  await hub.api('POST', 'log/undo');
  wsjtx.catchUp([logged()]);
  expect(hub.calls()).toEqual([]);
  wsjtx.catchUp([logged()], 'wsjtx_log.adi');
  expect(hub.calls()).toEqual(['K1ABC']);
});

test('a QSO that release 0.1.0 kept waiting is logged', async () => {
  const data = scratchFolder();
  writeFileSync(join(data, 'wsjtx-waiting.json'), JSON.stringify([logged()]));
  const hub = records(data);
  new WsjtxAdmission(hub).close();
  await hub.api('POST', 'logs', WW_DIGI);
  expect(await hub.qsos()).toMatchObject([{ call: 'K1ABC', time: IN_WW_DIGI }]);
  expect(await hub.again().api('GET', 'held')).toEqual([]);
});
