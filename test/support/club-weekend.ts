import { deepStrictEqual } from 'node:assert';
import type { Qso } from '../../src/core/log/qso.ts';
import { pick, seededRandom } from '../../src/core/random.ts';
import { type Club, until } from './club.ts';

const PREFIXES = 'K1 W2 N4 AA6 VE3 DL1 G4 F5 I2 JA1 PY2 OH2 EA7 SP9'.split(' ');
const BANDS_HZ = [3_580_000, 7_040_000, 14_085_000, 21_085_000, 28_085_000];
const MISHAPS = ['isolate', 'crash', 'split', 'replace', 'cutOneLink'] as const;

const callFor = (count: number) =>
  PREFIXES[count % PREFIXES.length]! +
  Array.from([1, 26, 676], (place) =>
    String.fromCharCode(65 + (Math.floor(count / PREFIXES.length / place) % 26)),
  ).join('');

/**
 * Every hub logs, edits and deletes at once, while links are cut and hubs killed and replaced.
 * Throws unless all end with the same log and score, holding exactly what was acknowledged.
 */
export async function clubWeekend(
  club: Club,
  o: { hubs: number; qsos: number; mishaps: number; seed: number },
) {
  const random = seededRandom(o.seed);
  const seats = Array.from({ length: o.hubs }, (_, seat) => seat);
  await club.start(0);
  await club.api(0, 'POST', 'logs', { contest: 'CQ-WPX-RTTY', call: 'W9XYZ' });
  for (const seat of seats.slice(1)) await club.start(seat, { joins: 0 });
  await club.meet(seats);

  const acknowledged = new Map<string, { call: string; note?: string }>();
  const deleted = new Set<string>();
  /** In flight when its hub was killed, so it may or may not have happened. */
  const inDoubt = new Set<string>();
  const tally = { logged: 0, edits: 0, deletes: 0 };
  let made = 0;

  // Seat n is the only one to correct the calls of some QSOs, and the next seat their notes, so what must stand is known.
  const ids: string[] = [];
  const touch = async (seat: number, byNote: boolean) => {
    const owner = (seat + (byNote ? o.hubs - 1 : 0)) % o.hubs;
    const id = ids[o.hubs * Math.floor(Math.max(0, ids.length - 200 * random()) / o.hubs) + owner];
    if (!id) return;
    const edit = byNote
      ? { note: `seen by ${seat} at ${made}` }
      : { call: callFor(100_000 + made++) };
    const deletes = random() < 0.2;
    try {
      await (deletes
        ? club.api(seat, 'DELETE', `qsos/${id}`)
        : club.api(seat, 'PATCH', `qsos/${id}`, edit));
    } catch (error) {
      if (!String(error).includes('There is no QSO')) inDoubt.add(id);
      return;
    }
    if (deletes) deleted.add(id);
    else Object.assign(acknowledged.get(id)!, edit);
    tally[deletes ? 'deletes' : 'edits']++;
  };
  const unanswered = new Set<string>();
  const operate = async (seat: number, upTo: number) => {
    while (tally.logged < upTo) {
      const call = callFor(made++);
      const qso = await club
        .api(seat, 'POST', 'qsos', {
          call,
          exchange: `599 ${(made % 999) + 1}`,
          hz: pick(random, BANDS_HZ),
        })
        .catch(() => undefined);
      if (!qso) return void unanswered.add(call);
      acknowledged.set(qso.id, { call });
      ids.push(qso.id);
      tally.logged++;
      if (random() < 0.2) await touch(seat, random() < 0.5);
    }
  };

  for (let round = 0; round < o.mishaps; round++) {
    const [mishap, victim] = [
      MISHAPS[round % MISHAPS.length]!,
      round === 1 ? 0 : pick(random, seats),
    ];
    const neighbour = (victim + 1) % o.hubs;
    const upTo = Math.ceil((o.qsos * (round + 1)) / o.mishaps);
    const halfway = (tally.logged + upTo) / 2;
    if (mishap === 'replace') {
      // A disk that is lost takes with it whatever no other hub had, so this one dies at a quiet moment.
      club.mend();
      await club.agreedLog(seats);
      await club.kill(victim);
    }
    const operating = Promise.all(seats.map((seat) => operate(seat, upTo)));
    await until('half of the round', () => Promise.resolve(tally.logged >= halfway), 600_000, 5);
    if (mishap === 'isolate') club.cut((a) => a === victim);
    if (mishap === 'split') club.cut((a, b) => a % 2 !== b % 2);
    if (mishap === 'cutOneLink') club.cut((a, b) => a === victim && b === neighbour);
    if (mishap === 'crash') await club.kill(victim);
    await operating;
    if (mishap === 'crash' || mishap === 'replace')
      await club.start(victim, { joins: neighbour, keepsData: mishap === 'crash' });
    if (mishap === 'replace') await club.meet(seats);
  }

  club.mend();
  const log = await club.agreedLog(seats);
  const isCertain = ({ id, call }: Pick<Qso, 'id' | 'call'>) =>
    !inDoubt.has(id) && !unanswered.has(call);
  const expected = Array.from(acknowledged, ([id, { call, note }]) => ({ id, call, note })).filter(
    (qso) => !deleted.has(qso.id) && isCertain(qso),
  );
  deepStrictEqual(
    log.filter(isCertain).map(({ id, call, note }) => ({ id, call, note })),
    expected.sort((a, b) => a.id.localeCompare(b.id)),
  );
  const scores = await Promise.all(
    seats.map((seat) => club.api<{ score: number }>(seat, 'GET', 'score')),
  );
  for (const score of scores) deepStrictEqual(score, scores[0]);
  return { ...tally, inLog: log.length, score: scores[0]!.score };
}
