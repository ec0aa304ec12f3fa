import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { InputError, messageOf } from '../../core/input-error.ts';
import type { RigModel } from '../../core/settings/rig.ts';
import { installedPath } from './installed.ts';

const LIST_WITHIN_MS = 15_000;
/** Makers and models may hold single spaces. Columns are parted by more, unless the model fills its own. */
const ROW = /^\s*(\d+)\s+(\S.*?)\s+(?:\d{8}\S*|\d+\.\S+)\s+(?:Alpha|Untested|Beta|Stable|Buggy)\b/;

function readModels(listing: string): RigModel[] {
  const models = listing.split('\n').flatMap((line) => {
    const [, number, name] = ROW.exec(line) ?? [];
    return name ? { number: Number(number), name: name.replace(/\s+/g, ' ') } : [];
  });
  return models.toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
}

/** The radios that this computer's Hamlib knows. */
export async function listModels(program: string): Promise<RigModel[]> {
  return readModels(await printedBy(program, ['-l']));
}

/** The rate at which Hamlib would open this radio's port. */
export async function usualBaudRate(program: string, model: number): Promise<number> {
  const printed = await printedBy(program, [`--model=${model}`, '--dump-caps']);
  const [, fastest] = /^Serial speed: \d+\.\.(\d+)/m.exec(printed) ?? [];
  if (!fastest) throw new InputError('choose its baud rate (Shack, Radio).');
  return Number(fastest);
}

async function printedBy(program: string, options: string[]): Promise<string> {
  try {
    const limits = { timeout: LIST_WITHIN_MS, windowsHide: true };
    return (await promisify(execFile)(installedPath(program), options, limits)).stdout;
  } catch (error) {
    throw new InputError(programProblem(error, program));
  }
}

export function programProblem(error: unknown, program: string): string {
  return error instanceof Error && 'code' in error && error.code === 'ENOENT'
    ? `${program} was not found. Install Hamlib (on Debian, libhamlib-utils), or give the program's full path.`
    : `${program} could not be run (${messageOf(error).split('\n')[0]}).`;
}
