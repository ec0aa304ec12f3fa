import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Levels {
  readonly atMs: number;
  readonly rts: boolean;
  readonly dtr: boolean;
  readonly txd: boolean;
}

/** A process started with `env` finds lines on its pseudo-terminals. Needs a C compiler. */
export function serialLines(folder: string): {
  env: Record<string, string>;
  changes: () => Levels[];
} {
  const [library, log] = [join(folder, 'lines.so'), join(folder, 'lines.log')];
  const source = fileURLToPath(new URL('serial-lines.c', import.meta.url));
  execFileSync('cc', ['-shared', '-fPIC', '-o', library, source, '-ldl']);
  writeFileSync(log, '');
  const levelsOf = (row: string): Levels => {
    const [atMs = 0, rts, dtr, txd] = row.split(' ').map(Number);
    return { atMs, rts: rts === 1, dtr: dtr === 1, txd: txd === 1 };
  };
  return {
    env: { LD_PRELOAD: library, LINES_LOG: log },
    changes: () => readFileSync(log, 'utf8').split('\n').slice(0, -1).map(levelsOf),
  };
}
