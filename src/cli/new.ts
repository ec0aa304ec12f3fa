import type { Command } from 'commander';
import type { OpenedLog } from '../api/routes.ts';
import { dataOption } from './data-option.ts';
import { installedContestId, withOpenLog } from './open-log.ts';

interface Flags {
  readonly data: string;
  readonly call: string;
  readonly sent?: string;
}

export function register(program: Command): void {
  program
    .command('new')
    .description('make a log and open it')
    .argument('<contest>', 'a Cabrillo name, or a .yaml or .udc file')
    .requiredOption('--call <call>', 'your call')
    .option('--sent <text>', 'the fixed part of your exchange, such as IL')
    .addOption(dataOption())
    .action(async (name: string, { data, call, sent }: Flags) => {
      const contest = installedContestId(data, name);
      await withOpenLog(data, async (ask) => {
        const body = JSON.stringify({ contest, call, sent });
        const log = (await (await ask('/api/logs', { method: 'POST', body })).json()) as OpenedLog;
        for (const warning of log.warnings) console.error(warning);
        console.log(`Opened the new log ${log.name}.`);
      });
    });
}
