import { expect, test } from 'vitest';
import { SharedTuning } from '../../../src/bridges/text/shared-tuning.ts';
import { TUNING } from './watch.ts';

const at = (markHz: number, more = {}) => ({ ...TUNING, markHz, spaceHz: markHz + 170, ...more });

function tunedTo(tuning) {
  const shared = new SharedTuning();
  shared.want(tuning);
  expect(shared.takeUnwritten()).toEqual(tuning);
  expect(shared.observe(tuning)).toEqual({});
  return shared;
}

test('AFC may creep any distance, but a click is the operator’s', () => {
  const shared = tunedTo(at(2125, { afc: true }));
  for (let markHz = 2135; markHz < 2200; markHz += 10) {
    expect(shared.observe(at(markHz, { afc: true }))).toEqual({});
  }
  expect(shared.observe(at(1500, { afc: true }))).toEqual({ markHz: 1500, spaceHz: 1670 });
});

test('what the operator changed there is not written back, but is restored after a restart', () => {
  const shared = tunedTo(TUNING);
  expect(shared.observe(at(2130))).toEqual({ markHz: 2130, spaceHz: 2300 });
  shared.want(at(2130));
  expect(shared.takeUnwritten()).toEqual({});
  shared.forget();
  expect(shared.takeUnwritten()).toEqual(at(2130));
});

test('a switch is written alone, so AFC keeps the signal it has found', () => {
  const shared = tunedTo(TUNING);
  shared.want({ ...TUNING, squelch: false });
  expect(shared.takeUnwritten()).toEqual({ squelch: false });
});

test('a program that obeys late is not taken for the operator', () => {
  const shared = tunedTo(TUNING);
  shared.want(at(915));
  shared.takeUnwritten();
  expect([shared.observe(TUNING), shared.observe(at(915))]).toEqual([{}, {}]);
});
