import { z } from 'zod';
import type { LogChange } from '../../core/log/change.ts';
import type { LogFile } from '../../store/log-file.ts';
import type { CountryFile } from '../lists/country-file.ts';
import { Edition } from '../lists/edition.ts';

// A log carries the whole country file that it is scored with. So it scores the same in a backup
// and on another computer, and a call that is corrected later is judged as the others were.

export const COUNTRIES_FACT = 'countryFile';
/** When the log was last given another. Of two copies, the one with the later choice is right. */
const CHOSEN_FACT = 'countryFileChosenMs';

const carriedSchema = z.object({ id: z.string(), packed: z.string() });
export type Carried = z.infer<typeof carriedSchema>;

export function carrying({ id, packed }: Carried): LogChange {
  return { kind: 'fact', id: COUNTRIES_FACT, value: { id, packed } };
}

export function choosing(chosenMs: number): LogChange {
  return { kind: 'fact', id: CHOSEN_FACT, value: chosenMs };
}

/** Later than the last choice, also if that was made by a clock that is ahead of ours. */
export function changingTo(
  carried: Carried,
  file: Pick<LogFile, 'fact'>,
  nowMs: number,
): LogChange[] {
  return [carrying(carried), choosing(Math.max(nowMs, chosenMsOf(file) + 1))];
}

/** Of a log that joins another: it takes the other's country file. */
export const YIELDING = choosing(-1);

export function carriedIn(file: Pick<LogFile, 'fact'>): Carried | undefined {
  return carriedSchema.safeParse(file.fact(COUNTRIES_FACT)).data;
}

export function chosenMsOf(file: Pick<LogFile, 'fact'>): number {
  return z.number().catch(0).parse(file.fact(CHOSEN_FACT));
}

export function editionOf(file: LogFile, installed: CountryFile): Edition {
  const carried = file.fact(COUNTRIES_FACT);
  if (carried === undefined) return installed.first();
  try {
    return Edition.unpacked(carriedSchema.parse(carried));
  } catch {
    // Damage to it must not lock the operator out of the QSOs.
    return installed.current();
  }
}
