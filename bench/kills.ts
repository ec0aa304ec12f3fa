// Kills a real hub at random moments while it logs, edits and imports. `npx tsx bench/kills.ts [ROUNDS] [SEED]`
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { KillTrial } from '../test/support/kills.ts';

const [rounds = 200, seed = 1] = process.argv.slice(2).map(Number);
const data = mkdtempSync(join(tmpdir(), 'stuntbox-kills-'));
const trial = new KillTrial(data, seed);
try {
  for (let round = 1; round <= rounds; round++) {
    await trial.round({ hard: round % 10 === 5, newLog: round % 10 === 0 });
    if (round % 20 === 0) console.error(`${round} rounds, ${trial.faults.length} faults`);
  }
} finally {
  await trial.kill();
}

const { logged, edited, deleted, imported, importsCut, wrecked } = trial.counts;
console.log(`${rounds} rounds of SIGKILL, seed ${seed}`);
console.log(
  `Acknowledged: ${logged} QSOs, ${edited} edits, ${deleted} deletes, ${imported} imports`,
);
console.log(`Imports cut off by the kill: ${importsCut}`);
console.log(
  `Rounds in which the database was then wrecked, and the next start killed too: ${wrecked}`,
);
console.log(
  `Faults (a lost QSO or edit, a half import, a repeated serial): ${trial.faults.length}`,
);
for (const fault of trial.faults) console.log(fault);
if (trial.faults.length === 0) rmSync(data, { recursive: true });
else console.log(`The data is kept in ${data}`);
process.exitCode = Number(trial.faults.length > 0);
