import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { HOUR_MS, MINUTE_MS } from '../../src/core/contest/calendar.ts';
import { blankDraft } from '../../src/core/entry/draft.ts';
import { TestClock } from '../support/clock.ts';
import { hubHere } from '../support/hub-here.ts';

const STATES = ['MA', 'NY', 'PA', 'GA', 'TX', 'CA', 'WA', 'OH', 'WI', 'CO'];
const letter = (count: number) => String.fromCharCode(65 + (count % 26));
const callOf = (count: number) =>
  `K${count % 10}A${letter(Math.floor(count / 26))}${letter(count)}`;

async function operator(options: Parameters<typeof hubHere>[0]) {
  const hub = await hubHere(options);
  const page = hub.connect();
  /** With this in the entry. Returns what went on the air in the time that follows. */
  const enter = async (draft: object, waitMs: number) => {
    page.say({ type: 'act', radio: 0, draft, action: { kind: 'enter' } });
    await hub.clock.advance(waitMs);
    return hub.overs.at(-1)!.trim();
  };
  const answered = (call: string) => ({ ...blankDraft(randomUUID()), call });
  const work = async (call: string, state: string) => {
    await enter(blankDraft(randomUUID()), 3 * MINUTE_MS);
    const draft = answered(call);
    await enter(draft, 20_000);
    return enter({ ...draft, freeText: state }, 40_000);
  };
  return { ...hub, page, enter, answered, work };
}

test('a whole RTTY Roundup, with a test the day before, a night off and a restart in mid-QSO', async () => {
  const clock = new TestClock('2027-01-01T23:00:00Z');
  let hub = await operator({ clock });
  const header = { 'CATEGORY-POWER': 'LOW', 'CATEGORY-ASSISTED': 'NON-ASSISTED' };
  await hub.api('POST', 'logs', { contest: 'ARRL-RTTY', call: 'W9XYZ', sent: 'IL', header });
  await hub.work(callOf(0), 'MA');
  await hub.close();
  await clock.advance(Date.parse('2027-01-02T18:00:00Z') - clock.nowMs());

  hub = await operator({ clock, data: hub.data });
  for (let count = 0; count < 180; count++) {
    if (count === 90) await hub.api('PUT', 'radio', { band: '40m' });
    expect(await hub.work(callOf(count), STATES[count % 10]!)).toBe('TU W9XYZ CQ');
  }
  const draft = hub.answered('DL1ABC');
  expect(await hub.enter(draft, 20_000)).toBe('DL1ABC 599 IL IL DL1ABC');
  await hub.close();
  await clock.advance(7 * HOUR_MS);

  hub = await operator({ clock, data: hub.data });
  expect(await hub.api('GET', 'radio')).toMatchObject({ band: '40m', mode: 'RTTY' });
  expect(await hub.enter({ ...draft, freeText: '12' }, 40_000)).toBe('TU W9XYZ CQ');
  await hub.work(callOf(179), 'CO');
  await hub.api('PUT', 'radio', { band: '15m' });
  for (let count = 0; count < 160; count++) await hub.work(callOf(count), STATES[count % 10]!);
  expect(new Date(clock.nowMs()).toISOString()).toMatch(/^2027-01-03T23:4/);

  const [qsos, points, mults] = [342, 341, STATES.length + 1];
  const score = points * mults;
  expect(await hub.api('GET', 'score')).toMatchObject({ qsos, dupes: 1, points, mults, score });
  const file = await (await hub.request('GET', 'export?to=cabrillo')).text();
  expect([file.match(/^QSO:/gm)?.length, file.match(/^X-QSO:.*/gm)]).toEqual([
    qsos,
    [expect.stringContaining('2027-01-01 2303')],
  ]);
  expect(file).toContain(`CLAIMED-SCORE: ${score}`);
  expect(hub.told).toEqual([]);
});
