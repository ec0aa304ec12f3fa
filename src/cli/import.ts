import { createInterface } from 'node:readline/promises';
import type { Command } from 'commander';
import type { ImportReport } from '../api/routes.ts';
import { LOG_FILE } from '../core/limits.ts';
import { readUserFile } from '../hub/files/user-file.ts';
import { dataOption } from './data-option.ts';
import { type LogFlags, warn, withEntrantOptions } from './log-options.ts';
import { installedContestId, withOpenLog } from './open-log.ts';

interface Flags extends LogFlags {
  readonly new?: boolean;
  readonly dryRun?: boolean;
  readonly yes?: boolean;
}

export function register(program: Command): void {
  withEntrantOptions(program.command('import'))
    .description('add a Cabrillo or ADIF file to the open log; with none open, make one from it')
    .argument('<file>', 'the log')
    .option('--new', 'make a new log from it, even if one is open')
    .option('--dry-run', 'only show what it would add')
    .option('--yes', 'do not ask, even on a terminal')
    .addOption(dataOption())
    .action(importFile);
}

async function importFile(file: string, flags: Flags): Promise<void> {
  const body = readUserFile(file, LOG_FILE);
  const { data, call, sent, bonus, factor } = flags;
  const contest = flags.contest && installedContestId(data, flags.contest);
  const given = Object.entries({ file, contest, call, sent, bonus, factor, new: flags.new });
  const query = new URLSearchParams(
    given.flatMap(([name, value]): [string, string][] =>
      value === undefined ? [] : [[name, String(value)]],
    ),
  );

  await withOpenLog(data, async (ask) => {
    const post = async (more: string): Promise<ImportReport> =>
      (
        await ask(`/api/import?${query.toString()}${more}`, { method: 'POST', body })
      ).json() as Promise<ImportReport>;
    const plan = await post('&preview');
    warn(plan.problems);
    const qtcs = plan.qtcs > 0 ? ` and ${plan.qtcs} QTCs` : '';
    console.log(
      `${plan.qsos} new QSOs${qtcs}, ${plan.alreadyThere} already in the log: ${plan.contest} as ${plan.call}, for a score of ${plan.scoreAfter}.`,
    );
    if (flags.dryRun || plan.qsos + plan.qtcs === 0 || !(flags.yes || (await confirmed()))) return;
    console.log(`Added ${(await post('')).qsos} QSOs.`);
  });
}

/** A script has nobody to ask. */
async function confirmed(): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stdout.isTTY) return true;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question('Add them? [Y/n] ');
  terminal.close();
  return !/^n/i.test(answer.trim());
}
