import { expect, test } from 'vitest';
import { bandOf } from '../../../src/core/log/band.ts';
import { between, pick, type Random, seededRandom } from '../../../src/core/random.ts';
import { onTheBand } from '../../support/on-the-band.ts';

const SEEDS = Number(process.env.WANDERING_SEEDS ?? 2);
const STEPS = 120;
const CALLS = ['K1AB', 'N6RO', 'W4PQ', 'KB9ZZ', 'AA5U', 'WA7LN'];
const PLACES_HZ = [3_585_000, 7_045_000, 14_085_000];

type Operator = Awaited<ReturnType<typeof onTheBand>>;

/** Anything that an operator does. Many are done before the last message has ended. */
function deedsOf(op: Operator, random: Random): Record<string, () => Promise<unknown>> {
  const soon = () => pick(random, [0, 500, 12_000, 12_000]);
  const key = (action?: string | object) => () => op.press(action, soon());
  const nearHz = () => Math.round(op.vfo.hz - 2500 + between(random, -1500, 4000));
  const anyCall = () => pick(random, CALLS) + pick(random, Array.from('ABCDEF'));
  const anyHz = () => pick(random, PLACES_HZ) + Math.round(between(random, -4000, 4000));
  return {
    enter: key(),
    cq: key('{F1}'),
    backToRun: key({ kind: 'backToRun' }),
    bringBack: key({ kind: 'bringBack' }),
    repeat: key({ kind: 'toggleRepeat' }),
    wipe: key('{WIPE}'),
    stack: () => op.press({ kind: 'stack', call: anyCall() }, 0),
    call: async () => op.type(anyCall()),
    callAndExchange: async () => op.type(anyCall(), 'NY'),
    exchange: async () => op.type(op.draft().call || anyCall(), 'MA'),
    waterfall: () => op.click({ hz: nearHz() }, soon()),
    channel: () => op.click({ hz: nearHz(), call: anyCall() }, soon()),
    spot: () => op.click({ hz: anyHz(), call: anyCall(), mode: 'RTTY' }, soon()),
    splitSpot: (hz = anyHz()) => op.click({ hz, qsxHz: hz + 2000, call: anyCall() }, soon()),
    script: () => Promise.all([op.api('POST', 'tune', { hz: anyHz() }), op.wait(12_000)]),
    band: () => op.api('PUT', 'radio', { band: bandOf(pick(random, PLACES_HZ)) }),
    escape: async () => op.page.say({ type: 'stop' }),
    wait: () => op.wait(20_000),
  };
}

/** With what was joined to a message that was on the air already. */
async function sentDuring(op: Operator, deed: () => Promise<unknown>) {
  const [overs, from, before] = [
    op.onAir.length,
    op.page.heard.length,
    op.last('transmitter').transmitter,
  ];
  await deed();
  await op.wait(0);
  // The keys after a move that is waiting wait too, as they do in the page.
  while (op.isActing()) await op.wait(1000);
  const next = op.page.heard
    .slice(from)
    .find((message) => message.type === 'transmitter')?.transmitter;
  const text =
    before.transmitting &&
    next?.unsent.startsWith(before.unsent) &&
    next.unsent.slice(before.unsent.length);
  return [...(text ? [{ hz: op.onAir[overs - 1]!.hz, text }] : []), ...op.onAir.slice(overs)];
}

const runs = ['afsk', 'fsk'].flatMap((keying) =>
  Array.from({ length: SEEDS }, (_, seed) => ({ keying, seed })),
);

test.each(runs)(
  'whatever is clicked and pressed, CQ stays on the run frequency and the log is true ($keying, seed $seed)',
  async ({ keying, seed }) => {
    const random = seededRandom(seed);
    const op = await onTheBand({ keying });
    const { enter, ...others } = deedsOf(op, random);
    const deeds = Object.entries(others);
    const runHz = new Map<string, number>();
    /** By the id of each QSO, where we sent while it was in the entry. */
    const sentOn = new Map<string, number[]>();
    const done: string[] = [];
    let [qsos, cqs] = [0, 0];
    for (let step = 0; step < STEPS; step++) {
      const [name, deed] = random() < 0.35 ? ['enter', enter] : pick(random, deeds);
      const [shown, { running, aside }] = [op.draft(), op.entry()];
      const sent = await sentDuring(op, deed);
      const story = [...done, name].slice(-12).join(' ');
      done.push(name);
      if (name === 'bringBack' && aside) sentOn.set(op.draft().id, sentOn.get(aside.id) ?? []);
      for (const { hz, text } of sent) {
        for (const { id } of [shown, op.draft()]) sentOn.set(id, [...(sentOn.get(id) ?? []), hz]);
        if (!text.includes('CQ TEST')) continue;
        cqs++;
        const isChosen = name === 'cq' && !running;
        if (!isChosen) expect(hz, story).toBe(runHz.get(bandOf(hz)) ?? hz);
        runHz.set(bandOf(hz), hz);
      }
      for (const { id, call, hz } of (await op.logged()).slice(qsos)) {
        expect(call, story).toBe(shown.call);
        expect(sentOn.get(id), story).toContain(hz);
        qsos++;
      }
    }
    expect([qsos > 0, cqs > 0]).toEqual([true, true]);
  },
);
