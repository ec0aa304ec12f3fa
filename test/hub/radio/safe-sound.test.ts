import { expect, test } from 'vitest';
import { onTheBand } from '../../support/on-the-band.ts';

const change = (radio: object) => ({ radios: { 0: radio } });

test.each([
  ['RTTY', 'send', { text: '{F1}' }],
  ['PSK31', 'send', { text: '{F1}' }],
  ['RTTY', 'test', { family: 'rtty' }],
])('with no output chosen, %s by %s is refused and PTT stays down', async (mode, route, body) => {
  const { api, rig, onAir, wait } = await onTheBand();
  const orders: string[] = [];
  Object.assign(rig, { setPtt: async (order: string) => void orders.push(order) });
  await api(
    'PATCH',
    'settings',
    change({ sound: { output: null }, ptt: { rtty: { method: 'cat' } } }),
  );
  await api('PUT', 'radio', { mode });
  await expect(api('POST', route, body)).rejects.toThrow(/no sound card is chosen.*Shack, Sound/);
  await wait(1000);
  expect([orders, onAir]).toEqual([[], []]);
});

test('choosing another output ends the message that is going out', async () => {
  const { api } = await onTheBand();
  await api('POST', 'send', { text: '{F1}' });
  await api('PATCH', 'settings', change({ sound: { output: { id: 'x', name: 'Speakers' } } }));
  expect(await api('GET', 'transmitter')).toMatchObject({ transmitting: false });
});
