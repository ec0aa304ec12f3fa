import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { roundAt } from '../../core/contest/calendar.ts';
import type { Worth } from '../../core/contest/score-sheet.ts';
import { bandNamed } from '../../core/log/band.ts';
import { isShown } from '../../core/spots/filters.ts';
import type { Spot } from '../../core/spots/spot.ts';
import { useClockMs } from '../controls/use-clock.ts';
import { type Lookups, lookupsOf, sourcesOf } from '../hub/lookups.ts';
import { type HubState, type PageLog, useHub } from '../hub/state.ts';
import { useSpots } from './spot-store.ts';

const MINUTE_MS = 60_000;

/** The band that the radio is on, as the operator's filters leave it. */
export interface BandView {
  /** Highest first. */
  readonly spots: readonly Spot[];
  readonly hidden: number;
  readonly worthOf: (spot: Spot) => Worth;
}

/** Each spot is weighed once for each state of the log, and only when somebody asks. */
function weigher(log: PageLog, sources: ReturnType<typeof sourcesOf>): BandView['worthOf'] {
  const byMode = new Map<string, Lookups>();
  const worths = new WeakMap<Spot, Worth>();
  return (spot) => {
    const { call, mode } = spot;
    if (!byMode.has(mode)) byMode.set(mode, lookupsOf(log, { ...sources, mode }));
    if (!worths.has(spot)) worths.set(spot, byMode.get(mode)!.worth(call));
    return worths.get(spot)!;
  };
}

function viewOf(
  all: readonly Spot[],
  log: PageLog,
  { band, mode }: { band: string; mode: string },
  o: { settings: HubState['settings']['spots']; worthOf: BandView['worthOf'] },
): BandView {
  const { lowHz = 0, highHz = 0 } = bandNamed(band) ?? {};
  const onBand = all.filter(({ hz }) => hz >= lowHz && hz <= highHz);
  const viewpoint = { ...o, mode, contestModes: log.scored.rules.edition.modes };
  const spots = onBand.filter((spot) => isShown(spot, viewpoint)).sort((a, b) => b.hz - a.hz);
  return { spots, hidden: onBand.length - spots.length, worthOf: o.worthOf };
}

/** For a key, which works with the band map closed too. */
export function bandViewNow(): BandView | undefined {
  const state = useHub.getState();
  const { log, settings } = state;
  if (!log) return undefined;
  const sources = sourcesOf(state);
  const worthOf = weigher(log, sources);
  return viewOf(useSpots.getState().spots, log, sources, { settings: settings.spots, worthOf });
}

export function useBandView(log: PageLog): BandView {
  const all = useSpots((state) => state.spots);
  const sources = useHub(useShallow(sourcesOf));
  const settings = useHub((state) => state.settings.spots);
  const minuteMs = useClockMs(MINUTE_MS);
  // A new round makes dupes workable again, with no change to the log.
  const { rounds } = log.scored.rules.edition;
  const round = rounds && roundAt(log.scored.rules.edition, minuteMs);
  const weighed = useMemo(() => ({ worthOf: weigher(log, sources), round }), [log, sources, round]);
  return useMemo(
    () => viewOf(all, log, sources, { settings, worthOf: weighed.worthOf }),
    [all, log, sources, settings, weighed],
  );
}
