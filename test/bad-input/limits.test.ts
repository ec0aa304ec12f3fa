import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { KB, MB, MOST_ADIF_QSOS, MOST_CABRILLO_QSOS } from '../../src/core/limits.ts';
import { decodeAnswer } from '../../src/links/xml-rpc-codec.ts';
import { eventually, serveTcp } from '../links/loopback.ts';
import { clusterNode, spotLine } from '../support/cluster.ts';
import { startRoundup } from '../support/hub.ts';

const LAKES = readFileSync(new URL('../fixtures/contests/lakes.yaml', import.meta.url), 'utf8');
const CABRILLO = 'START-OF-LOG: 3.0\nCONTEST: ARRL-RTTY\nCALLSIGN: W9XYZ\n';
const QSO = 'QSO: 14085 RY 2024-01-06 1801 W9XYZ 599 IL K1ABC 599 MA\n';
const NINE = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const ALIASES = NINE.map(
  (n) =>
    `a${n}: &a${n} [${Array(9)
      .fill(`*a${n - 1}`)
      .join()}]`,
);

async function smallHub(...args: string[]) {
  const hub = await startRoundup({ args, nodeArgs: ['--max-old-space-size=512'] });
  await hub.api('POST', 'qsos', { call: 'N0ABC', exchange: '599 MN' });
  const stillLogs = async () => {
    await hub.api('POST', 'qsos', { call: 'W6ABC', exchange: '599 CA' });
    expect(await hub.api('GET', 'qsos')).toMatchObject([{ call: 'N0ABC' }, { call: 'W6ABC' }]);
  };
  return { ...hub, stillLogs };
}

/** The route, the body, and what the refusal says. */
const TOO_MUCH: [string, () => string, string][] = [
  ['import', () => CABRILLO + QSO.repeat(MOST_CABRILLO_QSOS + 1), '150,000 QSOs'],
  ['import', () => CABRILLO + `QSO: ${'A'.repeat(250)}\n`.repeat(60_001), '15,000,000 characters'],
  ['import', () => `<EOH>${'<CALL:5>K1ABC<EOR>'.repeat(MOST_ADIF_QSOS + 1)}`, '100,000 QSOs'],
  ['import', () => CABRILLO + '\n'.repeat(4 * MB), '3,000,000 lines'],
  ['import', () => `${CABRILLO}SOAPBOX: ${'A'.repeat(MB)}`, '200,000 characters'],
  ['import', () => `<EOH>${'<A:1>A'.repeat(2_500_001)}<EOR>`, '2,500,000 fields'],
  ['import', () => `Date,Time,Call\n${'2024-01-06,1801,K1ABC\n'.repeat(100_001)}`, '100,000 QSOs'],
  ['import', () => `Date,Time,Call\n${','.repeat(40 * MB)}`, '2,500,000 cells'],
  ['import', () => `Date,Time,Call${',A'.repeat(500)}\n`, '500 columns'],
  ['import', () => `Date,Time,Call\n"${'A'.repeat(MB)}`, '20,000 characters'],
  ['history', () => `!!Order!!,Call,Name\nK1ABC,${'A'.repeat(MB)}`, '1,000 characters'],
  ['known-calls', () => 'K'.repeat(MB), '1,000 characters'],
  ['countries', () => '\n'.repeat(MB), '100,000 lines'],
  ['contests', () => `${LAKES}a0: &a0 [x]\n${ALIASES.join('\n')}`, 'alias'],
  ['contests', () => `${LAKES}deep: ${'['.repeat(50_000)}`, '64 levels'],
  ['contests', () => LAKES.replace('B.*', 'B'.repeat(201)), '200'],
  ['contests', () => LAKES.replace('B.*', '(B{30}){30}'), '300 steps'],
  ['qsos', () => '['.repeat(100_000), '64 levels'],
];

test('a file past a limit is refused with that limit, in a 512 MB heap, and logging goes on', async () => {
  const hub = await smallHub();
  for (const [route, text, limit] of TOO_MUCH) {
    const file = route === 'contests' ? 'mine.yaml' : 'mine.txt';
    await expect
      .soft(hub.api('POST', `${route}?file=${file}`, Buffer.from(text())))
      .rejects.toThrow(limit);
  }
  await hub.stillLogs();
});

test('an upload that never ends is cut off at its limit', async () => {
  const hub = await smallHub();
  const limits = { qsos: '1 MB', contests: '128 KB', countries: '4 MB', import: '48 MB' };
  for (const [route, limit] of Object.entries(limits)) {
    const upload = request(`${hub.url}api/${route}`, { method: 'POST' }).on('error', () => {});
    const pour = () => upload.write(Buffer.alloc(64 * KB, 'A'));
    upload.on('drain', pour);
    pour();
    const [response] = await once(upload, 'response');
    upload.off('drain', pour);
    const [body] = await once(response, 'data');
    expect([response.statusCode, String(body)]).toEqual([413, expect.stringContaining(limit)]);
    upload.destroy();
  }
  await hub.stillLogs();
});

test('an oversized message closes the socket, and oversized headers are refused', async () => {
  const hub = await smallHub();
  const socket = new WebSocket(`${hub.url}ws/page`).on('error', () => {});
  await once(socket, 'open');
  socket.send(JSON.stringify({ type: 'stop', padding: 'A'.repeat(257 * KB) }));
  await new Promise((resolve) => socket.on('close', resolve));
  expect((await fetch(hub.url, { headers: { long: 'A'.repeat(17 * KB) } })).status).toBe(431);
  await hub.stillLogs();
});

test('a pattern that would backtrack for ever is matched at once', async () => {
  const hub = await smallHub();
  const pattern = '(((((A*)*)*)*)*)*B|B12';
  const contest = LAKES.replace(String.raw`[A-Z]\d\d?`, pattern);
  await hub.api('POST', 'contests?file=lakes.yaml', Buffer.from(contest));
  await hub.api('POST', 'logs', { contest: 'LAKES', call: 'W9XYZ', sent: 'ERI' });
  const log = (exchange: string) => hub.api('POST', 'qsos', { call: 'DL1ABC', exchange });
  expect((await log(`599 ${'A'.repeat(16)}`)).flags).not.toEqual([]);
  expect((await log(`599 ${'A'.repeat(15)}B`)).received.club).toBe(`${'A'.repeat(15)}B`);
});

test('after a line that seems never to end, the cluster is understood again', async () => {
  const node = await clusterNode();
  const hub = await smallHub('--cluster', node.place);
  await eventually(() => hub.api('GET', 'lamps')).toMatchObject({ cluster: { state: 'up' } });
  await node.say('A'.repeat(2 * MB), '\r\n', spotLine(14086, 'F5XYZ'));
  await eventually(() => hub.api('GET', 'spots')).toContainEqual(
    expect.objectContaining({ call: 'F5XYZ' }),
  );
  await hub.stillLogs();
});

test('an answer from fldigi that is too long is a lamp', async () => {
  const answer = `<methodResponse><params><param><value>${'A'.repeat(MB)}</value></param></params></methodResponse>`;
  const { address } = await serveTcp((socket) =>
    socket.once('data', () => socket.end(`HTTP/1.1 200 OK\r\n\r\n${answer}`)),
  );
  const hub = await smallHub('--fldigi', `${address.host}:${address.port}`);
  await eventually(async () => (await hub.api('GET', 'lamps')).fldigi?.why).toContain(
    'over the limit of 256 KB',
  );
  await hub.stillLogs();
});

test('XML that defines entities is refused before any is unfolded', () => {
  const entities = NINE.map((n) => `<!ENTITY e${n} "${`&e${n - 1};`.repeat(9)}">`).join('');
  const answer = `<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e0 "73">${entities}]>
    <methodResponse><params><param><value>&e9;</value></param></params></methodResponse>`;
  expect(decodeAnswer(answer)).toEqual({ kind: 'rubbish' });
});
