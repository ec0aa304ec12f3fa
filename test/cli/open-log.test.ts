import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stuntbox, stuntboxAsProgram } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startHub, startRoundup } from '../support/hub.ts';
import { cabrillo } from '../support/log-files.ts';
import { atHalfScale, modulateRtty } from '../support/rtty-air.ts';
import { wavBytes } from '../support/wav.ts';

const QSOS = [
  'QSO: 14085 RY 2024-01-06 1801 W9XYZ 599 IL K1ABC 599 MA',
  'QSO: 7045 RY 2024-01-06 1802 W9XYZ 599 IL DL1ABC 599 007',
];

function fileOf(content: string | Uint8Array, name = 'w9xyz.log') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}
const qsoLines = (text: string) =>
  text
    .split('\r\n')
    .filter((line) => line.startsWith('QSO:'))
    .map((line) => line.replace(/ +/g, ' '));

test('import makes a log from a Cabrillo file, export gives it back, and the same file twice adds nothing', async () => {
  const data = ['--data', scratchFolder()];
  const file = fileOf(cabrillo('ARRL-RTTY', ...QSOS, 'QSO: 14085 RY yesterday'));
  expect((await stuntbox('import', file, '--dry-run', ...data)).stdout).toContain('2 new QSOs');
  expect((await stuntbox('export', '--to', 'cabrillo', ...data)).stderr).toContain(
    'No log is open',
  );

  const first = await stuntboxAsProgram('import', file, ...data);
  expect(first).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Added 2 QSOs'),
    stderr: expect.stringContaining('line 6'),
  });
  expect((await stuntbox('import', file, ...data)).stdout).toContain(
    '0 new QSOs, 2 already in the log',
  );
  const exported = await stuntboxAsProgram('export', '--to', 'cabrillo', ...data);
  expect(qsoLines(exported.stdout)).toEqual(QSOS);
  expect(exported.stdout).toContain('CLAIMED-SCORE: 4\r\n');
  expect(exported.stderr).toContain('CATEGORY-POWER');
});

test('with a hub running, new, import and export go through it', async () => {
  const hub = await startHub();
  const data = ['--data', hub.data];
  expect(
    await stuntbox('new', 'arrl-rtty', '--call', 'w9xyz', '--sent', 'il', ...data),
  ).toMatchObject({ code: 0, stderr: '' });
  await stuntbox('import', fileOf(cabrillo('ARRL-RTTY', ...QSOS)), ...data);
  await hub.api('POST', 'qsos', { call: 'N6RO', exchange: 'CA', time: '2024-01-06T20:00:00Z' });
  expect(await hub.api('GET', 'score')).toMatchObject({ qsos: 3 });
  expect(JSON.parse((await stuntbox('export', '--to', 'json', ...data)).stdout)).toHaveLength(3);
});

test("another contest's Cabrillo file does not get into the open log by accident", async () => {
  const hub = await startRoundup();
  const file = fileOf(
    cabrillo('CQ-WPX-RTTY', 'QSO: 14085 RY 2024-02-10 1801 W9XYZ 599 1 K1ABC 599 12'),
  );
  const aside = await stuntbox('import', file, '--data', hub.data);
  expect(aside.stderr).toMatch(/Made in CQ .*WPX.*, not ARRL RTTY Roundup.*a log of its own/);
  expect(await hub.api('GET', 'score')).toMatchObject({ contest: 'ARRL-RTTY', qsos: 0 });
  expect(await hub.api('GET', 'logs')).toContainEqual(
    expect.objectContaining({ contestId: 'CQ-WPX-RTTY', qsos: 1 }),
  );
  await stuntbox('import', file, '--new', '--data', hub.data);
  expect(await hub.api('GET', 'score')).toMatchObject({ contest: 'CQ-WPX-RTTY', qsos: 1 });
});

test("a year's logbook adds only the contest's QSOs to a contest log", async () => {
  const hub = await startRoundup();
  const record = (call: string, more = '') =>
    `<CALL:5>${call}<QSO_DATE:8>20240106<TIME_ON:4>1801<BAND:3>20m<MODE:4>RTTY<STATE:2>MA${more}<EOR>\n`;
  const file = fileOf(
    record('K1AAA') + record('K1BBB', '<CONTEST_ID:9>ARRL-RTTY') + record('K1CCC'),
    'all.adi',
  );
  expect((await stuntbox('import', file, '--data', hub.data)).stderr).toContain(
    'only the 1 of its 3 QSOs',
  );
  expect(await hub.api('GET', 'qsos')).toMatchObject([{ call: 'K1BBB' }]);
});

test('new warns of a blank exchange, and takes a contest from a file', async () => {
  expect((await stuntbox('new', 'ARRL-RTTY', '--call', 'W9XYZ')).stderr).toMatch(
    /state or province/i,
  );
  const data = scratchFolder();
  const file = fileOf('id: CLUB\nname: Club night\nextends: ARRL-RTTY\n', 'club.yaml');
  await stuntbox('new', file, '--call', 'W9XYZ', '--sent', 'IL', '--data', data);
  expect(await (await startHub({ data })).api('GET', 'score')).toMatchObject({ contest: 'CLUB' });
});

test('--audio plays a recording as the sound card, with no page open', async () => {
  const audio = atHalfScale(
    modulateRtty('CQ K1ABC CQ ', { markHz: 2125, spaceHz: 2295, baud: 45.45 }),
  );
  const hub = await startHub({ args: ['--audio', fileOf(wavBytes([audio, audio]), 'cq.wav')] });
  await expect
    .poll(async () => (await hub.api('GET', 'text'))[0].text, { timeout: 30_000 })
    .toContain('CQ K1ABC CQ');
});

test('mistakes on the command line get one sentence and a failing exit code', async () => {
  const hub = await startHub();
  const serve = ['serve', '--no-open', '--wsjtx', 'off'];
  const cases: [string[], string][] = [
    [['exprot'], 'There is no command "exprot"'],
    [['new', 'ARRL-RTY', '--call', 'W9XYZ'], 'did you mean ARRL-RTTY'],
    [['new', 'ARRL-RTTY', '--call', 'IL'], '"IL" is not a callsign'],
    [
      [...serve, '--port', '0', '--data', hub.data],
      `already running on ${hub.data}, at ${hub.url}`,
    ],
    [[...serve, '--port', String(hub.port)], `Port ${hub.port} is in use`],
    [[...serve, '--port', '0', '--audio', 'nothing.wav'], 'nothing.wav'],
    [[...serve, '--fldigi', '7362'], 'a host and a port'],
  ];
  for (const [args, sentence] of cases) {
    const { code, stdout, stderr } = await stuntbox(...args);
    expect([code, stdout, stderr.trim().split('\n')]).toEqual([
      1,
      '',
      [expect.stringContaining(sentence)],
    ]);
  }
});
