import { expect, test } from 'vitest';
import { exampleStation } from '../../../src/core/contest/examples.ts';
import { ScoreSheet } from '../../../src/core/contest/score-sheet.ts';
import type { Contact } from '../../../src/core/practice/contact.ts';
import { Pileup } from '../../../src/core/practice/pileup.ts';
import { seededRandom } from '../../../src/core/random.ts';
import { practiceSchema } from '../../../src/core/settings/practice.ts';
import { library, rulesFor } from '../../support/log-files.ts';

const CQ = 'CQ TEST W9XYZ W9XYZ CQ';
const rules = rulesFor('ARRL-RTTY', { sent: 'IL' });

function pileupOf(seed: number, settings = {}, scene = { rules, mode: 'RTTY', band: '20m' }) {
  const contacts: Contact[] = [];
  const band = practiceSchema.parse({ pileup: 1, tailEnders: false, ...settings });
  const pileup = new Pileup({ scene, contacts, random: seededRandom(seed), settings: () => band });
  const worked = () => contacts.filter(({ finished }) => finished).map(({ caller }) => caller);
  return { pileup, worked };
}

function called(seed = 1, settings = {}) {
  const { pileup, worked } = pileupOf(seed, settings);
  const answers = pileup.hear(CQ);
  const say = (text: string) =>
    pileup
      .hear(text)
      .map((answer) => answer.text)
      .join('|');
  return { pileup, worked, say, answers, ...answers[0]!.caller };
}

const seeds = Array.from({ length: 40 }, (_, seed) => seed);

test('a station answers CQ, sends its exchange after ours and is worked by TU', () => {
  const { worked, say, answers, call, exchange } = called();
  expect(answers[0]!.text).toContain(`${call} ${call}`);
  expect(say(`${call} 599 IL IL ${call}`)).toMatch(new RegExp(`599.${exchange}.${exchange}`));
  expect(worked()).toEqual([]);
  expect(say('TU W9XYZ CQ')).not.toContain(call);
  expect(worked()).toMatchObject([{ call, exchange }]);
});

test('nobody answers what is not a CQ', () => {
  expect(pileupOf(1).pileup.hear('W9XYZ')).toEqual([]);
});

test('AGN brings the call again before the exchange, and the exchange after it', () => {
  const { say, call, exchange } = called();
  expect(say('AGN AGN')).toContain(`${call} ${call}`);
  say(`${call} 599 IL`);
  expect(say('NR? NR?')).toBe(`${exchange} ${exchange} ${exchange}`);
});

test('a station corrects a wrong call, and goes on only when it is right', () => {
  const { say, call, exchange } = called();
  expect(say(`${call.slice(0, -1)}Q 599 IL IL`)).toBe(`DE ${call} ${call} ${call}`);
  expect(say(call)).toContain(exchange);
});

test('a station that heard its call but no exchange asks for it', () => {
  const { say, call, exchange } = called();
  expect(say(call)).toBe(`${call} AGN? AGN?`);
  expect(say('599 IL IL')).toContain(exchange);
});

test('a pile-up is of any size up to the one chosen', () => {
  const sizes = seeds.map((seed) => called(seed, { pileup: 4 }).answers.length);
  expect([...new Set(sizes)].sort((a, b) => a - b)).toEqual([1, 2, 3, 4]);
});

test('a tail-ender calls after an exchange, if they are wanted, and can be taken with NOW', () => {
  const afterExchange = (tailEnders: boolean) =>
    seeds
      .map((seed) => called(seed, { tailEnders }))
      .map((qso) => ({ ...qso, next: qso.pileup.hear(`${qso.call} 599 IL`)[1] }))
      .filter(({ next }) => next?.tailEnds);
  expect(afterExchange(false)).toEqual([]);
  const { say, worked, call, next } = afterExchange(true)[0]!;
  const { call: his, exchange } = next!.caller;
  expect(say(`${call} TU NOW ${his} 599 IL IL ${his}`)).toContain(exchange);
  say('TU W9XYZ CQ');
  expect(worked().map((caller) => caller.call)).toEqual([call, his]);
});

test('a sloppy station lets a wrong call pass', () => {
  const { say, call, report } = seeds
    .map((seed) => called(seed, { sloppy: true }))
    .find(({ sloppy }) => sloppy)!;
  expect(say(`${call.slice(0, -1)}Q 599 IL IL`)).toContain(report);
  expect(seeds.some((seed) => called(seed).sloppy)).toBe(false);
});

test('in every contest the stations count for us, take our exchange and send one that the entry accepts', () => {
  for (const contest of library.contests()) {
    const mode = contest.modes.find((each) => /^(?:RTTY|PSK|CW)/.test(each));
    if (!mode || contest.general) continue;
    const ours = rulesFor(contest.id, exampleStation(contest));
    const scene = { rules: ours, mode, band: contest.bands[0]! };
    const sent = ours.sentExchange({ serial: 1, mode, timeMs: 0 });
    const { pileup, worked } = pileupOf(1, {}, scene);
    for (let qso = 0; qso < 12; qso++) {
      const [first] = pileup.hear(qso === 0 ? 'CQ' : 'TU');
      const [{ caller }] = first.text.includes(' QTC ') ? pileup.hear('CQ') : [first];
      const { call, report, exchange, sends } = caller;
      const where = `${contest.id} ${call} ${exchange}`;
      const reading = ours.readExchange(`${report} ${exchange} ${exchange}`, { call, mode });
      expect(reading, where).toMatchObject({ missing: [], unread: [], doubts: [] });
      const worth = new ScoreSheet(ours).worth({
        ...scene,
        call,
        timeMs: 0,
        sent,
        received: sends,
      });
      expect(worth.points, where).toBeGreaterThan(0);
      pileup.hear(`${call} ${Object.values(ours.sentWords(sent)).join(' ')}`);
      expect(worked(), where).toHaveLength(qso);
    }
  }
});
