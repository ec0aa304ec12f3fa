import type { Command } from 'commander';
import type { ExportFormat } from '../core/formats/export.ts';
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
    .action(({ data, to }: { data: string; to: ExportFormat }) =>
      withOpenLog(data, async (ask) => {
        if (to === 'cabrillo') await askForMissing(ask);
        warn((await ask('GET export/check', { query: { to } })).warnings);
        printFile(await ask('GET export', { query: { to } }));
      }),
    );
}
