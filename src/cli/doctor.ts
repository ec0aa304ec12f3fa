import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { messageOf } from '../core/input-error.ts';
import { dataOption } from './data-option.ts';
import type { Finding } from './doctor/finding.ts';

const REPORT_NAME = 'doctor-report.txt';

const MARKS: Record<Finding['state'], string> = {
  up: 'ok',
  failed: 'FIX',
  connecting: '...',
  off: '-',
};

export function register(program: Command): void {
  program
    .command('doctor')
    .description('check data files, ports, devices and peers, without transmitting')
    .addOption(dataOption())
    .option('--report <file>', `where to write the report (default: ${REPORT_NAME} with the data)`)
    .action(doctor);
}

async function doctor({ data, report }: { data: string; report?: string }): Promise<void> {
  const { examine } = await import('./doctor/examine.ts');
  const { bugReport } = await import('./doctor/report.ts');
  const dataDir = resolve(data);
  const lines: string[] = [];
  const say = (line: string): void => {
    lines.push(line);
    console.log(line);
  };
  let faults = 0;
  for await (const { title, findings } of examine(dataDir)) {
    say(title);
    for (const { state, name, why } of findings) say(`  ${MARKS[state].padEnd(4)} ${name}: ${why}`);
    faults += findings.filter(({ state }) => state === 'failed').length;
  }
  say(faults === 0 ? '\nNothing needs fixing.' : `\n${faults} to fix.`);
  if (faults > 0) process.exitCode = 1;

  const [file, text] = [report ?? join(dataDir, REPORT_NAME), bugReport(dataDir, lines.join('\n'))];
  try {
    writeFileSync(file, text);
  } catch (error) {
    throw new Error(`The report was not written (${messageOf(error)}). Name a file with --report.`);
  }
  console.error(`A report without secrets, to attach to a bug report, is in ${file}`);
}
