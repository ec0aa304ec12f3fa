import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** On Windows neither Hamlib's installer nor WSJT-X's puts rigctld on the path, so their usual folders are tried after it. */
export function installedPath(program: string): string {
  if (process.platform !== 'win32' || program !== 'rigctld') return program;
  const { PATH = '', ProgramFiles = 'C:\\Program Files', SystemDrive = 'C:' } = process.env;
  const newestFirst = namesIn(ProgramFiles)
    .filter((name) => /^hamlib/i.test(name))
    .toSorted((a, b) => b.localeCompare(a, 'en', { numeric: true }));
  const folders = [
    ...PATH.split(delimiter).filter(Boolean),
    ...newestFirst.map((name) => join(ProgramFiles, name, 'bin')),
  ];
  const candidates = [
    ...folders.map((folder) => join(folder.replaceAll('"', ''), 'rigctld.exe')),
    join(`${SystemDrive}\\`, 'WSJT/wsjtx/bin/rigctld-wsjtx.exe'),
  ];
  return candidates.find(existsSync) ?? program;
}
