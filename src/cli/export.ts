import type { Command } from 'commander';
import type { ExportCheck } from '../api/routes.ts';
import { askForMissing } from './ask-entrant.ts';
import { dataOption } from './data-option.ts';
import { formatOption, warn } from './log-options.ts';
import { withOpenLog } from './open-log.ts';
import { printFile } from './terminal.ts';

export function register(program: Command): void {
  program
    .command('export')
    .description('print the open log')
    .addOption(formatOption())
    .addOption(dataOption())
    .action(({ data, to }: { data: string; to: string }) =>
      withOpenLog(data, async (ask) => {
        if (to === 'cabrillo') await askForMissing(ask);
        warn(((await (await ask(`/api/export/check?to=${to}`)).json()) as ExportCheck).warnings);
        printFile(await (await ask(`/api/export?to=${to}`)).text());
      }),
    );
}
