import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Database } from '../../../src/store/sqlite.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { startHub, startRoundup } from '../../support/hub.ts';

const K1ABC = { call: 'k1abc', exchange: '599 MA' };

test('a single-band entry’s QSOs on other bands are exported without complaint', async () => {
  const hub = await startRoundup();
  await hub.api('POST', 'logs', {
    contest: 'CQ-WW-RTTY',
    call: 'DL1XYZ',
    header: { 'CATEGORY-BAND': '20M' },
  });
  const qso = await hub.api('POST', 'qsos', {
    call: 'JA1ABC',
    exchange: '599 25',
    hz: 7_045_000,
    time: '2026-09-26T12:00:00Z',
  });
  expect(qso.flags).toEqual(['Not scored: this is a 20m entry']);
  expect((await hub.api('GET', 'export/check?to=cabrillo')).warnings.join()).not.toContain(
    'JA1ABC',
  );
});

test('a script logs, edits and deletes QSOs, and the score follows', async () => {
  const { api } = await startRoundup();
  await api('PUT', 'radio', { hz: 7_045_000 });
  const first = await api('POST', 'qsos', K1ABC);
  expect(first).toMatchObject({
    call: 'K1ABC',
    hz: 7_045_000,
    band: '40m',
    mode: 'RTTY',
    sent: { qth: 'IL' },
    received: { qth: 'MA' },
  });
  const second = await api('POST', 'qsos', K1ABC);
  expect(await api('GET', 'score')).toMatchObject({
    contest: 'ARRL-RTTY',
    qsos: 2,
    dupes: 1,
    score: 1,
  });

  await api('PATCH', `qsos/${second.id}`, { hz: 14_085_000, call: 'DL1ABC', exchange: '599 007' });
  expect(await api('GET', 'score')).toMatchObject({ dupes: 0, points: 2, mults: 2, score: 4 });
  await api('DELETE', `qsos/${first.id}`);
  expect(await api('GET', 'qsos')).toMatchObject([
    { id: second.id, band: '20m', time: second.time, received: { serial: '007' } },
  ]);
  await api('POST', `qsos/${first.id}/restore`);
  expect((await api('GET', 'qsos')).map(({ call }) => call)).toEqual(['K1ABC', 'DL1ABC']);
});

test('a QSO that looks wrong is kept and flagged, and one from the day before scores nothing', async () => {
  const { api } = await startRoundup();
  const time = '2027-01-02T18:30:00Z';
  const flagsOf = async (qso: object) => (await api('POST', 'qsos', { time, ...qso })).flags.join();
  expect(await flagsOf(K1ABC)).toBe('');
  expect(await flagsOf({ call: 'K3MD', exchange: '599 PS' })).toMatch(/PS is not a known state/);
  expect(await flagsOf({ call: 'QQ1QQ', exchange: '599 1' })).toMatch(/country/);
  expect(await flagsOf({ call: 'K2AA', exchange: '' })).toMatch(/missing/);
  const early = await api('POST', 'qsos', {
    call: 'N6RO',
    exchange: 'CA GL73!',
    time: '2027-01-01T12:00:00Z',
  });
  expect(early).toMatchObject({
    points: 0,
    mults: [],
    flags: [expect.stringMatching(/outside/i), 'GL73 was copied, but is not in the exchange'],
    note: expect.stringContaining('GL73'),
  });
});

test("overriding one QSO's entity rescores it", async () => {
  const { api } = await startRoundup();
  const { id } = await api('POST', 'qsos', { call: 'VP8ABC', exchange: '599 1' });
  expect(await api('PATCH', `qsos/${id}`, { entity: 'vp8/g' })).toMatchObject({ mults: ['VP8/g'] });
  expect(await api('PATCH', `qsos/${id}`, { entity: null })).toMatchObject({ mults: ['VP8'] });
  await expect(api('PATCH', `qsos/${id}`, { entity: 'XYZ' })).rejects.toThrow(
    'XYZ is not the primary prefix',
  );
});

test('bad requests are refused with a sentence and change nothing', async () => {
  const hub = await startRoundup();
  const refusal = async (method: string, path: string, body?: object) => {
    const response = await hub.request(method, path, body);
    return `${response.status} ${(await response.json()).error}`;
  };
  expect(await refusal('POST', 'qsos', { call: '599' })).toBe('400 call: "599" is not a callsign.');
  expect(await refusal('POST', 'qsos', { ...K1ABC, hz: 14_085 })).toMatch(
    /^400 hz: Give the frequency in hertz/,
  );
  expect(await refusal('POST', 'qsos', Buffer.from('{'))).toBe(
    "400 The request's body is not JSON.",
  );
  expect(await refusal('PATCH', 'qsos/nobody', { call: 'K1ABC' })).toMatch(/^404 There is no QSO/);
  expect(await refusal('GET', 'export?to=word')).toMatch(/^400 to: .*cabrillo/);
  expect(await refusal('POST', 'send', { text: '{NOPE}' })).toMatch(/^400 {NOPE} is not a macro/);
  expect(await refusal('POST', 'send', { text: 'CQ' })).toMatch(
    /^409 Not sent: no page holds the sound card/,
  );
  expect(await refusal('PATCH', 'settings', { radios: { 0: { modem: { markHz: 9 } } } })).toMatch(
    /^400 .*between 200 and 3500/,
  );
  expect(await hub.api('GET', 'qsos')).toEqual([]);
});

test('a QSO that was acknowledged survives a kill, and the restart resumes on the same band', async () => {
  const hub = await startRoundup({ asProgram: true });
  await hub.api('PUT', 'radio', { hz: 21_090_000, mode: 'RTTY' });
  const qso = await hub.api('POST', 'qsos', K1ABC);
  await hub.stop('SIGKILL');
  const again = await startHub({ data: hub.data });
  expect(await again.api('GET', 'qsos')).toEqual([qso]);
  expect(await again.api('GET', 'radio')).toMatchObject({ hz: 21_090_000, band: '15m' });
});

test('practice leaves the real log, and the radio, as they were', async () => {
  const hub = await startRoundup();
  const real = await hub.api('POST', 'qsos', K1ABC);
  await hub.api('POST', 'practice');
  await hub.api('PUT', 'radio', { band: '80m' });
  await hub.api('POST', 'qsos', { call: 'N6RO', exchange: 'CA' });
  expect(await hub.api('GET', 'qsos')).toMatchObject([{ call: 'N6RO' }]);
  await hub.api('DELETE', 'practice');
  expect(await hub.api('GET', 'qsos')).toEqual([real]);
  expect(await hub.api('GET', 'radio')).toMatchObject({ band: '20m' });
  expect(await hub.api('GET', 'logs')).toHaveLength(1);
});

test('damaged settings are set aside, and the logs are still there to open', async () => {
  const hub = await startRoundup();
  await hub.api('POST', 'qsos', K1ABC);
  await hub.stop();
  writeFileSync(join(hub.data, 'settings.json'), '{"version": 1, "sett');
  const again = await startHub({ data: hub.data });
  const [log] = await again.api('GET', 'logs');
  await again.api('PUT', 'log', { name: log.name });
  expect(await again.api('GET', 'qsos')).toHaveLength(1);
  await expect.poll(again.stderr).toContain('The settings could not be read');
  expect(readdirSync(hub.data).join()).toContain('settings.json.damaged');
});

test('a log from a newer release is refused untouched', async () => {
  const hub = await startRoundup();
  const [{ name }] = await hub.api('GET', 'logs');
  await hub.stop();
  const file = join(hub.data, 'logs', `${name}.sqlite`);
  new Database(file).exec('PRAGMA user_version = 99').close();
  const before = readFileSync(file);
  const again = await startHub({ data: hub.data });
  expect(await again.api('GET', 'logs')).toMatchObject([
    { problem: expect.stringContaining('a newer Stuntbox wrote it') },
  ]);
  expect(readFileSync(file)).toEqual(before);
});

test('a log whose contest file is gone still opens with its QSOs', async () => {
  const hub = await startHub({ data: scratchFolder() });
  await hub.api(
    'POST',
    'contests?file=club.yaml',
    Buffer.from('id: CLUB\nname: Club night\nextends: ARRL-RTTY\n'),
  );
  await hub.api('POST', 'logs', { contest: 'CLUB', call: 'W9XYZ', sent: 'IL' });
  await hub.api('POST', 'qsos', K1ABC);
  await hub.stop();
  rmSync(join(hub.data, 'contests'), { recursive: true });
  const again = await startHub({ data: hub.data });
  expect(await again.api('GET', 'qsos')).toMatchObject([
    { call: 'K1ABC', received: { qth: 'MA' } },
  ]);
  await expect.poll(again.stderr).toContain('The rules of CLUB are missing');
});
