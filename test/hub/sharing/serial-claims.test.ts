import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Said } from '../../../src/hub/sharing/protocol.ts';
import { type Claimant, SerialClaims } from '../../../src/hub/sharing/serial-claims.ts';

const HUBS = 4;
const NAMES = ['0', '1', '2', '3'];

test('however claims cross on the wires, each is met and no number is given twice', async () => {
  const script = fc.array(
    fc.oneof(fc.record({ claimAt: fc.nat(HUBS - 1) }), { arbitrary: fc.nat(100), weight: 3 }),
    { maxLength: 80, size: 'max' },
  );
  await fc.assert(
    fc.asyncProperty(script, fc.boolean(), async (steps, isStar) => {
      const given: number[] = [];
      const highest = Array.from({ length: HUBS }, () => 0);
      const hubs = highest.map(
        (_, id) =>
          new SerialClaims(
            String(id),
            () => highest[id]!,
            () => ({ all: NAMES, ours: String(id) }),
          ),
      );
      const wires: (() => void)[][] = [];
      const end = (from: number, to: number, back: () => Claimant): Claimant => {
        const wire: (() => void)[] = [];
        wires.push(wire);
        const send = (message: Said<'claim' | 'claimed'>) =>
          wire.push(() => hubs[to]!.hear(back(), message));
        const claimant = {
          hubId: String(to),
          name: String(to),
          send,
          drop: () => expect.unreachable(),
        };
        hubs[from]!.add(claimant);
        return claimant;
      };
      for (let a = 0; a < HUBS; a++) {
        for (let b = a + 1; b < HUBS && !(isStar && a > 0); b++) {
          const there: Claimant = end(a, b, () => back);
          const back: Claimant = end(b, a, () => there);
        }
      }
      const deliver = async (choice: number) => {
        const busy = wires.filter((wire) => wire.length > 0);
        busy[choice % busy.length]?.shift()?.();
        await new Promise(setImmediate);
        return busy.length > 0;
      };

      let asked = 0;
      for (const step of steps) {
        if (typeof step === 'number') await deliver(step);
        else
          void hubs[step.claimAt]!.claim('', (serial) =>
            given.push((highest[step.claimAt] = serial)),
          );
        asked += Number(typeof step !== 'number');
      }
      for (let turn = 0; turn < 20_000 && given.length < asked; turn++) await deliver(turn * 7);
      expect(given).toHaveLength(asked);
      expect(new Set(given).size).toBe(asked);
    }),
    { seed: 73, numRuns: 150 },
  );
});
