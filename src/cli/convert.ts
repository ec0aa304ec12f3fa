import type { Command } from 'commander';
import { type ExportFormat, exportLog } from '../core/formats/export.ts';
import { packageVersion } from '../hub/base/package-root.ts';
import { formatOption, type LogFlags, readLogFile, warn, withLogOptions } from './log-options.ts';
import { printFile } from './terminal.ts';

export function register(program: Command): void {
  withLogOptions(program.command('convert').addOption(formatOption()))
    .description('print a Cabrillo, ADIF or CSV log in another format')
    .argument('<file>', 'the log')
    .action(convert);
}

function convert(file: string, flags: LogFlags & { to: ExportFormat }): void {
  const { log, rules, problems } = readLogFile(file, flags);
  const made = { version: packageVersion(), nowMs: Date.now() };
  const { text, warnings } = exportLog(flags.to, log, rules, made);
  warn([...problems, ...warnings]);
  printFile(text);
}
