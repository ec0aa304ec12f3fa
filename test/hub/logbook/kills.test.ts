import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';
import { KillTrial } from '../../support/kills.ts';

test('kills while logging, editing and importing lose nothing and repeat no serial', async () => {
  const trial = new KillTrial(scratchFolder(), 7);
  onTestFinished(() => trial.kill());
  await trial.round();
  await trial.round({ hard: true });
  await trial.round({ newLog: true });
  expect(trial.faults).toEqual([]);
});
