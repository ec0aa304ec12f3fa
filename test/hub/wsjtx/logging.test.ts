import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { Message } from '../../../src/bridges/wsjtx/messages.ts';
import { DAY_MS, runningBy } from '../../../src/core/contest/calendar.ts';
import { Database } from '../../../src/store/sqlite.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { cabrillo, library } from '../../support/log-files.ts';
import {
  eventually,
  fakeWsjtx,
  GENERAL,
  recording,
  startListening,
  WW_DIGI,
} from '../../support/wsjtx.ts';

const grids = { sent: { grid: 'EN52' }, received: { grid: 'FN42' } };
const RECORDED = {
  'rtty-roundup': [
    { contest: 'FT8-RU', call: 'W9XYZ', sent: 'IL' },
    { call: 'K1ABC', sent: { rst: '559', qth: 'IL' }, received: { rst: '579', qth: 'WI' } },
    { call: 'G4ABC', sent: { rst: '559', qth: 'IL' }, received: { rst: '559', serial: '0013' } },
  ],
  'rtty-roundup-dx': [
    { contest: 'FT8-RU', call: 'DL1ABC' },
    { call: 'K1ABC', sent: { rst: '559', serial: '0001' }, received: { rst: '579', qth: 'MA' } },
  ],
  'ww-digi': [
    WW_DIGI,
    { call: 'K1ABC', ...grids, time: '2026-12-21T03:22:45.000Z', hz: 14_075_000, mode: 'FT8' },
    { call: 'S52AAA', received: { grid: 'JN76' }, hz: 14_081_000, mode: 'FT4' },
  ],
  'field-day': [
    { contest: 'ARRL-FD', call: 'W9XYZ', sent: '2A IL' },
    { sent: { class: '2A', section: 'IL' }, received: { class: '6A', section: 'EMA' } },
  ],
  'na-vhf': [
    { ...WW_DIGI, contest: 'ARRL-VHF-JUN' },
    { call: 'K1ABC/R', ...grids },
  ],
  'arrl-digi': [
    { ...WW_DIGI, contest: 'ARRL-DIGI' },
    { call: 'K1ABC', ...grids },
  ],
  'eu-vhf': [
    { contest: 'GENERAL', call: 'PA9XYZ' },
    {
      call: 'G4ABC',
      sent: { rst: '55', exchange: '0001 JO22DB' },
      received: { rst: '57', exchange: '0123 IO91NP' },
    },
  ],
  requests: [GENERAL, { call: 'K1ABC', received: { exchange: 'FN42' } }],
};

test.each(Object.entries(RECORDED))(
  'the %s recording logs its QSOs once, and its ADIF alone logs the same',
  async (name, [log, ...expected]) => {
    const hub = await startListening();
    const wsjtx = await fakeWsjtx(hub, 'marker');
    const replayedWithout = async (type: string) => {
      for (const { from, bytes, decoded } of recording(name)) {
        if (from === 'wsjtx' && decoded.type !== type) await wsjtx.sendBytes(bytes);
      }
      await wsjtx.heartbeat();
      return hub.qsos();
    };
    await hub.api('POST', 'logs', log);
    const qsos = await replayedWithout('');
    expect(qsos).toMatchObject(expected);
    expect(qsos.filter(({ note }) => note)).toEqual([]);
    expect(await replayedWithout('')).toEqual(qsos);
    await hub.api('POST', 'logs', log);
    expect(await replayedWithout('QSOLogged')).toEqual(qsos);
  },
);

test('a QSO stays single across restarts, and stays as it was edited or deleted', async () => {
  const hub = await startListening(WW_DIGI, { asProgram: true });
  const logAll = async () => {
    const wsjtx = await fakeWsjtx(hub);
    for (const call of ['K1AAA', 'K1BBB/R', 'K1CCC']) {
      await wsjtx.log(call);
      await wsjtx.log(call, { timeOff: '2026-12-21T03:23:15.100Z' });
    }
    await wsjtx.heartbeat();
  };
  await logAll();
  const [edited, deleted] = await hub.qsos();
  await hub.api('PATCH', `qsos/${String(edited!.id)}`, { call: 'K1AAB' });
  await hub.api('DELETE', `qsos/${String(deleted!.id)}`);
  await hub.stop('SIGKILL');
  const again = await startListening(undefined, hub);
  await logAll();
  expect(await again.calls()).toEqual(['K1AAB', 'K1CCC']);
});

test('a real second QSO is a dupe', async () => {
  const hub = await startListening(WW_DIGI);
  const wsjtx = await fakeWsjtx(hub);
  await wsjtx.log('K1ABC');
  await wsjtx.log('K1ABC', { timeOff: '2026-12-21T03:40:00.000Z' });
  await eventually(hub.qsos).toMatchObject([{ dupe: false }, { dupe: true }]);
});

test('a QSO that came in from a Cabrillo file is not logged again when WSJT-X repeats it', async () => {
  const hub = await startListening(WW_DIGI);
  await hub.api(
    'POST',
    'import',
    Buffer.from(cabrillo('WW-DIGI', 'QSO: 14075 DG 2026-12-21 0340 W9XYZ EN52 K1ABC FN42')),
  );
  const wsjtx = await fakeWsjtx(hub);
  await wsjtx.log('K1ABC', { timeOff: '2026-12-21T03:40:45.000Z' });
  await wsjtx.log('N6RO', { timeOff: '2026-12-21T03:42:00.000Z' });
  await eventually(hub.qsos).toMatchObject([{ call: 'K1ABC' }, { call: 'N6RO' }]);
});

test('a QSO with no section is stored and flagged, and a fuller copy mends it', async () => {
  const hub = await startListening({ contest: 'ARRL-FD', call: 'W9XYZ', sent: '2A IL' });
  const wsjtx = await fakeWsjtx(hub);
  await wsjtx.log('K1ABC', { exchangeSent: '2A IL', exchangeReceived: '6A' });
  await eventually(hub.qsos).toMatchObject([
    { received: { class: '6A' }, flags: expect.arrayContaining(['The section is missing']) },
  ]);
  await wsjtx.log('K1ABC', { exchangeSent: '2A IL', exchangeReceived: '6A EMA' });
  await eventually(hub.qsos).toMatchObject([{ received: { class: '6A', section: 'EMA' } }]);
});

test('a QSO made with no log open waits through a restart for one', async () => {
  const hub = await startListening(undefined, { asProgram: true });
  await (await fakeWsjtx(hub)).log('K1ABC', { timeOff: new Date().toISOString() });
  await eventually(hub.warnings).toMatch(/K1ABC .* kept, and will be logged once a log is open/);
  await hub.stop('SIGKILL');
  const again = await startListening(WW_DIGI, hub);
  expect(await again.qsos()).toMatchObject([{ call: 'K1ABC', ...grids }]);
  expect(await again.warnings()).toBe('');
});

test('a real QSO made during practice goes into the real log, and practice sends nothing', async () => {
  const hub = await startListening(WW_DIGI);
  const wsjtx = await fakeWsjtx(hub);
  await hub.api('POST', 'practice');
  await wsjtx.status({ txEnabled: true });
  await wsjtx.decode('CQ WW K1ABC FN42');
  await wsjtx.log('K1ABC');
  await eventually(() => hub.api('GET', 'logs')).toMatchObject([{ qsos: 1 }]);
  expect(await hub.qsos()).toEqual([]);
  const { instances, periods } = await hub.api('GET', 'wsjtx');
  expect(instances).toMatchObject([{ name: 'WSJT-X - practice' }]);
  await hub.api('POST', 'wsjtx/answer', { id: periods.flatMap(({ rows }) => rows)[0].id });
  await eventually(() => hub.api('GET', 'wsjtx')).toMatchObject({
    instances: [{ txEnabled: true }],
  });
  expect(wsjtx.requests('Reply')).toEqual([]);
  await hub.api('DELETE', 'practice');
  expect(await hub.calls()).toEqual(['K1ABC']);
});

test('a QSO that the log refuses is written once it can be', async () => {
  const hub = await startListening(WW_DIGI);
  const [{ name }] = await hub.api('GET', 'logs');
  const file = new Database(join(hub.data, 'logs', `${name}.sqlite`), { fileMustExist: true });
  onTestFinished(() => void file.close());
  file.exec("CREATE TRIGGER full BEFORE INSERT ON records BEGIN SELECT RAISE(FAIL, 'full'); END");
  await (await fakeWsjtx(hub)).log('K1ABC');
  await eventually(hub.warnings).toMatch(/K1ABC .* as soon as the log can be written/);
  file.exec('DROP TRIGGER full');
  await eventually(hub.calls).toEqual(['K1ABC']);
});

/** A line of wsjtx_log.adi, as recorded but for its call and time. */
function adifLine(call: string, time: string) {
  const { decoded } = recording('ww-digi').find((each) => each.decoded.type === 'LoggedADIF')!;
  const digits = time.replace(/\D/g, '');
  return `${(decoded as Message<'LoggedADIF'>).adif!.split('<EOH>\n')[1]}\n`
    .replace('K1ABC', call)
    .replaceAll('20261221', digits.slice(0, 8))
    .replace('032245', digits.slice(8, 14));
}

test("an uploaded history adds only this contest's missing QSOs", async () => {
  const hub = await startListening(WW_DIGI);
  const wsjtx = await fakeWsjtx(hub);
  await wsjtx.log('K1AAA', { timeOff: '2024-08-24T13:00:00.150Z' });
  await wsjtx.heartbeat();
  const history = [
    adifLine('K1OLD', '2023-08-26T13:00:00'),
    adifLine('K1AAA', '2024-08-24T13:00:00'),
    adifLine('K1BBB', '2024-08-24T14:00:00'),
    adifLine('K1BBB', '2024-08-24T14:00:30'),
    adifLine('K1NEW', '2024-09-01T14:00:00'),
    adifLine('K1PRE', '2024-08-24T11:59:00'),
    adifLine('K1WAR', '2024-08-24T15:00:00').replace('14.075', '10.137').replace('20m', '30m'),
    adifLine('K1RTY', '2024-08-24T15:00:00').replace(':3>FT8', ':4>RTTY'),
    adifLine('K1CLB', '2024-08-24T15:00:00').replace('W9XYZ', 'W9CLB'),
  ].join('');
  const upload = (text: string) => hub.api('POST', 'wsjtx/catch-up?file=a.adi', Buffer.from(text));
  expect(await upload(history)).toEqual({ added: 1, known: 2, foreign: 6, problems: [] });
  expect(await upload(history)).toMatchObject({ added: 0 });
  expect(await hub.calls()).toEqual(['K1AAA', 'K1BBB']);
  await expect(upload('hello')).rejects.toThrow('a.adi: there is no QSO in ADIF here.');
});

test("a log made for the next running takes nothing of the last one's from the remembered file", async () => {
  const hub = await startListening(WW_DIGI);
  const logPath = join(scratchFolder(), 'wsjtx_log.adi');
  const lastMs = runningBy(library.contest('WW-DIGI'), Date.now() - 7 * DAY_MS)!.startMs;
  const times = [lastMs, Date.now()].map((timeMs) => new Date(timeMs).toISOString());
  writeFileSync(logPath, adifLine('K1OLD', times[0]!) + adifLine('K1NOW', times[1]!));
  await hub.api('PATCH', 'settings', { wsjtx: { logPath } });
  await eventually(hub.calls).toEqual(['K1NOW']);
  expect(await hub.api('GET', 'held')).toEqual([]);
});

test('a QSO made while the hub was down is caught up, though other logs are opened first', async () => {
  const hub = await startListening(GENERAL);
  const [{ name }] = await hub.api('GET', 'logs');
  await hub.stop();
  const logPath = join(scratchFolder(), 'wsjtx_log.adi');
  const madeMs = Date.now();
  writeFileSync(logPath, adifLine('K1AAA', new Date(madeMs).toISOString()));
  const again = await startListening(undefined, hub);
  await eventually(() => Math.floor(Date.now() / 1000)).toBeGreaterThan(madeMs / 1000);
  await again.api('PUT', 'log', { name });
  await again.api('POST', 'logs', WW_DIGI);
  await again.api('PATCH', 'settings', { wsjtx: { logPath } });
  await again.api('PUT', 'log', { name });
  await eventually(again.calls).toEqual(['K1AAA']);
  expect(await again.api('GET', 'logs')).toContainEqual(
    expect.objectContaining({ contestId: 'WW-DIGI', qsos: 0 }),
  );
});

test('the remembered file is read at the start and when WSJT-X comes back', async () => {
  const hub = await startListening(GENERAL);
  const logPath = join(scratchFolder(), 'wsjtx_log.adi');
  await hub.api('PATCH', 'settings', { wsjtx: { logPath } });
  await eventually(hub.warnings).toMatch(/there is no such file/);
  await hub.stop();
  const now = new Date().toISOString();
  const whole = adifLine('K1OLD', '2020-01-01T00:00:00') + adifLine('K1AAA', now);
  writeFileSync(logPath, whole + adifLine('K1BBB', now).slice(0, -40));
  const again = await startListening(undefined, hub);
  await eventually(again.calls).toEqual(['K1AAA']);
  writeFileSync(logPath, whole + adifLine('K1BBB', now));
  await (await fakeWsjtx(hub)).heartbeat();
  await eventually(again.calls).toEqual(['K1AAA', 'K1BBB']);
});

test.runIf(process.platform === 'linux')('the file is found in its usual place', async () => {
  const home = scratchFolder();
  vi.stubEnv('XDG_DATA_HOME', home);
  onTestFinished(() => void vi.unstubAllEnvs());
  const hub = await startListening(GENERAL);
  const folder = join(home, 'WSJT-X - radio2');
  mkdirSync(folder);
  writeFileSync(join(folder, 'wsjtx_log.adi'), adifLine('K1AAA', new Date().toISOString()));
  await (await fakeWsjtx(hub, 'WSJT-X - radio2')).heartbeat();
  await eventually(hub.calls).toEqual(['K1AAA']);
});
