import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startNoThread } from '../../../bench/reading/threads.ts';
import { writeWav } from '../../../src/core/formats/write-wav.ts';
import { type AudioFinding, differenceText } from '../../../src/core/second-look/finding.ts';
import { joinSamples } from '../../../src/decoders/join-samples.ts';
import { createHub, type HubOptions } from '../../../src/hub/hub.ts';
import { TestClock } from '../../support/clock.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { cw } from '../../support/psk-cw-air.ts';
import { atHalfScale, HAM, modulateRtty, silence, withNoise } from '../../support/rtty-air.ts';

const ROUNDUP = { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' };
const DURING = '2027-01-03T23:58:00Z';
const AFTER = '2027-01-04T00:00:00Z';

async function start({
  dataDir = scratchFolder(),
  time = DURING,
  ...more
}: Partial<HubOptions> & { time?: string } = {}) {
  const clock = new TestClock(time);
  const hub = await createHub({
    dataDir,
    clock,
    transports: { keyers: [], startThread: startNoThread },
    overrides: [{ wsjtx: { enabled: false }, skimmer: { on: false } }],
    ...more,
  });
  onTestFinished(() => hub.close());
  const request = (method: string, path: string, body?: object) =>
    hub.app.request(`/api/${path}`, { method, body: body && JSON.stringify(body) });
  const api = async (...asked: Parameters<typeof request>) => {
    const response = await request(...asked);
    const answer = await response.json();
    if (!response.ok) throw new Error(answer.error);
    return answer;
  };
  const reasons = async () =>
    (await api('GET', 'suspects')).flatMap((qso: { reasons: string[] }) => qso.reasons);
  return { dataDir, clock, request, api, reasons, close: () => hub.close() };
}

/** The first radio hears K1ABC give us MA, and it is logged as `entry`. */
async function justLogged(entry: object, { isRecording = true, path = 'qsos' } = {}) {
  const audioFile = join(scratchFolder(), 'qso.wav');
  const over = modulateRtty('\nW9XYZ 599 MA MA K1ABC K1ABC ', HAM);
  const audio = withNoise(joinSamples([silence(1), over, silence(1)]), 6);
  writeFileSync(audioFile, writeWav(atHalfScale(audio), 8000));
  const hub = await start({ audioFile });
  await hub.api('POST', 'logs', ROUNDUP);
  await hub.api('PATCH', 'settings', {
    recording: { enabled: isRecording },
    twoRadios: { setup: 'so2r' },
  });
  // The file is read from the disk, which the clock must not overtake.
  const heardBytes = async () =>
    (await (await hub.request('GET', 'recording/recent')).arrayBuffer()).byteLength;
  while ((await heardBytes()) < 2 * audio.length) await hub.clock.advance(200);
  const { id } = await hub.api('POST', path, entry);
  return { ...hub, id };
}

async function afterQso(...logged: Parameters<typeof justLogged>) {
  const hub = await justLogged(...logged);
  await hub.clock.advance(11_000);
  return hub;
}

const WRONG = { call: 'K1ABV', exchange: '599 ME' };
const MARKS = ['Heard K1ABC, not K1ABV', 'Heard MA, not ME'];

test('a wrong entry is marked with its sound, corrected in one step, and marked again by Undo', async () => {
  const { api, request, reasons, id } = await afterQso(WRONG);
  expect(await reasons()).toEqual(MARKS);
  const [{ copy, sound, canCorrect }] = await api('GET', 'second-look');
  expect([copy, canCorrect]).toEqual([['W9XYZ 599 MA MA K1ABC K1ABC'], true]);
  const stretch = `from=${new Date(sound.fromMs).toISOString()}&seconds=${sound.seconds}`;
  expect((await request('GET', `recording/audio?${stretch}`)).ok).toBe(true);

  const taken = await api('POST', `second-look/${id}/take`);
  expect([taken.call, Object.values(taken.received)]).toEqual(['K1ABC', ['599', 'MA']]);
  expect(await reasons()).toEqual([]);
  await expect(api('POST', `second-look/${id}/take`)).rejects.toThrow('has been corrected');
  await api('POST', 'log/undo');
  expect(await reasons()).toEqual(MARKS);

  await api('PATCH', `qsos/${id}`, { call: 'K1ABC' });
  expect(await reasons()).toEqual([MARKS[1]]);
  await request('PUT', `second-look/${id}`, { isKept: true });
  expect(await reasons()).toEqual([]);
  await request('PUT', `second-look/${id}`, { isKept: false });
  await api('DELETE', `qsos/${id}`);
  expect(await api('GET', 'second-look')).toEqual([]);
});

test('the mark outlives a restart, stays in its own log, and only reports once the contest is over', async () => {
  const { dataDir, id, close } = await afterQso(WRONG);
  await close();
  const { api, reasons } = await start({ dataDir, time: AFTER });
  expect(await reasons()).toEqual(MARKS);
  expect(await api('GET', 'second-look')).toMatchObject([{ id, canCorrect: false }]);
  await expect(api('POST', `second-look/${id}/take`)).rejects.toThrow('The contest is over');
  await api('POST', 'logs', { ...ROUNDUP, call: 'W9ABC' });
  expect(await api('GET', 'second-look')).toEqual([]);
});

type Hub = Awaited<ReturnType<typeof justLogged>>;

test.each<[string, (hub: Hub) => Promise<unknown>, string[]]>([
  [
    'corrected in part',
    ({ api, id }) => api('PATCH', `qsos/${id}`, { call: 'K1ABC' }),
    [MARKS[1]!],
  ],
  [
    'deleted and logged again',
    async ({ api, clock, id }) => {
      await api('DELETE', `qsos/${id}`);
      await clock.advance(3000);
      await api('POST', 'qsos', { ...WRONG, call: 'K1ABC' });
    },
    [MARKS[1]!],
  ],
  [
    'deleted, and brought back after it',
    async ({ api, clock, id }) => {
      await api('DELETE', `qsos/${id}`);
      await clock.advance(11_000);
      await api('POST', 'log/undo');
    },
    MARKS,
  ],
  [
    'followed by the same station on the other radio and another band',
    ({ api }) => api('POST', 'qsos?radio=1', { call: 'K1ABC', exchange: '599 MA', hz: 7_080_000 }),
    MARKS,
  ],
  ['left for another log', ({ api }) => api('POST', 'logs', { ...ROUNDUP, call: 'W9ABC' }), []],
])('before its look, a wrong entry is %s', async (_, meanwhile, marks) => {
  const hub = await justLogged(WRONG);
  await meanwhile(hub);
  await hub.clock.advance(11_000);
  expect(await hub.reasons()).toEqual(marks);
});

test.each([
  ['a right entry', { call: 'K1ABC', exchange: '599 MA' }, {}],
  ['a QSO while recording is off', WRONG, { isRecording: false }],
  ['a QSO in another mode', { ...WRONG, mode: 'FT8' }, {}],
  ['a QSO on another band', { ...WRONG, hz: 7_080_000 }, {}],
  ['a QSO of an earlier time', { ...WRONG, time: '2027-01-03T20:00:00Z' }, {}],
  ['a QSO of the other radio', WRONG, { path: 'qsos?radio=1' }],
])('nothing is said of %s', async (_, entry, how) => {
  const { api } = await afterQso(entry, how);
  expect(await api('GET', 'second-look')).toEqual([]);
});

test.each([
  ['RTTY', ROUNDUP],
  ['PSK63', { ...ROUNDUP, contest: 'GENERAL', sent: '' }],
])('in %s practice a slip is caught and can be corrected, whatever the date', async (mode, log) => {
  const { api, request, clock } = await start({ time: AFTER });
  const practice = { conditions: 'good', pileup: 1, runners: 0, fills: false, tailEnders: false };
  await api('PATCH', 'settings', { recording: { enabled: true }, reading: { practice } });
  await api('POST', 'practice', { ...log, mode, seed: 1 });
  await api('POST', 'send', { text: 'CQ W9XYZ CQ' });
  await clock.advance(9000);
  await clock.advance(6000);
  const [{ text }] = await api('GET', `recording/text?from=${AFTER}`);
  const call = /(\w+) \1/.exec(text)![1]!;
  const { id } = await api('POST', 'qsos', { call: `${call.slice(0, -1)}Q`, exchange: '' });
  await clock.advance(11_000);
  expect((await api('POST', `second-look/${id}/take`)).call).toBe(call);
  expect((await request('GET', `recording/audio?from=${AFTER}`)).ok).toBe(true);
});

const UNASSISTED = { call: 'W9XYZ', sent: '', header: { 'CATEGORY-ASSISTED': 'NON-ASSISTED' } };

test.each([
  [
    'a wrong call and serial are marked',
    undefined,
    ['Heard K1ABC, not K1ABV', 'Heard 137, not 127'],
  ],
  ['an unassisted entry gets no look where a decoder is assistance', UNASSISTED, []],
])('in CW %s', async (_, station, marks) => {
  const audioFile = join(scratchFolder(), 'qso.wav');
  const audio = withNoise(
    joinSamples([silence(1), cw('W9XYZ 5NN 137 K1ABC', 32, 600), silence(1)]),
    3,
  );
  writeFileSync(audioFile, writeWav(atHalfScale(audio), 8000));
  const { api, request, clock } = await start({ audioFile });
  await api('POST', 'logs', { contest: 'WAG', call: 'W9XYZ' });
  await api('PUT', 'radio', { mode: 'CW' });
  if (station) await api('PUT', 'station', station);
  await api('PATCH', 'settings', { recording: { enabled: true } });
  const heardBytes = async () =>
    (await (await request('GET', 'recording/recent')).arrayBuffer()).byteLength;
  while ((await heardBytes()) < 2 * audio.length) await clock.advance(200);
  await api('POST', 'qsos', { call: 'K1ABV', exchange: '599 127' });
  await clock.advance(11_000);
  const findings: AudioFinding[] = await api('GET', 'second-look');
  expect(findings.flatMap(({ differences }) => differences.map(differenceText))).toEqual(marks);
});
