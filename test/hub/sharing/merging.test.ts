import { cpSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { keyOf, ledgerOf } from '../../../src/core/finish/ledger.ts';
import { addMark, marksIn } from '../../../src/hub/logbook/marks.ts';
import { cardOf, joinLog } from '../../../src/hub/sharing/joining.ts';
import { Replica } from '../../../src/hub/sharing/replica.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { cabrillo } from '../../support/log-files.ts';
import { records, withLog } from '../../support/records.ts';

afterEach(() => void vi.useRealTimers());

type Hub = ReturnType<typeof records>;
const NOW_MS = Date.parse('2024-01-07T12:00:00Z');
const lineOf = (n: number) =>
  `QSO: 14085 RY 2024-01-06 18${10 + 5 * n} W9XYZ 599 IL K${n}FIL 599 MA`;
const fileOf = (lines: readonly number[]) => cabrillo('ARRL-RTTY', ...lines.map(lineOf));

function copyOf(hub: Hub) {
  const data = scratchFolder();
  cpSync(hub.data, data, { recursive: true });
  return records(data);
}

/** As the network does it, up to the moment when both have all that the other has. */
function meet(host: Hub, joiner: Hub) {
  const card = cardOf(host.logbook, { standing: 'host', isChosen: false });
  const { station } = host.logbook.log.contents;
  if (joiner.logbook.loaded.sharedId !== card.sharedId)
    joinLog(joiner.logbook, card, { station, afresh: false });
  const replicas = [host, joiner].map(({ logbook }) => new Replica(logbook));
  for (const replica of replicas)
    replica.on('broken', (error) => expect.unreachable(String(error)));
  for (let round = 0; round < 2; round++) {
    const updates = replicas.map(({ doc }, n) =>
      Y.encodeStateAsUpdate(doc, Y.encodeStateVector(replicas[1 - n]!.doc)),
    );
    updates.forEach((update, n) => Y.applyUpdate(replicas[1 - n]!.doc, update, 'peer'));
  }
  for (const replica of replicas) replica.close();
}

const STATIONS = 3;
const at = fc.nat(STATIONS - 1);
const step = fc.oneof(
  fc.record({ kind: fc.constant('work' as const), at }),
  fc.record({
    kind: fc.constant('import' as const),
    at,
    lines: fc.subarray([0, 1, 2, 3], { minLength: 1 }),
  }),
  fc.record({
    kind: fc.constantFrom('call' as const, 'qth' as const, 'shift' as const),
    at,
    pick: fc.nat(20),
  }),
  fc.record({
    kind: fc.constantFrom('call' as const, 'qth' as const, 'delete' as const),
    at,
    pick: fc.nat(20),
  }),
  fc.record({ kind: fc.constant('join' as const), at, pick: fc.nat(STATIONS - 2) }),
);

test('over copied folders, imports, edits, splits and joins, every QSO is there once with its last correction', async () => {
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 24, size: 'max' }),
    fc.tuple(fc.boolean(), fc.boolean()),
    async (steps, areCopies) => {
      vi.useFakeTimers({ toFake: ['Date'], now: NOW_MS });
      // Each real QSO is told by the call that it first had.
      const truth = new Map<
        string,
        { call: string; qth: string; time: string; isDeleted?: boolean }
      >();
      const names = new Map<string, string>();
      const learn = (hub: Hub) => {
        for (const { id, call, time } of hub.logbook.log.qsos.filter((qso) => !names.has(qso.id))) {
          names.set(id, call);
          if (!truth.has(call)) truth.set(call, { call, qth: 'MA', time });
        }
      };
      const first = await withLog('ARRL-RTTY', { sent: 'IL' });
      await first.work('K0AAA', 'MA');
      await first.api('POST', 'import', fileOf([0]));
      learn(first);
      const hubs = [first];
      for (const isCopy of areCopies)
        hubs.push(isCopy ? copyOf(first) : await withLog('ARRL-RTTY', { sent: 'IL' }));

      for (const [n, one] of steps.entries()) {
        vi.setSystemTime(NOW_MS + (n + 1) * 60_000);
        const hub = hubs[one.at]!;
        if (one.kind === 'work') await hub.work(`W${n}NEW`, 'MA');
        else if (one.kind === 'import') await hub.api('POST', 'import', fileOf(one.lines));
        else if (one.kind === 'join') meet(first, hubs[1 + one.pick]!);
        else {
          const { qsos } = hub.logbook.log;
          const qso = qsos[one.pick % qsos.length];
          if (!qso) continue;
          const real = truth.get(names.get(qso.id)!)!;
          if (one.kind === 'delete') real.isDeleted = true;
          if (one.kind === 'call') real.call = `N${n}FIX`;
          if (one.kind === 'qth') real.qth = qso.received.qth === 'ME' ? 'NH' : 'ME';
          if (one.kind === 'shift')
            real.time = new Date(Date.parse('2024-01-07T01:00:00Z') + n * 60_000).toISOString();
          const edit = {
            call: { call: real.call },
            qth: { exchange: real.qth },
            shift: { time: real.time },
            delete: undefined,
          }[one.kind];
          await hub.api(edit ? 'PATCH' : 'DELETE', `qsos/${qso.id}`, edit);
        }
        learn(hub);
      }
      for (const joiner of [1, 2, 1]) meet(first, hubs[joiner]!);
      const wanted = [...truth.values()].filter(({ isDeleted }) => !isDeleted);
      for (const hub of hubs) {
        const got = hub.logbook.log.qsos.map(
          ({ call, received, time }) => `${call} ${received.qth} ${time}`,
        );
        expect(got.sort()).toEqual(
          wanted.map(({ call, qth, time }) => `${call} ${qth} ${time}`).sort(),
        );
        hub.close();
      }
    },
  );
  await fc.assert(property, { seed: 13, numRuns: Number(process.env.STUNTBOX_FUZZ_RUNS ?? 25) });
});

test('typed QSOs and their export, imported at another station, are one log with the corrections of both', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: NOW_MS + 30_000 });
  const [one, two] = [
    await withLog('ARRL-RTTY', { sent: 'IL' }),
    await withLog('ARRL-RTTY', { sent: 'IL' }),
  ];
  const { id } = await one.work('K1AAA', 'MA');
  await one.work('K1BBB', 'MA');
  await two.api('POST', 'import', await one.exported('cabrillo'));
  await one.api('PATCH', `qsos/${id}`, { call: 'K1AAB' });
  await two.api('PATCH', `qsos/${(await two.qsos())[0].id}`, { exchange: 'ME' });
  meet(one, two);
  for (const hub of [one, two])
    expect(await hub.qsos()).toMatchObject([
      { id, call: 'K1AAB', received: { qth: 'ME' } },
      { call: 'K1BBB' },
    ]);
  await two.api('POST', 'log/undo');
  await two.api('POST', 'log/undo');
  meet(one, two);
  for (const hub of [one, two]) expect(hub.calls()).toEqual(['K1AAB', 'K1BBB']);
});

test('an import that one station took back takes nothing from another’s import of that file', async () => {
  const one = await withLog('ARRL-RTTY', { sent: 'IL' });
  const two = copyOf(one);
  for (const hub of [two, one]) await hub.api('POST', 'import', fileOf([0, 1]));
  await one.api('POST', 'log/undo');
  meet(one, two);
  for (const hub of [one, two]) expect(hub.calls()).toEqual(['K0FIL', 'K1FIL']);
});

test('a correction made by release 0.1.0 in one copy of a folder stands', async () => {
  for (const correctedAt of [0, 1]) {
    const first = await withLog('ARRL-RTTY', { sent: 'IL' });
    const { id } = await first.work('K1AAA', 'MA');
    const hubs = [first, copyOf(first)];
    // That release kept no history.
    const history = { first: {}, revision: 0, edits: [] };
    hubs[correctedAt]!.logbook.apply([{ kind: 'qso', id, fields: { call: 'K1AAB' }, history }]);
    meet(hubs[0]!, hubs[1]!);
    for (const hub of hubs) expect(hub.calls()).toEqual(['K1AAB']);
  }
});

test.each(['call', 'delete'])(
  'a change (%s) made at a third station, in the very moment when two others find a twin, stands',
  async (kind) => {
    vi.useFakeTimers({ toFake: ['Date'], now: NOW_MS });
    const hubs = [
      await withLog('ARRL-RTTY', { sent: 'IL' }),
      await withLog('ARRL-RTTY', { sent: 'IL' }),
    ];
    for (const hub of hubs) await hub.api('POST', 'import', fileOf([0]));
    const idOf = (hub: Hub) => hub.logbook.log.qsos[0]!.id;
    const [kept, givingWay] = hubs.sort((a, b) => (idOf(a) < idOf(b) ? -1 : 1)) as [Hub, Hub];
    const third = copyOf(givingWay);
    const edit = kind === 'call' ? { call: 'N2FIX' } : undefined;
    await third.api(edit ? 'PATCH' : 'DELETE', `qsos/${idOf(third)}`, edit);
    meet(givingWay, kept);
    meet(givingWay, third);
    for (const hub of [givingWay, third]) expect(hub.calls()).toEqual(edit ? ['N2FIX'] : []);
  },
);

test('a QSO that is brought along into a shared log is not uploaded again', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: NOW_MS });
  const host = await withLog('ARRL-RTTY', { sent: 'IL' });
  await host.work('K1AAA', 'MA');
  const joiner = await withLog('ARRL-RTTY', { sent: 'IL' });
  const sent = [
    await joiner.work('K2OLD', 'NY', { time: '2023-12-01T12:00:00Z' }),
    await joiner.work('K3NEW', 'PA'),
  ].map((qso): [string, string] => [qso.id, keyOf(qso, 'W9XYZ')]);
  const upload = { run: 'one', by: '', sent, refused: [], trying: [], problem: '' };
  addMark(joiner.logbook, { kind: 'upload', service: 'qrz', ...upload });
  meet(host, joiner);
  const { log, loaded } = joiner.logbook;
  expect(joiner.calls().toSorted()).toEqual(['K1AAA', 'K3NEW']);
  expect(ledgerOf(log, marksIn(loaded.file), 'qrz')).toMatchObject({
    sent: 1,
    waiting: [{ call: 'K1AAA' }],
    leftBehind: [],
  });
});
