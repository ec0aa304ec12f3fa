import { expect, test } from 'vitest';
import { onTheBand } from '../../support/on-the-band.ts';

test('a CAT command that keys the radio is ended by the time limit', async () => {
  const op = await onTheBand({ keying: 'fsk' });
  let isKeyed = false;
  Object.assign(op.rig, {
    sendRaw: async () => void (isKeyed = true),
    setPtt: async (order: string) => void (isKeyed = order !== 'off'),
  });
  await op.press('{CAT1ASC TX;}', 170_000);
  expect(isKeyed).toBe(true);
  await op.wait(20_000);
  expect(isKeyed).toBe(false);
});
