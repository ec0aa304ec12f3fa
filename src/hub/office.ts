import { EventEmitter } from 'node:events';
import type { Sighting } from '../core/spots/spot.ts';
import { HeldList } from './admission/held-list.ts';
import { StoredHistory } from './history/history-file.ts';
import { Library } from './library/library.ts';
import { Logbook } from './log/logbook.ts';
import { SerialDesk } from './log/serial-desk.ts';
import { SeriesNumbers } from './qtc/series-numbers.ts';
import { Radio } from './radio/radio.ts';
import { LiveSettings, type ReportProblem } from './settings/live-settings.ts';
import { Recordings } from './voice/recordings.ts';

/** The hub's paperwork, with no audio and no transmitter. A command that finds no hub running opens this alone. */
export interface Office {
  readonly dataDir: string;
  readonly settings: LiveSettings;
  readonly radios: readonly Radio[];
  readonly library: Library;
  readonly logbook: Logbook;
  readonly held: HeldList;
  readonly serials: SerialDesk;
  readonly qtcNumbers: SeriesNumbers;
  /** Spots that we found, and those that the stations sharing our log did. */
  readonly sightings: EventEmitter<{ ours: [Sighting]; theirs: [Sighting] }>;
  /** Each may say why this radio must not transmit now. */
  readonly interlocks: Set<(radio: Radio) => string | undefined>;
  readonly history: StoredHistory;
  readonly recordings: Recordings;
  readonly report: ReportProblem;
}

/** The caller must hold the folder's lock. */
export function openOffice(dataDir: string, report: ReportProblem): Office {
  const settings = new LiveSettings(dataDir, report);
  const library = new Library(dataDir);
  const logbook = new Logbook({ dataDir, library, settings, report });
  // Every service follows these two, which Node would take for a leak.
  for (const followed of [settings, logbook]) followed.setMaxListeners(64);
  const radios = settings.current.radios.map((_, index) => new Radio(index, settings));
  logbook.on('chosen', () => radios.forEach((radio) => radio.suit(logbook.log.rules.contest)));
  return {
    dataDir,
    settings,
    radios,
    library,
    logbook,
    held: new HeldList(dataDir, report),
    serials: new SerialDesk(logbook, settings),
    qtcNumbers: new SeriesNumbers(logbook),
    sightings: new EventEmitter(),
    interlocks: new Set(),
    history: new StoredHistory(dataDir),
    recordings: new Recordings(dataDir, report),
    report,
  };
}
