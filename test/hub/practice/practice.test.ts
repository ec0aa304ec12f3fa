import { expect, test } from 'vitest';
import { workShift } from '../../../bench/reading/operator.ts';
import { startHub } from '../../support/hub.ts';

const SLOW = { timeout: 240_000 };
const verdictsOf = (shift: Parameters<typeof workShift>[0]) =>
  workShift(shift).report.map(({ verdict }) => verdict);

test('an operator who only presses Enter logs a fading pile-up right', SLOW, () => {
  const band = { conditions: 'fading', pileup: 3, runners: 0 } as const;
  const verdicts = verdictsOf({ contest: 'ARRL-RTTY', mode: 'RTTY', seed: 1, qsos: 15, band });
  expect(verdicts).toEqual(Array(15).fill('right'));
});

test.each([
  ['EA-PSK', 'PSK63'],
  ['CQ-WPX-CW', 'CW'],
])('so too in %s, in %s', SLOW, (contest, mode) => {
  const band = { conditions: 'good', pileup: 1, runners: 0 } as const;
  expect(verdictsOf({ contest, mode, seed: 1, qsos: 4, band })).toEqual(Array(4).fill('right'));
});

test('and pounces on the stations that the dial tunes to', SLOW, () => {
  const shift = { contest: 'CQ-WPX-RTTY', mode: 'RTTY', seed: 1, qsos: 2, pounceHz: [1050, 1750] };
  expect(verdictsOf({ ...shift, band: { conditions: 'good', runners: 2 } })).toEqual([
    'right',
    'right',
  ]);
});

test('the flags choose the mode and the band, and the report names a QSO that never was', async () => {
  const args = '--contest CQ-WPX-CW --pileup 5 --conditions poor --sloppy --no-tail-enders'.split(
    ' ',
  );
  const hub = await startHub({ command: 'practice', args });
  expect(await hub.api('GET', 'radio')).toMatchObject({ mode: 'CW' });
  expect((await hub.api('GET', 'settings')).reading.practice).toEqual({
    pileup: 5,
    conditions: 'poor',
    sloppy: true,
    tailEnders: false,
    fills: true,
    runners: 5,
  });
  await hub.api('POST', 'qsos', { call: 'K1ABC', exchange: '12' });
  expect((await hub.api('GET', 'practice')).report).toMatchObject([
    { verdict: 'notInHisLog', logged: { call: 'K1ABC' } },
  ]);
  await expect(
    hub.api('POST', 'practice', { contest: 'CQ-WPX-CW', mode: 'psk31' }),
  ).rejects.toThrow('can be practised in CW, not PSK31');
  await hub.api('POST', 'practice', { mode: 'psk31' });
  expect(await hub.api('GET', 'radio')).toMatchObject({ mode: 'PSK31' });
});
