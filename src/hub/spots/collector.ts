import type { ClusterSpot } from '../../bridges/cluster/codec.ts';
import { homeCall, isLoggableCall } from '../../core/callsign/shape.ts';
import { barredBecause } from '../../core/contest/assistance.ts';
import type { Rules } from '../../core/contest/rules.ts';
import { bandOf } from '../../core/log/band.ts';
import type { LogUpdate } from '../../core/log/change.ts';
import { isWsjtxMode } from '../../core/log/mode.ts';
import { isBandEdge, likelyMode } from '../../core/radio/band-plan.ts';
import { frequenciesOf } from '../../core/radio/signal.ts';
import { SpotBoard } from '../../core/spots/board.ts';
import { isWanted, lifeMs } from '../../core/spots/filters.ts';
import { isOutside, type Sighting, toleranceHz } from '../../core/spots/spot.ts';
import type { Office } from '../office.ts';
import type { Position } from '../radio/position.ts';

/** An older QSO is being edited or imported, and says nothing of who is on the air. */
const JUST_LOGGED_MS = 10_000;

/** Fills the board from every source, and keeps off it what is stale, filtered or barred. */
export class Collector {
  readonly board = new SpotBoard();
  readonly #office: Office;
  readonly #positions: readonly Position[];

  constructor(office: Office, positions: readonly Position[]) {
    this.#office = office;
    this.#positions = positions;
    for (const position of positions) {
      position.on('heard', ({ call, hz, mode, source }) => {
        const isOurs = homeCall(call) === homeCall(this.#rules?.station.call ?? '');
        if (!isOurs) this.addOwn({ call, hz, mode, source: 'heard', by: source });
      });
    }
    office.sightings.on(
      'theirs',
      (sighting) => this.#belongs(sighting) && this.board.add(sighting),
    );
    office.logbook
      .on('updated', (update, origin) => origin === 'here' && this.#addPounced(update))
      .on('switched', () => this.board.removeWhere(() => true))
      .on('rescored', () => this.sweep());
  }

  addOwn(found: Omit<Sighting, 'timeMs' | 'comment'> & { comment?: string | undefined }): void {
    const { call, hz, comment = '' } = found;
    if (isLoggableCall(call) && bandOf(hz))
      this.#add({ ...found, hz: Math.round(hz), comment, timeMs: Date.now() });
  }

  addOutside({ spotter, bySkimmer, isBeacon, listedMs, mode, ...spot }: ClusterSpot): void {
    if (isBeacon || isBandEdge(spot.hz)) return;
    const sighting: Sighting = {
      ...spot,
      mode: mode ?? likelyMode(spot.hz, this.#rules?.edition.modes ?? [], spot.qsxHz),
      source: bySkimmer ? 'skimmer' : 'cluster',
      by: spotter,
      timeMs: Math.min(listedMs ?? Infinity, Date.now()),
    };
    if (this.#belongs(sighting)) this.#add(sighting);
  }

  sweep(): void {
    this.board.removeWhere((spot) => !this.#belongs(spot));
  }

  #add(sighting: Sighting): void {
    this.board.add(sighting);
    this.#office.sightings.emit('ours', sighting);
  }

  get #rules(): Rules | undefined {
    const { logbook } = this.#office;
    return logbook.isOpen ? logbook.log.rules : undefined;
  }

  #belongs(spot: Sighting): boolean {
    const { settings, library } = this.#office;
    const { spots } = settings.current;
    const rules = this.#rules;
    if (Date.now() - spot.timeMs >= lifeMs(spot, spots)) return false;
    if (rules && isOutside(spot) && barredBecause(rules, 'spots')) return false;
    return isWanted(spot, spots, rules?.countries ?? library.countries());
  }

  /** A station that we called stays where it is. One that called us does not. */
  #addPounced({ qsos }: LogUpdate): void {
    for (const { call, hz, mode, time } of qsos) {
      if (Math.abs(Date.now() - Date.parse(time)) > JUST_LOGGED_MS || isWsjtxMode(mode)) continue;
      const pouncer = this.#positions.find(
        ({ desk, radio }) =>
          !desk.state.running && Math.abs(radio.signalHz - hz) <= toleranceHz(mode),
      );
      if (!pouncer) continue;
      // In split, the log has our frequency and not his.
      const hisHz = hz - pouncer.radio.signalHz + frequenciesOf(pouncer.radio.current).listenHz;
      this.addOwn({ call, hz: hisHz, mode, source: 'worked', by: '' });
    }
  }
}
