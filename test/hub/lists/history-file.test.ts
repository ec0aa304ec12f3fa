import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { StoredHistory } from '../../../src/hub/lists/history-file.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { startHub } from '../../support/hub.ts';
import { logOf, readOptions, rulesFor, sample } from '../../support/log-files.ts';

const rules = rulesFor('ARRL-RTTY');
const add = (history, text) => history.addFile(Buffer.from(text), 'h.txt', rules, readOptions);

test('what was learned from files and logs is there after a restart', () => {
  const folder = scratchFolder();
  const history = new StoredHistory(folder);
  expect(add(history, sample('history.txt'))).toEqual({ calls: 5, problems: [] });
  const { log } = logOf('ARRL-RTTY', {}, [{ received: { qth: 'NH' } }]);
  history.change((known) => known.addLog(log, rules));
  const restarted = new StoredHistory(folder);
  expect(restarted.size).toBe(5);
  expect(restarted.lazyPrefill(rules).K1ABC).toEqual({ exchange: { qth: 'NH' }, name: 'ANN' });
  expect(restarted.exportFor(rules)).toContain('K1ABC,NH');
});

test('Add my past logs learns from the open log and the others, one request at a time', async () => {
  const hub = await startHub();
  for (const [call, exchange] of [
    ['K1ABC', '599 NH'],
    ['K2ABC', '599 NY'],
  ]) {
    await hub.api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL' });
    await hub.api('POST', 'qsos', { call, exchange });
  }
  const answers = await Promise.all(
    [0, 1].map(() => hub.api('POST', 'history/logs').catch(String)),
  );
  expect(answers).toContainEqual({
    said: 'Went through 2 logs; the history holds 2 calls.',
    problems: [],
  });
  expect(answers).toContainEqual(expect.stringContaining('Try again after it'));
  expect(await hub.api('GET', 'history/prefill')).toMatchObject({
    K1ABC: { exchange: { qth: 'NH' } },
    K2ABC: { exchange: { qth: 'NY' } },
  });
});

test('reading, or a refused file, writes nothing', async () => {
  const folder = scratchFolder();
  const history = new StoredHistory(folder);
  expect(() => add(history, 'Dear Ann')).toThrow('seems to be ordinary text');
  expect([await history.prefill(rules), readdirSync(folder)]).toEqual([{}, []]);
});

test.each([
  '{"version":1,"cal',
  '{"version":1,"calls":7}',
  '{"version":1,"calls":{"K1ABC":[["Name",7,""]]}}',
])('the stored file %s is set aside, not lost', async (text) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'call-history.json'), text);
  const history = new StoredHistory(folder);
  expect(await history.prefill(rules)).toEqual({});
  expect(add(history, 'K1ABC,ANN').problems).toEqual([expect.stringContaining('cannot read')]);
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toContain(
    text,
  );
  expect(new StoredHistory(folder).size).toBe(1);
});

test("a newer release's history is neither used nor changed", async () => {
  const folder = scratchFolder();
  const text = '{"version":2,"calls":{}}';
  writeFileSync(join(folder, 'call-history.json'), text);
  const history = new StoredHistory(folder);
  expect(await history.prefill(rules)).toEqual({});
  expect(history.problem).toContain('a newer Stuntbox wrote it');
  expect(() => add(history, 'K1ABC,ANN')).toThrow('a newer Stuntbox wrote it');
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual([
    text,
  ]);
});
