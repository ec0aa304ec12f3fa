import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';
import { eventually, GENERAL, startListening } from '../support/wsjtx.ts';
import { runJtdx, sendUntil, SLOW_MS } from './wsjtx.ts';

test('JTDX’s decodes arrive, a click answers a CQ, and the QSO is logged once', async () => {
  const hub = await startListening(GENERAL);
  const dir = scratchFolder();
  await runJtdx(hub.udp, dir);
  const rowOf = async (wanted: string) =>
    (await hub.view()).periods.flatMap(({ rows }) => rows).find(({ call }) => call === wanted);
  const sending = async () => (await hub.view()).instances[0];

  const isHeard = async () => Boolean((await rowOf('K1ABC')) && (await rowOf('S52AAA')));
  await sendUntil(dir, ['CQ K1ABC FN42', 'G4ABC S52AAA JN76'], isHeard);

  // As it is installed, it takes up nothing but a CQ.
  await hub.api('POST', 'wsjtx/answer', { id: (await rowOf('S52AAA')).id });
  await eventually(hub.warnings).toContain('“any messages”');
  await hub.api('POST', 'wsjtx/answer', { id: (await rowOf('K1ABC')).id });
  await eventually(sending, SLOW_MS).toMatchObject({ dxCall: 'K1ABC', txEnabled: true });
  await sendUntil(dir, ['W9XYZ K1ABC R-07'], async () => (await hub.calls()).length > 0);
  expect(await hub.api('GET', 'radio')).toMatchObject({ hz: 14_074_000, mode: 'FT8' });
  await hub.api('POST', 'stop');
  await eventually(sending).toMatchObject({ txEnabled: false, transmitting: false });

  const ownLog = readFileSync(join(dir, 'data/JTDX/wsjtx_log.adi'));
  expect(await hub.api('POST', 'wsjtx/catch-up', ownLog)).toMatchObject({ added: 0, known: 1 });
  const report = /<rst_sent:\d>(\S+)/i.exec(String(ownLog))![1];
  expect(await hub.qsos()).toMatchObject([
    { call: 'K1ABC', band: '20m', mode: 'FT8', sent: { rst: report }, received: { rst: '-07' } },
  ]);
}, 600_000);
