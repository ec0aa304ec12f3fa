import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { soon } from '../support/browser.ts';
import { startHub } from '../support/hub.ts';
import { realData } from '../support/real-data.ts';
import { records, withLog } from '../support/records.ts';
import { joinFlags, startSharing } from '../support/sharing.ts';

const cabrillo = (name: string) => readFileSync(realData('cabrillo', `${name}.log`), 'utf8');
const adif = (name: string) => readFileSync(realData('adif', `${name}.adi`), 'utf8');

test('CR3DX’s log is advised as a new log, and changes nothing in K3MM’s', async () => {
  const hub = records();
  await hub.api('POST', 'import', cabrillo('cq-ww-rtty_2024_k3mm'));
  const before = await hub.score();
  const report = await hub.api('POST', 'import', cabrillo('cq-ww-rtty_2024_cr3dx'));
  expect(report).toMatchObject({ qsos: 0, suitsNewLog: true });
  expect(report.warning).toMatch(/Made as CR3DX, not K3MM/);
  expect(await hub.score()).toEqual(before);
});

test('528 FT8 QSOs stay out of NAQP CW', async () => {
  const hub = await withLog('NAQP-CW', { sent: 'BOB IL' });
  const report = await hub.api('POST', 'import?preview', adif('wsjtx-2.6'));
  expect(report).toMatchObject({ qsos: 0, held: 528, suitsNewLog: true });
});

test.each(['DL1ABC', '9V1HY'])(
  'the preview of 9V1HY’s file in an empty log of %s has the score that follows',
  async (call) => {
    const hub = await withLog('CQ-WPX-RTTY', { call });
    const file = cabrillo('cq-wpx-rtty_2023_9v1hy');
    const { scoreAfter } = await hub.api('POST', 'import?preview', file);
    await hub.api('POST', 'import', file);
    const expected = call === '9V1HY' ? 2225 : 0;
    expect([scoreAfter, (await hub.score()).score]).toEqual([expected, expected]);
  },
);

test('N1MM’s 25 QSOs are 25 after a shift and a second import', async () => {
  const hub = records();
  await hub.api('POST', 'import', adif('n1mm-arrl-dx'));
  const ids = (await hub.qsos()).map(({ id }: { id: string }) => id);
  await hub.api('PATCH', 'qsos', { ids, shiftMinutes: 60 });
  const report = await hub.api('POST', 'import', adif('n1mm-arrl-dx'));
  expect(report).toMatchObject({ qsos: 0, held: 0, alreadyThere: 25 });
  expect(hub.calls()).toHaveLength(25);
});

test('NI4W’s 4,958 QSOs, imported at two stations, are there once', async () => {
  const { hub, address } = await startSharing();
  const other = await startHub();
  const file = Buffer.from(cabrillo('cq-wpx-cw_2025_ni4w'));
  for (const either of [hub, other]) await either.api('POST', 'import?new', file);
  const { score } = await hub.api('GET', 'score');
  await other.api('POST', 'qsos', { call: 'K2END', time: '2025-05-25T23:59:00Z' });
  await other.stop();
  const joined = await startHub({ data: other.data, args: joinFlags(address) });
  const isMerged = async () =>
    (await hub.api('GET', 'qsos')).some(({ call }: { call: string }) => call === 'K2END');
  await soon(isMerged).toBe(true);
  const [{ id }] = (await hub.api('GET', 'qsos')).filter(
    ({ call }: { call: string }) => call === 'K2END',
  );
  await hub.api('DELETE', `qsos/${id}`);
  for (const either of [hub, joined]) {
    await soon(() => either.api('GET', 'qsos')).toHaveLength(4958);
    expect(await either.api('GET', 'score')).toMatchObject({ score });
  }
});
