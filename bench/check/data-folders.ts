import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MAIN, scratchFolder } from '../support/program.ts';
import { cabrilloLog } from './weekend.ts';

function folderAfter(...command: string[]): string {
  const data = scratchFolder();
  execFileSync(process.execPath, [MAIN, ...command, '--data', data], { stdio: 'ignore' });
  return data;
}

export function folderWithEmptyLog(): string {
  return folderAfter('new', 'CQ-WW-RTTY', '--call', 'W9XYZ', '--sent', '04 IL');
}

export function folderWithWeekendLog(): string {
  const logFile = join(scratchFolder(), 'weekend.log');
  writeFileSync(logFile, cabrilloLog());
  return folderAfter('import', logFile);
}
