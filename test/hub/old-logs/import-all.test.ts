import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { stuntbox } from '../../support/command.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { startHub } from '../../support/hub.ts';
import { twoContests } from '../../support/n1mm-database.ts';
import { inParty } from '../../support/parties.ts';

const filesBeside = (path: string) =>
  readdirSync(dirname(path)).map((name) => [name, readFileSync(join(dirname(path), name), 'hex')]);

test('a database that is in use comes in untouched, and later only what is new in it', async () => {
  const { path, db, addQso } = twoContests();
  const data = scratchFolder();
  const bringIn = async (...flags: string[]) =>
    (await stuntbox('import', path, '--all', '--data', data, ...flags)).stdout;
  const before = filesBeside(path);
  expect(await bringIn('--dry-run')).toContain('It would add 3 QSOs in 2 logs.');
  expect(await bringIn()).toContain('Added 3 QSOs in 2 logs.');
  expect(filesBeside(path)).toEqual(before);

  const hub = await startHub({ data });
  await hub.api('PUT', 'log', { name: '2024-01-06_ARRL-RTTY_W9XYZ' });
  expect((await hub.api('GET', 'finish')).entries).toMatchObject([{ imported: true }]);
  expect(await hub.api('GET', 'history/prefill')).toMatchObject({
    K1ABC: { exchange: { qth: 'MA' } },
  });
  await hub.api('DELETE', `qsos/${(await hub.api('GET', 'qsos'))[0].id}`);
  addQso({ TS: '2024-01-06 18:09:00', Call: 'K5ABC', Exchange1: 'TX' });
  addQso({ ContestNR: 2, TS: '2024-03-02 12:05:00', Call: 'K3ABC', NR: 9, Sect: 'ERIE' });
  expect(await bringIn()).toContain('Added 2 QSOs in 2 logs.');
  expect(await hub.api('GET', 'qsos')).toMatchObject([{ call: 'DL1ABC' }, { call: 'K5ABC' }]);
  expect(await hub.api('GET', 'logs')).toHaveLength(2);
  expect(await hub.api('GET', 'history/prefill')).toHaveProperty('K5ABC');

  // The log that was not open has grown too, by a step that Undo takes back.
  await hub.api('PUT', 'log', { name: '2024-03-02_PONDS_W9XYZ' });
  expect(await hub.api('GET', 'qsos')).toMatchObject([{ call: 'K2ABC' }, { call: 'K3ABC' }]);
  await hub.api('POST', 'log/undo');
  expect(await hub.api('GET', 'qsos')).toMatchObject([{ call: 'K2ABC' }]);
  db.close();
});

test('a newcomer is offered the call of most of his old logs, and not his club’s', async () => {
  const { path, db, addLog, addQso } = twoContests();
  addLog({ ContestNR: 3, ContestName: 'ARRLRTTY', SentExchange: 'WI' });
  addQso({
    ContestNR: 3,
    TS: '2025-01-04 18:01:00',
    Call: 'K1ABC',
    Exchange1: 'MA',
    StationPrefix: 'W9CLB',
  });
  db.close();
  const data = scratchFolder();
  await stuntbox('import', path, '--all', '--data', data);
  const hub = await startHub({ data });
  expect(await hub.api('GET', 'entrant')).toMatchObject([
    { call: 'W9XYZ' },
    { call: 'W9XYZ', sent: 'IL' },
  ]);
  await hub.api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'K9NEW', sent: 'IN' });
  expect(await hub.api('GET', 'entrant')).toMatchObject([{ call: 'K9NEW' }]);
});

test('a logbook’s QSOs of a party are known in the log that serves it beside another', async () => {
  const hub = await inParty('WEST', 'W9XYZ', 'IL');
  await hub.api('PUT', 'parties', { parties: [{ contest: 'LONE' }] });
  await hub.send('{LOG}', 'K5AAA', '12 DAL');
  const exported = await (await hub.request('GET', 'export?to=adif')).text();
  await hub.close();
  const logbook = join(scratchFolder(), 'logbook.adi');
  writeFileSync(
    logbook,
    exported.split('<EOH>')[1]!.replace(/<CONTEST_ID:\d+>\S+/, '<CONTEST_ID:4>LONE'),
  );
  const { stdout } = await stuntbox('import', logbook, '--all', '--data', hub.data);
  expect(stdout).toMatch(/0 new QSOs, 1 already here$/m);
});
