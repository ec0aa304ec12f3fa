import { hasTwoRadios } from '../radio/two-radios.ts';
import type { Settings } from '../settings/settings.ts';
import type { Qso } from './qso.ts';
import type { ScoredLog } from './scored-log.ts';

/** The last that was entered at this computer, whatever its time. In a shared log the very last is often another station's. */
export function lastOwnQso(
  log: ScoredLog,
  { sharing }: Settings,
  atRadio?: number,
): Qso | undefined {
  return log.lastEntered(
    ({ station = sharing.name, radio = 0 }) =>
      (!sharing.enabled || station === sharing.name) && radio === (atRadio ?? radio),
  );
}

export interface EntryPlace {
  readonly radio: number;
  /** What this entry logged last. The other radio may have logged since. */
  readonly lastQsoId?: string;
}

/** The QSO that an entry has just made, whatever the other radio has logged since. */
export function lastQsoOfEntry(
  log: ScoredLog,
  settings: Settings,
  { radio, lastQsoId }: EntryPlace,
): Qso | undefined {
  const logged = lastQsoId === undefined ? undefined : log.find(lastQsoId);
  return logged ?? lastOwnQso(log, settings, hasTwoRadios(settings) ? radio : undefined);
}
