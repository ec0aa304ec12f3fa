import type { KeyerChoice } from '../core/settings/keyers.ts';
import type { Patch } from '../core/settings/patch.ts';
import type { Settings } from '../core/settings/settings.ts';
import { readRadioStates } from '../store/radio-state-file.ts';
import type { Clock } from './base/clock.ts';
import type { ReportProblem } from './base/refusal.ts';
import { Library } from './lists/library.ts';
import { HeldList } from './logbook/admission/held-list.ts';
import { CountryUpdates } from './logbook/country-updates.ts';
import { type LogRoutes, logRoutes } from './logbook/log-routes.ts';
import { Logbook } from './logbook/logbook.ts';
import { Radio, rememberRadios } from './radio/radio.ts';
import { LiveSettings } from './settings/live-settings.ts';

interface Parts {
  readonly dataDir: string;
  readonly keyers: readonly KeyerChoice[];
  /** In place of the stored settings, for this run. */
  readonly overrides?: readonly Patch<Settings>[] | undefined;
  readonly clock: Clock;
  readonly report: ReportProblem;
}

interface DataFolder {
  readonly settings: LiveSettings;
  readonly radios: readonly Radio[];
  readonly library: Library;
  readonly logbook: Logbook;
  readonly countryUpdates: CountryUpdates;
  readonly held: HeldList;
  readonly routes: LogRoutes;
  close(): void;
}

/** Opens what is stored. A command that finds no hub running needs no more. The caller holds the folder's lock. */
export function openDataFolder({
  dataDir,
  keyers,
  overrides = [],
  clock,
  report,
}: Parts): DataFolder {
  // First, since the settings file may still hold them.
  const states = readRadioStates(dataDir);
  const settings = new LiveSettings(dataDir, keyers, report);
  for (const patch of overrides) settings.override(patch);
  const radios = states.map((state, index) => new Radio(index, settings, state));
  const rememberNow = rememberRadios(radios, { dataDir, clock });
  const library = new Library(dataDir);
  const logbook = new Logbook({ dataDir, library, settings, clock, report });
  const countryUpdates = new CountryUpdates(logbook, library.countryFile, report);
  const held = new HeldList(dataDir, report);
  logbook.on('chosen', () => {
    for (const radio of radios) radio.suit(logbook.log.rules.contest);
    rememberNow();
  });
  return {
    settings,
    radios,
    library,
    logbook,
    countryUpdates,
    held,
    routes: logRoutes({ logbook, library, held }),
    close(): void {
      rememberNow();
      held.close();
      logbook.close();
    },
  };
}
