import { expect, test } from 'vitest';
import { encodeMessage } from '../../../src/bridges/wsjtx/codec.ts';
import { eventually, fakeWsjtx, periodMs, startListening, WW_DIGI } from '../../support/wsjtx.ts';

async function onTheAir(log: object = WW_DIGI) {
  const hub = await startListening(log);
  const wsjtx = await fakeWsjtx(hub);
  await wsjtx.status();
  const rows = async () => (await hub.view()).periods[0]?.rows ?? [];
  const hearAndClick = async (message: string) => {
    await wsjtx.decode(message);
    const row = async () => (await rows()).find(({ text }) => message.startsWith(text));
    await eventually(row).toBeDefined();
    await hub.api('POST', 'wsjtx/answer', { id: (await row()).id });
  };
  return { hub, wsjtx, rows, hearAndClick, radio: () => hub.api('GET', 'radio') };
}

test('a click sends the decode back unchanged, and Esc halts every instance at once', async () => {
  const { hub, wsjtx, hearAndClick } = await onTheAir();
  const second = await fakeWsjtx(hub, 'JTDX');
  await second.heartbeat();
  const message = 'CQ WW K1ABC FN42                    ? a1';
  await hearAndClick(message);
  await hub.api('POST', 'stop');
  for (const each of [wsjtx, second]) {
    await eventually(() => each.requests('HaltTx')).toMatchObject([{ autoTxOnly: false }]);
  }
  expect(wsjtx.requests('Reply')).toMatchObject([{ message, mode: '~', modifiers: 0 }]);
  expect(second.requests('Reply')).toEqual([]);
});

test.each([
  ['CQ WW K1ABC FN42', 'K1ABC', /not transmitting.* tick Settings > General > “Double-click/],
  ['W9XYZ K1ABC FN42', 'K1ABC', /not transmitting.*“Hold Tx Freq”.*“Double-click/],
  ['CQ WW K1ABC FN42', null, /did not take up K1ABC.*“Accept UDP requests”/],
])('an answer to %s that sends nothing names the box to tick', async (line, dxCall, warning) => {
  const { hub, wsjtx, hearAndClick } = await onTheAir();
  await wsjtx.status({ dxCall });
  await hearAndClick(line);
  await eventually(hub.warnings).toMatch(warning);
  await wsjtx.status({ dxCall: 'K1ABC', txEnabled: true });
  await eventually(hub.warnings).not.toMatch(warning);
});

test('ignored requests are noticed before any click, until the box is ticked', async () => {
  const { hub, wsjtx } = await onTheAir();
  await wsjtx.heartbeat();
  await eventually(hub.warnings).toMatch(/ignores our requests.*“Accept UDP requests”/);
  await wsjtx.decode('CQ WW K1ABC FN42', { new: false });
  await eventually(hub.warnings).toBe('');
});

test('a Status of its own, even the same in a newer schema, is not taken for an answer', async () => {
  const hub = await startListening(WW_DIGI);
  const wsjtx = await fakeWsjtx(hub);
  const status = { type: 'Status', dialFrequency: 14_074_000, mode: 'FT8' } as const;
  await eventually(async () => {
    await wsjtx.sendBytes(encodeMessage({ ...status, schema: 2, id: 'WSJT-X' }));
    await wsjtx.heartbeat();
    await wsjtx.send(status);
    return hub.warnings();
  }).toMatch(/ignores our requests/);
});

test('a wrong contest mode and a wrong clock are both told', async () => {
  const { hub, wsjtx } = await onTheAir();
  await wsjtx.status({ specialOperationMode: 4 });
  await wsjtx.decode('CQ RU K1ABC FN42', { timeMs: (periodMs(0) + 590_000) % 86_400_000 });
  await eventually(hub.warnings).toMatch(/clock of WSJT-X is at least 5\d\d s[^]*“FT Roundup”/);
});

test("calls are coloured in WSJT-X's window, and again when their worth changes", async () => {
  const { hub, wsjtx } = await onTheAir();
  const colours = () => wsjtx.requests('HighlightCallsign').map((each) => each.background);
  await wsjtx.decode('CQ WW K1ABC FN42');
  await eventually(colours).toEqual(['#ffcb52']);
  await hub.api('POST', 'qsos', { call: 'K1ABC', exchange: 'FN42', hz: 14_075_000, mode: 'FT8' });
  await eventually(colours).toEqual(['#ffcb52', '#e7eaee']);
});

test('decodes that come before any Status are ranked for our own call and band', async () => {
  const hub = await startListening(WW_DIGI);
  await (await fakeWsjtx(hub)).decode('W9XYZ K1ABC FN42');
  await eventually(async () => (await hub.view()).periods[0]?.rows).toMatchObject([
    { doing: 'callingUs', mults: ['FN'] },
  ]);
});

test('a change of band empties the list, and moves our radio', async () => {
  const { wsjtx, rows, radio } = await onTheAir();
  await wsjtx.decode('CQ WW K1ABC FN42');
  await eventually(rows).toHaveLength(1);
  await wsjtx.status({ dialFrequency: 7_047_500, mode: 'FT4' });
  await eventually(radio).toMatchObject({ hz: 7_047_500, mode: 'FT4' });
  expect(await rows()).toEqual([]);
});

test("typing FT8 goes to WSJT-X's dial, and naming a frequency goes to just that", async () => {
  const { hub } = await onTheAir({ contest: 'ARRL-FD', call: 'W9XYZ' });
  await eventually(hub.warnings).toMatch(/does not fit/);
  const named = { hz: 7_071_000, mode: 'FT8' };
  expect(await hub.api('PUT', 'radio', named)).toMatchObject(named);
  await hub.api('PUT', 'radio', { mode: 'CW' });
  expect(await hub.api('PUT', 'radio', { mode: 'FT8' })).toMatchObject({ hz: 14_074_000 });
});

test('a decoded station goes on the band map, but no doubtful or replayed one', async () => {
  const { hub, wsjtx } = await onTheAir();
  await wsjtx.decode('CQ WW N6XYZ CM97', { lowConfidence: true });
  await wsjtx.decode('CQ WW N7XYZ CN87', { new: false });
  await wsjtx.decode('CQ WW K1ABC FN42', { deltaFrequency: 1200 });
  await eventually(() => hub.api('GET', 'spots')).toMatchObject([
    { call: 'K1ABC', hz: 14_075_200 },
  ]);
});

test.each(['Enable Tx', 'a QSO'])('an idle WSJT-X leaves RTTY alone, until %s', async (act) => {
  const { hub, wsjtx, radio } = await onTheAir({ contest: 'ARRL-FD', call: 'W9XYZ' });
  await hub.api('PUT', 'radio', { hz: 7_080_000, mode: 'RTTY' });
  // Its settings are judged only once its dial has settled.
  await eventually(hub.warnings).toMatch(/does not fit/);
  expect(await radio()).toMatchObject({ hz: 7_080_000, mode: 'RTTY' });
  await (act === 'a QSO' ? wsjtx.log('K1ABC') : wsjtx.status({ txEnabled: true }));
  await eventually(radio).toMatchObject({ hz: 14_074_000, mode: 'FT8' });
});

test.each(['stops', 'closes', 'restarts', 'is switched off', 'dies'] as const)(
  'we cannot send while WSJT-X does, and can once it %s',
  async (how) => {
    const { hub, wsjtx } = await onTheAir({ contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' });
    const refusal = async () => (await hub.request('POST', 'send', { text: 'TEST' })).text();
    await wsjtx.status({ transmitting: true });
    await eventually(refusal).toMatch(/WSJT-X is transmitting/);
    await {
      stops: () => wsjtx.status({ transmitting: false }),
      closes: () => wsjtx.send({ type: 'Close' }),
      restarts: async () => (await fakeWsjtx(hub)).heartbeat(),
      'is switched off': () => hub.api('PATCH', 'settings', { wsjtx: { enabled: false } }),
      dies: () => wsjtx.close(),
    }[how]();
    await eventually(refusal, 15_000).not.toMatch(/WSJT-X/);
  },
);

test('of two instances the panel and the radio follow the one that the operator turns to', async () => {
  const { hub, wsjtx, radio } = await onTheAir();
  const second = await fakeWsjtx(hub, 'WSJT-X - radio2');
  await second.status({ dialFrequency: 7_074_000 });
  await second.decode('W9XYZ K1ABC FN42');
  await eventually(radio).toMatchObject({ hz: 14_074_000 });
  const { instances } = await hub.view();
  const { key } = instances.find(({ callers }) => callers === 1);
  await hub.api('POST', 'wsjtx/choose', { key });
  expect(await radio()).toMatchObject({ hz: 7_074_000 });
  expect((await hub.view()).periods[0].rows).toMatchObject([{ call: 'K1ABC' }]);
  await wsjtx.status({ txEnabled: true });
  await eventually(radio).toMatchObject({ hz: 14_074_000 });
});

test('with no radio control, choosing another band leaves the page where WSJT-X is', async () => {
  const { hub, radio } = await onTheAir({ contest: 'ARRL-FD', call: 'W9XYZ' });
  await eventually(hub.warnings).toMatch(/does not fit/);
  await hub.api('PUT', 'radio', { mode: 'FT8' });
  expect(await hub.api('PUT', 'radio', { band: '40m' })).toMatchObject({ hz: 14_074_000 });

  const second = await fakeWsjtx(hub, 'WSJT-X - radio2');
  await second.status({ dialFrequency: 7_074_000 });
  await eventually(hub.warnings).toMatch(/radio2/);
  await hub.api('PUT', 'radio', { band: '40m' });
  expect((await hub.view()).chosen).toMatch(/radio2/);
  expect(await radio()).toMatchObject({ hz: 7_074_000 });
});

test('a typed frequency away from WSJT-X is queried, and a click on a decode returns to it', async () => {
  const { hub, radio, hearAndClick } = await onTheAir({ contest: 'ARRL-FD', call: 'W9XYZ' });
  await hub.api('PUT', 'radio', { mode: 'FT8' });
  await eventually(hub.warnings).toMatch(/does not fit/);
  await hub.api('PUT', 'radio', { hz: 7_074_000 });
  expect(await hub.warnings()).toMatch(/WSJT-X is on 20m, not 40m/);
  await hearAndClick('CQ K1ABC FN42');
  expect(await radio()).toMatchObject({ hz: 14_074_000, mode: 'FT8' });
  expect(await hub.warnings()).not.toMatch(/not 40m/);
});
