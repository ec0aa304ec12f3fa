import { expect, test } from 'vitest';
import { workShift } from '../../../bench/reading/operator.ts';
import { startHub } from '../../support/hub.ts';

const SLOW = { timeout: 240_000 };
const verdictsOf = async (shift: Parameters<typeof workShift>[0]) =>
  (await workShift(shift)).report.map(({ verdict }) => verdict);

test('an operator who only presses Enter logs a fading pile-up right', SLOW, async () => {
  const band = { conditions: 'fading', pileup: 3, runners: 0 } as const;
  const shift = { contest: 'ARRL-RTTY', mode: 'RTTY', seed: 1, qsos: 15, band };
  expect(await verdictsOf(shift)).toEqual(Array(15).fill('right'));
});

test.each([
  ['EA-PSK', 'PSK63'],
  ['CQ-WPX-CW', 'CW'],
])('so too in %s, in %s', SLOW, async (contest, mode) => {
  const band = { conditions: 'good', pileup: 1, runners: 0 } as const;
  expect(await verdictsOf({ contest, mode, seed: 1, qsos: 4, band })).toEqual(
    Array(4).fill('right'),
  );
});

test.each(['afsk', 'uart'] as const)(
  'and with the next-station key he pounces on each runner’s own frequency, keyed by %s',
  SLOW,
  async (searchBy) => {
    const band = { conditions: 'good', runners: 2 } as const;
    const { report } = await workShift({
      contest: 'CQ-WPX-RTTY',
      mode: 'RTTY',
      seed: 1,
      qsos: 2,
      band,
      searchBy,
    });
    expect(report).toMatchObject(Array(2).fill({ verdict: 'right', offHz: expect.closeTo(0, -1) }));
  },
);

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
