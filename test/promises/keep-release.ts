// Adds this version's data folder to the fixtures: `npx tsx test/promises/keep-release.ts`, after a build.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startHub } from '../../bench/support/program.ts';
import { writeWav } from '../../src/core/formats/write-wav.ts';
import { packageVersion } from '../../src/hub/base/package-root.ts';

const FIXTURES = join(import.meta.dirname, '../fixtures');
const folder = join(FIXTURES, 'releases', packageVersion());
if (existsSync(folder)) throw new Error(`${folder} is kept already, and must never change.`);
const data = join(folder, 'data');
mkdirSync(data, { recursive: true });

const WAE = `START-OF-LOG: 3.0
CONTEST: DARC-WAEDC-RTTY
CALLSIGN: W9XYZ
QSO: 14085 RY 2024-11-09 0001 W9XYZ 599 001 DL1ABC 599 007
QSO: 14085 RY 2024-11-09 0004 W9XYZ 599 002 F5ABC 599 031
QTC: 14085 RY 2024-11-09 0002 W9XYZ 3/1 DL1ABC 0001 G4ABC 012
QTC: 14085 RY 2024-11-09 0005 F5ABC 1/1 W9XYZ 0001 DL1ABC 007
END-OF-LOG:
`;

const hub = await startHub(data);
const api = hub.api<{ id: string; openLog: string }>;
const fixture = (path: string) => readFileSync(join(FIXTURES, path));
async function upload(path: string, body: Uint8Array | string, method = 'POST') {
  const response = await fetch(`${hub.url}api/${path}`, { method, body: Buffer.from(body) });
  if (!response.ok) throw new Error(await response.text());
}
const answersTo = async (...routes: string[]) =>
  Object.fromEntries(await Promise.all(routes.map(async (path) => [path, await api('GET', path)])));

const logs: Record<string, object> = {};
async function keepLog(nextSerial: number, ...more: string[]) {
  const { openLog } = await api('GET', 'settings');
  const answers = await answersTo('qsos', 'qtcs', ...more);
  // Only what was stored: a later country file or a corrected rule may score it otherwise.
  for (const qso of answers.qsos)
    for (const scored of ['points', 'dupe', 'mults', 'flags']) delete qso[scored];
  logs[openLog] = { answers, nextSerial };
}

await upload('import?new&file=roundup.log', fixture('logs/roundup.log'));
await upload('history?file=history.txt', fixture('logs/history.txt'));
await keepLog(0, 'history/prefill');

await upload('import?new&file=wae.log', WAE);
const qso = { hz: 7_045_000, time: '2024-11-09T01:00:00.000Z' };
const { id: edited } = await api('POST', 'qsos', { ...qso, call: 'JA1ABX', exchange: '599 5' });
await api('PATCH', `qsos/${edited}`, { call: 'JA1ABC', note: 'Señor op\t"QSB"' });
const { id: deleted } = await api('POST', 'qsos', { ...qso, call: 'ZS6ABC', exchange: '599 9' });
await api('DELETE', `qsos/${deleted}`);
await keepLog(5);

await upload('contests?file=lakes.yaml', fixture('contests/lakes.yaml'));
await api('POST', 'logs', { contest: 'LAKES', call: 'W9XYZ', sent: 'ERI' });
const time = '2024-01-06T19:00:00.000Z';
await api('POST', 'qsos', { call: 'K1ABC', exchange: '599 HUR', hz: 14_085_000, time });
await keepLog(0);

await upload('known-calls?file=MASTER.SCP', 'K1ABC\nDL1ABC\n');
const tone = Float32Array.from({ length: 2000 }, (_, at) => 0.5 * Math.sin(at));
await upload('voice/cq', writeWav(tone, 8000), 'PUT');
await api('PATCH', 'settings', {
  entry: { cqRepeatSeconds: 7 },
  radios: { 0: { modem: { markHz: 1500 } } },
});

const station = await answersTo('settings', 'known-calls', 'voice');
await hub.stop();
for (const name of ['hub.lock', 'hub.url']) rmSync(join(data, name), { force: true });
writeFileSync(join(folder, 'answers.json'), `${JSON.stringify({ station, logs }, null, 2)}\n`);
