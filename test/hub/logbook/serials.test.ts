import { expect, test } from 'vitest';
import { blankDraft } from '../../../src/core/entry/draft.ts';
import { startHub } from '../../support/hub.ts';
import { type records, withLog } from '../../support/records.ts';
import { KeyRun } from '../../../src/core/entry/key-run.ts';
import { station } from '../../support/station.ts';

type Hub = ReturnType<typeof records>;
const IN_WPX = '2024-03-30T12:00:00Z';
const shown = (hub: Hub) => hub.entries.map(({ state }) => state.nextSerial);
const type = ({ entries }: Hub, radio: number, call: string) =>
  entries[radio]!.setDraft({ ...entries[radio]!.draft, call });
function log({ entries, logbook }: Hub, radio: number) {
  const { id } = entries[radio]!.draft;
  const entry = entries[radio]!;
  entry.setDraft({ ...entry.draft, freeText: '5' });
  const run = new KeyRun(entry);
  run.run(run.begin({ kind: 'message', text: '{LOG}' }));
  return logbook.log.find(id)!.sent.serial;
}
const paper = (hub: Hub, call: string, more: object) =>
  hub.api('POST', 'qsos/paper', {
    call,
    exchange: '5',
    time: IN_WPX,
    hz: 14.2e6,
    mode: 'SSB',
    ...more,
  });

test('by microphone on two radios, each is shown his own number, and that is logged, also after a restart', async () => {
  const first = await withLog('CQ-WPX-SSB');
  first.settings.change({ twoRadios: { setup: 'so2r' } });
  type(first, 1, 'DL1ABC');
  type(first, 0, 'JA1ABC');
  expect(shown(first)).toEqual([2, 1]);
  const hub = first.again();
  expect(shown(hub)).toEqual([2, 1]);
  expect((await hub.work('F5ABC', '5')).sent.serial).toBe('003');
  expect((await paper(hub, 'G4ABC', { time: new Date().toISOString() })).sent.serial).toBe('004');
  expect([log(hub, 0), log(hub, 1)]).toEqual(['002', '001']);
  expect(shown(hub)).toEqual([5, 5]);
});

test('a call that is wiped or rubbed out, or a frequency, uses up no number', async () => {
  const hub = await withLog('CQ-WPX-SSB');
  hub.settings.change({ twoRadios: { setup: 'so2r' } });
  for (const giveUp of [
    () => type(hub, 0, ''),
    () => type(hub, 0, '14200'),
    () => hub.entries[0]!.setDraft(blankDraft(crypto.randomUUID())),
  ]) {
    type(hub, 0, 'DL1ABC');
    expect(shown(hub)).toEqual([1, 2]);
    giveUp();
    expect(shown(hub)).toEqual([1, 1]);
  }
});

test.each(['undo', 'edit', 'delete'])(
  'after 2100 is typed on paper for 002, an %s gives the series back',
  async (how) => {
    const first = await withLog('CQ-WPX-SSB');
    await first.work('DL1ABC', '5', { time: IN_WPX });
    const { id } = await paper(first, 'JA1ABC', { serial: 2100 });
    expect(shown(first)[0]).toBe(2101);
    if (how === 'undo') await first.api('POST', 'log/undo');
    if (how === 'edit') await first.api('PATCH', `qsos/${id}`, { sent: '59 002' });
    if (how === 'delete') await first.api('DELETE', `qsos/${id}`);
    const next = how === 'edit' ? 3 : 2;
    expect([shown(first)[0], shown(first.again())[0]]).toEqual([next, next]);
  },
);

test('a paper sheet is one step, however long', async () => {
  const hub = await withLog('CQ-WPX-SSB');
  await paper(hub, 'F5ABC', { sheet: 'morning' });
  for (let n = 0; n < 250; n++) await paper(hub, `DL${n}A`, { sheet: 'evening' });
  const whole = await hub.qsos();
  expect((await hub.api('POST', 'log/undo')).said).toBe('Undid adding a paper sheet.');
  expect(hub.calls()).toEqual(['F5ABC']);
  await hub.api('POST', 'log/redo');
  expect(await hub.qsos()).toEqual(whole);
});

test('the next serial is set up and down, outlasts a restart, and a repeat is listed', async () => {
  const hub = await startHub({ asProgram: true });
  await hub.api('POST', 'logs', { contest: 'CQ-WPX-CW', call: 'W9XYZ', sent: '2001' });
  const work = async (at: typeof hub, call: string) =>
    (await at.api('POST', 'qsos', { call, exchange: '5', time: '2024-05-25T01:00:00Z' })).sent
      .serial;
  expect(await work(hub, 'DL1AAA')).toBe('2001');
  expect(await hub.api('PUT', 'serial', { next: 21 })).toEqual({ next: 21 });
  expect([await work(hub, 'DL1BBB'), await work(hub, 'DL1CCC')]).toEqual(['021', '022']);
  await hub.api('PUT', 'serial', { next: 500 });
  await hub.api('POST', 'log/undo');
  await hub.stop('SIGKILL');
  const again = await startHub({ data: hub.data });
  expect(await work(again, 'DL1DDD')).toBe('023');
  await again.api('PUT', 'serial', { next: 23 });
  await work(again, 'DL1EEE');
  expect(await again.api('GET', 'suspects')).toMatchObject([
    { call: 'DL1DDD', reasons: ['Serial 23 was also sent to DL1EEE'] },
    { call: 'DL1EEE' },
  ]);
  expect((await again.api('GET', 'export/check?to=cabrillo')).warnings.join()).toMatch(
    /sent twice: 23\./,
  );
  await expect(again.api('PUT', 'serial', { next: 0 })).rejects.toThrow(/next/);
});

test('the contest starts at 001, whatever was sent in the tests of the days before', async () => {
  const hub = await withLog('CQ-WPX-SSB');
  const serialAt = async (time: string) => (await hub.work('DL1ABC', '5', { time })).sent.serial;
  await serialAt('2024-03-28T20:00:00Z');
  expect([await serialAt(IN_WPX), await serialAt(IN_WPX)]).toEqual(['001', '002']);
});

test('a script logs the serial that it has just sent, and a refused message uses none', async () => {
  const { keys, keyer, logbook } = station({ contest: 'CQ-WPX-RTTY', sent: '' });
  keyer.problem = 'it is unplugged.';
  await expect(keys.sendForScript('#')).rejects.toThrow('Not sent');
  keyer.problem = undefined;
  for (const serial of ['001', '002']) {
    expect((await keys.sendForScript('#')).trim()).toBe(serial);
    expect((await keys.logForScript({ call: 'DL1XYZ', exchange: '1' })).sent.serial).toBe(serial);
  }
  expect(logbook.log.qsos).toHaveLength(2);
});
