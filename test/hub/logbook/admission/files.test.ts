import { expect, test } from 'vitest';
import { cabrillo } from '../../../support/log-files.ts';
import { adif, records, withLog } from '../../../support/records.ts';

const line = (hhmm: string, call: string, serial = 1) =>
  `QSO: 14085 RY 2024-02-10 ${hhmm} W9XYZ 599 ${serial} ${call} 599 12`;
const WPX = cabrillo(
  'CQ-WPX-RTTY',
  'CATEGORY-POWER: LOW',
  'CLUB: Prairie DX',
  'GRID-LOCATOR: EN52',
  line('1801', 'DL1ABC', 1),
  line('1802', 'JA1ABC', 2),
  line('1803', 'K1ABC', 3),
);
const idsOf = (qsos: { id: string }[]) => qsos.map(({ id }) => id);

test('a file is known again after a shift, a correction and a delete, also after a restart', async () => {
  const hub = await withLog('CQ-WPX-RTTY');
  await hub.api('POST', 'import', WPX);
  const ids = idsOf(await hub.qsos());
  await hub.api('PATCH', 'qsos', { ids, shiftMinutes: 60 });
  await hub.api('PATCH', `qsos/${ids[0]}`, { call: 'DL1ABD', hz: 7_045_000, sent: '599 9' });
  await hub.api('DELETE', `qsos/${ids[1]}`);
  for (const each of [() => hub, () => hub.again()]) {
    const now = each();
    const report = await now.api('POST', 'import', WPX);
    expect(report).toMatchObject({ qsos: 0, alreadyThere: 3, deleted: 1, held: 0 });
    expect(now.calls()).toEqual(['DL1ABD', 'K1ABC']);
  }
});

test('our own export is known after the typed QSO has been corrected', async () => {
  const hub = await withLog('CQ-WPX-RTTY');
  const { id } = await hub.work('DL1ABC', '12', { time: '2024-02-10T18:01:45Z' });
  const exports = [await hub.exported('cabrillo'), await hub.exported('adif')];
  await hub.api('PATCH', `qsos/${id}`, { call: 'DL2ABC', time: '2024-02-10T19:00:00Z' });
  for (const file of exports) await hub.api('POST', 'import', file);
  expect(hub.calls()).toEqual(['DL2ABC']);
});

test('Undo takes back an import whole and leaves the edit before it, also after a restart', async () => {
  const first = await withLog('CQ-WPX-RTTY');
  const { id } = await first.work('F5ABC', '1', { time: '2024-02-10T12:00:00Z' });
  await first.api('PATCH', `qsos/${id}`, { call: 'F5ABD' });
  const before = await first.qsos();
  await first.api('POST', 'import?file=wpx.log', WPX);
  const after = await first.qsos();
  const hub = first.again();
  expect((await hub.api('POST', 'log/undo')).said).toBe('Undid importing wpx.log.');
  expect(await hub.qsos()).toEqual(before);
  expect(hub.entries[0]!.state.nextSerial).toBe(2);
  await hub.api('POST', 'log/redo');
  expect(await hub.qsos()).toEqual(after);
  await hub.api('POST', 'log/undo');
  expect(await hub.api('POST', 'import', WPX)).toMatchObject({ qsos: 3, alreadyThere: 0 });
});

test('your own file gives an empty log its header, and Undo gives yours back', async () => {
  const header = { 'CATEGORY-POWER': 'HIGH', NAME: 'Ann' };
  const hub = await withLog('CQ-WPX-RTTY', { header });
  const { scoreAfter } = await hub.api('POST', 'import?preview', WPX);
  await hub.api('POST', 'import', WPX);
  expect((await hub.score()).score).toBe(scoreAfter);
  expect(await hub.exported('cabrillo')).toMatch(/POWER: LOW[^]*Prairie DX[^]*EN52[^]*NAME: Ann/);
  await hub.api('POST', 'log/undo');
  expect((await hub.api('GET', 'station')).header).toEqual(header);
});

test('another station’s file is held, with a new log as the advice, and the preview’s score is true', async () => {
  const hub = await withLog('CQ-WPX-RTTY', { call: 'DL9ZZ' });
  const preview = await hub.api('POST', 'import?preview', WPX);
  expect(preview).toMatchObject({ qsos: 0, held: 3, scoreAfter: 0, suitsNewLog: true });
  expect(preview.warning).toMatch(/None of its 3 QSOs belongs.*Made as W9XYZ, not DL9ZZ/);
  expect(await hub.api('GET', 'held')).toEqual([]);
  await hub.api('POST', 'import', WPX);
  await hub.api('POST', 'import', WPX);
  expect(await hub.api('GET', 'held')).toHaveLength(3);
  expect(await hub.api('GET', 'station')).toMatchObject({ call: 'DL9ZZ', header: {} });
  await hub.api('POST', 'log/undo');
  expect([hub.calls(), await hub.api('GET', 'held')]).toEqual([[], []]);
});

const record = (CALL: string, more: object = {}) => ({
  CALL,
  QSO_DATE: '20240113',
  TIME_ON: '1900',
  FREQ: '14.035',
  MODE: 'CW',
  SRX_STRING: 'ANN MA',
  ...more,
});

test('of a logbook, only the QSOs of the contest’s mode, time and name go in', async () => {
  const hub = await withLog('NAQP-CW', { sent: 'BOB IL' });
  const file = adif(
    record('K1AAA'),
    record('K1BBB'),
    record('K1CCC', { MODE: 'FT8', SRX_STRING: 'FN42' }),
    record('K1DDD', { QSO_DATE: '20240110' }),
    record('K1EEE', { CONTEST_ID: 'CWOPS-CWT' }),
  );
  expect(await hub.api('POST', 'import', file)).toMatchObject({ qsos: 2, held: 3 });
  const held = await hub.api('GET', 'held');
  expect(held.map(({ call, why }) => `${call}: ${why}`).sort()).toEqual([
    expect.stringMatching(/^K1CCC: FT8 is not a mode/),
    expect.stringMatching(/^K1DDD: Made outside the time/),
    expect.stringMatching(/^K1EEE: Made in CWops/),
  ]);
  const { log } = await hub.api('POST', 'held/accept', { ids: idsOf(held), new: true });
  await hub.api('PUT', 'log', { name: log });
  expect(await hub.exported('adif')).toMatch(/K1CCC.*FN42/);
  expect(await hub.qsos()).toContainEqual(
    expect.objectContaining({ call: 'K1DDD', received: { exchange: 'ANN MA' } }),
  );
});

test('a file that has a log already is said to, and somebody’s log does not lend us his call', async () => {
  const hub = await withLog('CQ-WPX-RTTY', { call: 'DL9ZZ' });
  const { newLog, warning } = await hub.api('POST', 'import?new', WPX);
  expect(warning).toBeUndefined();
  expect(await hub.api('POST', 'import?new&preview', WPX)).toMatchObject({ existingLog: newLog });
  expect(await hub.api('GET', 'entrant')).toMatchObject([{ call: 'DL9ZZ' }]);
  await hub.api('POST', 'log/undo');
  expect(hub.calls()).toEqual([]);
});

test('the open log can be renamed, removed and restored, with its Undo', async () => {
  const first = records();
  const { newLog } = await first.api('POST', 'import', WPX);
  await first.api('PATCH', `logs/${newLog}`, { name: 'WPX à la maison' });
  const hub = first.again();
  expect([hub.logbook.name, hub.calls().length]).toEqual(['WPX à la maison', 3]);
  const name = encodeURIComponent('WPX à la maison');
  await expect(hub.api('PATCH', `logs/${name}`, { name: '' })).rejects.toThrow(/name/);
  expect(hub.logbook.isOpen).toBe(true);
  await hub.api('DELETE', `logs/${name}`);
  expect([await hub.api('GET', 'logs'), hub.logbook.isOpen]).toEqual([[], false]);
  const last = hub.again();
  expect(last.told).toEqual([]);
  expect(await last.api('GET', 'removed-logs')).toMatchObject([{ qsos: 3 }]);
  await last.api('PUT', 'log', await last.api('POST', `removed-logs/${name}/restore`));
  expect(last.calls()).toHaveLength(3);
  await last.api('POST', 'log/undo');
  expect(last.calls()).toEqual([]);
});
