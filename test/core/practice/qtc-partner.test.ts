import { expect, test } from 'vitest';
import { Pileup } from '../../../src/core/practice/pileup.ts';
import { stepInPrint } from '../../../src/core/qtc/steps.ts';
import { sheetOf } from '../../../src/core/qtc/sheet.ts';
import { seededRandom } from '../../../src/core/random.ts';
import { practiceSchema } from '../../../src/core/settings/practice.ts';
import { block, incoming, TEN_LINES } from '../../support/qtc.ts';
import { rulesFor } from '../contest/support.ts';

// From Africa, since most callers are then on another continent.
const rules = rulesFor('DARC-WAEDC-RTTY', 'ZS6XYZ');

function justWorked(seed: number) {
  const settings = () => practiceSchema.parse({ pileup: 1, tailEnders: false });
  const scene = { rules, mode: 'RTTY', band: '20m' };
  const pileup = new Pileup({ scene, contacts: [], random: seededRandom(seed), settings });
  const { call } = pileup.hear('CQ TEST ZS6XYZ CQ')[0]!.caller;
  const say = (text: string) => pileup.hear(text)[0]?.text ?? '';
  say(`${call} 599 001 001`);
  return { call, say };
}

test.each([1, 2, 3])('a caller gives a series after QRV, and repeats a line (seed %i)', (seed) => {
  const { call, say } = justWorked(seed);
  const text = say(`${call} QRV QRV`);
  const series = incoming([text], call);
  expect(stepInPrint(series, sheetOf(series, rules)).say).toEqual({ what: 'thanks' });
  expect(say('AGN 3 AGN 3')).toContain(text.split('\n')[3]);
  expect(say(`${call} QSL 1/10 TU`)).toBe('TU 73');
  expect(say(`${call} QTC? QTC?`)).toBe('SRI NO QTC');
});

test.each([1, 2, 3])(
  'a caller confirms our series only when he has every line (seed %i)',
  (seed) => {
    const { call, say } = justWorked(seed);
    expect(say(`${call} QTC 3/10 QRV?`)).toBe('QRV QRV');
    expect(say(block(TEN_LINES.slice(0, 9), { header: '3/10' }))).toMatch(/^AGN \d+/);
    const last = TEN_LINES[9]!;
    expect([say(last), say(last)]).toContain('QSL 3/10 TU');
  },
);
