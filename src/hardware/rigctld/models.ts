import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { InputError } from '../../core/input-error.ts';
import type { RigModel } from '../../core/settings/rig.ts';
import { programProblem } from './daemon.ts';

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
  try {
    const options = { timeout: LIST_WITHIN_MS, windowsHide: true };
    return readModels((await promisify(execFile)(program, ['-l'], options)).stdout);
  } catch (error) {
    throw new InputError(programProblem(error, program));
  }
}
