import type { Command } from 'commander';
import { exampleStation } from '../core/contest/examples.ts';
import { Rules } from '../core/contest/rules.ts';
import { addFileTo } from '../core/history/add-file.ts';
import { CallHistory } from '../core/history/call-history.ts';
import { LOG_FILE } from '../core/limits.ts';
import { readUserFile } from '../hub/base/user-file.ts';
import { dataOption } from './data-option.ts';
import { type LibraryFlags, readOptionsFor, warn } from './log-options.ts';
import { printFile } from './terminal.ts';

export function register(program: Command): void {
  program
    .command('history')
    .description('work with call histories')
    .command('merge')
    .description('print one N1MM call-history file from logs and other history files')
    .argument('<file...>', 'logs and call histories, the oldest first')
    .requiredOption('--contest <name>', 'the contest that the result is for')
    .option('--cty <file>', 'a country file to use in place of the installed one')
    .addOption(dataOption())
    .action(merge);
}

function merge(files: string[], flags: LibraryFlags): void {
  const options = readOptionsFor(flags);
  const { contest = options.general, countries } = options;
  const year = new Date().getUTCFullYear();
  const rules = new Rules({ contest, station: exampleStation(contest), countries, year });
  const history = new CallHistory();
  for (const file of files) {
    warn(addFileTo(history, readUserFile(file, LOG_FILE), file, rules, options).problems);
  }
  printFile(history.exportFor(rules));
}
