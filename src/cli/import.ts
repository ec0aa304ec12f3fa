import { createInterface } from 'node:readline/promises';
import { type Command, Option } from 'commander';
import type { ImportReport } from '../api/routes.ts';
import { InputError } from '../core/input-error.ts';
import { LOG_FILE } from '../core/limits.ts';
import { readUserFile } from '../hub/base/user-file.ts';
import { isDatabase } from '../store/n1mm-database.ts';
import { dataOption } from './data-option.ts';
import { importAll } from './import-all.ts';
import { type LogFlags, warn, withEntrantOptions } from './log-options.ts';
import { installedContestId, withOpenLog } from './open-log.ts';
import { keepHeapsSmall } from './small-heaps.ts';

interface Flags extends LogFlags {
  readonly all?: boolean;
  readonly new?: boolean;
  readonly here?: boolean;
  readonly dryRun?: boolean;
  readonly yes?: boolean;
}

export function register(program: Command): void {
  withEntrantOptions(program.command('import'))
    .description(
      'add a Cabrillo, ADIF, EDI or CSV file to the open log; with none open, make one from it',
    )
    .argument('<file>', 'the log')
    .addOption(
      new Option(
        '--all',
        'make a log of each contest in an N1MM or Not1MM database, or an ADIF logbook',
      ).conflicts(['contest', 'sent', 'bonus', 'factor', 'here']),
    )
    .option('--new', 'make a new log from it, even if one is open')
    .option('--here', 'into the open log, even if most of it does not belong there and is held')
    .option('--dry-run', 'only show what it would add')
    .option('--yes', 'do not ask, even on a terminal')
    .addOption(dataOption())
    .action(importFile);
}

async function importFile(file: string, flags: Flags): Promise<void> {
  if (flags.all) return importAll(file, flags);
  keepHeapsSmall();
  const body = readUserFile(file, LOG_FILE);
  if (isDatabase(body))
    throw new InputError('this is a database. Give --all to make a log of each contest in it.', {
      file,
    });
  const { data, call, sent, bonus, factor } = flags;
  const contest = flags.contest && installedContestId(data, flags.contest);
  const query = { contest, call, sent, bonus, factor, new: flags.new ? '' : undefined };

  await withOpenLog(data, async (ask) => {
    const post = (more: object): Promise<ImportReport> =>
      ask('POST import', { upload: body, file, query: { ...query, ...more } });
    let where: object | undefined;
    let plan = await post({ preview: '' });
    if (plan.suitsNewLog && !flags.here) {
      warn([`${plan.warning} It gets a log of its own, unless you give --here.`]);
      where = { new: '', aside: '' };
      plan = await post({ ...where, preview: '' });
    }
    warn([...plan.problems, ...(plan.warning ? [plan.warning] : [])]);
    console.log(described(plan));
    const isNeedless = plan.qsos + plan.qtcs + plan.held === 0 || (plan.existingLog && !flags.new);
    if (flags.dryRun || isNeedless || !(flags.yes || (await confirmed(!plan.existingLog)))) return;
    const { qsos, held, newLog } = await post({ ...where });
    const place = where ? ` to the new log ${newLog}. The open log is as it was` : '';
    console.log(`Added ${qsos} QSOs${held > 0 ? `, and held ${held}` : ''}${place}.`);
  });
}

function described(plan: ImportReport): string {
  const qtcs = plan.qtcs > 0 ? ` and ${plan.qtcs} QTCs` : '';
  const deleted = plan.deleted > 0 ? ` (${plan.deleted} of them deleted)` : '';
  const held = plan.held > 0 ? `, ${plan.held} to be held` : '';
  const counts = `${plan.qsos} new QSOs${qtcs}, ${plan.alreadyThere} already in the log${deleted}${held}`;
  const score = plan.scoreAfter === undefined ? '' : `, for a score of ${plan.scoreAfter}`;
  return `${counts}: ${plan.contest} as ${plan.call}${score}.`;
}

/** A script has nobody to ask. */
async function confirmed(usually: boolean): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stdout.isTTY) return true;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = (await terminal.question(`Add them? ${usually ? '[Y/n]' : '[y/N]'} `)).trim();
  terminal.close();
  return answer === '' ? usually : !/^n/i.test(answer);
}
