import { expect, test } from 'vitest';
import { startHub, startRoundup } from '../../support/hub.ts';

async function withThreeQsos({ asProgram = false } = {}) {
  const hub = await startRoundup({ asProgram });
  const ids: string[] = [];
  for (const call of ['K1ABC', 'W1AW', 'N1XY']) {
    const qso = { call, exchange: 'MA', time: '2024-01-06T23:58:30Z', hz: 14_085_000 };
    ids.push((await hub.api('POST', 'qsos', qso)).id);
  }
  return { ...hub, ids, qsos: () => hub.api('GET', 'qsos') };
}

test('many QSOs change in one write, or none of them does', async () => {
  const { api, ids, qsos, data, stop } = await withThreeQsos({ asProgram: true });
  const before = await qsos();
  await expect(api('PATCH', 'qsos', { ids: [...ids, 'lost'], band: '40m' })).rejects.toThrow(
    /lost/,
  );
  await expect(api('PATCH', 'qsos', { ids, shiftMinutes: -1e8 })).rejects.toThrow(/K1ABC to 1833/);
  await expect(api('PATCH', 'qsos', { ids, band: '41m' })).rejects.toThrow(/band/);
  await expect(api('PATCH', 'qsos', { ids, operator: 'Bob\nX' })).rejects.toThrow(/callsign/);
  expect(await qsos()).toEqual(before);

  await api('PATCH', 'qsos', { ids, band: '20M' });
  const change = { shiftMinutes: 5, band: '40m', mode: 'usb', operator: 'n9op' };
  expect(await api('PATCH', 'qsos', { ids: [ids[0], ids[0]], ...change })).toEqual({ qsos: 1 });
  const after = await qsos();
  expect(after).toMatchObject([
    { call: 'W1AW', hz: 14_085_000 },
    { call: 'N1XY' },
    {
      time: '2024-01-07T00:03:30.000Z',
      band: '40m',
      hz: 7e6,
      mode: 'SSB',
      operator: 'N9OP',
      sent: { rst: '59' },
      received: { rst: '59', qth: 'MA' },
    },
  ]);
  await stop('SIGKILL');
  expect(await (await startHub({ data })).api('GET', 'qsos')).toEqual(after);
});

test('every edit is undone and redone in turn, and QSOs logged meanwhile stay', async () => {
  const { api, ids, qsos } = await withThreeQsos();
  const paper = {
    call: 'K6AB',
    exchange: 'CA',
    time: '2024-01-06T19:00:00Z',
    hz: 7e6,
    mode: 'RTTY',
  };
  const edits: Parameters<typeof api>[] = [
    ['PATCH', `qsos/${ids[1]}`, { call: 'W1AX', exchange: 'CT', note: 'weak' }],
    ['PATCH', 'qsos', { ids, unclaimed: true, shiftMinutes: -60, operator: 'N9OP' }],
    ['DELETE', `qsos/${ids[0]}`],
    ['POST', 'qsos/paper', paper],
    ['POST', 'qsos/delete', { ids: ids.slice(1) }],
  ];
  const states = [await qsos()];
  for (const edit of edits) {
    await api(...edit);
    states.push(await qsos());
  }
  await api('POST', 'qsos', { call: 'DL1ABC', exchange: '1', time: '2024-01-07T12:00:00Z' });
  const live = (await qsos()).at(-1);
  for (const state of states.toReversed().slice(1)) {
    await api('POST', 'log/undo');
    expect(await qsos()).toEqual([...state, live]);
  }
  await expect(api('POST', 'log/undo')).rejects.toThrow(/no change/);
  for (const state of states.slice(1)) {
    await api('POST', 'log/redo');
    expect(await qsos()).toEqual([...state, live]);
  }
  expect((await api('POST', 'log/undo')).said).toBe('Undid deleting 2 QSOs.');

  await api('POST', 'logs', { contest: 'CQ-WPX-RTTY', call: 'W9XYZ' });
  await expect(api('POST', 'log/undo')).rejects.toThrow(/no change/);
  await expect(api('POST', 'log/redo')).rejects.toThrow(/no change/);
});

test('a late correction is made with a caution, and shows among the suspects', async () => {
  const { api, ids } = await withThreeQsos();
  expect((await api('PATCH', `qsos/${ids[0]}`, { note: 'loud' })).caution).toBeUndefined();
  const { caution } = await api('PATCH', `qsos/${ids[0]}`, { exchange: 'MX' });
  expect(caution).toMatch(/contest is over/);
  expect(await api('GET', 'suspects')).toMatchObject([
    { call: 'K1ABC', reasons: ['MX is not a known state or province'] },
  ]);
});
