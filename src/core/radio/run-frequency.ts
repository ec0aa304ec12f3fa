import { bandOf } from '../log/band.ts';
import { modeOf } from '../log/mode.ts';
import { isSameBandAndMode } from './band-memory.ts';
import { afterQsy } from './moves.ts';
import { type Frequencies, frequenciesOf } from './signal.ts';
import type { Place, RadioNow, RadioState } from './state.ts';

/** Everything that decides where we listen and send. */
export function placeOf({ hz, mode, rig, modem }: RadioNow): Place {
  const { markHz, lockedMarkHz, shiftHz, reverse, baud, net } = modem;
  const tones = modeOf(mode).isPrinted
    ? { markHz, lockedMarkHz, shiftHz, reverse, baud, net }
    : null;
  return { hz, mode, splitHz: rig.splitHz, rigMode: rig.mode, tones };
}

export function afterReturnTo(
  from: RadioNow,
  { hz, mode, splitHz, rigMode, tones }: Place,
): RadioNow {
  const there = afterQsy(from, { hz, mode, splitHz: splitHz ?? undefined, split: false });
  return {
    ...there,
    modem: { ...there.modem, ...tones },
    rig: { ...there.rig, mode: rigMode ?? there.rig.mode, ritHz: 0 },
  };
}

/** Where we last called CQ on this band, in this mode. */
export function runOnThisBand(radio: RadioNow): Place | undefined {
  return [radio.run, ...radio.earlierRuns].find(
    (run): run is Place => run !== null && isSameBandAndMode(run, radio),
  );
}

/** Every key asks several times, and the radio has seldom changed between. */
const runFrequencies = new WeakMap<RadioNow, Frequencies | undefined>();

function frequenciesOfRun(radio: RadioNow): Frequencies | undefined {
  if (!runFrequencies.has(radio)) {
    const run = runOnThisBand(radio);
    runFrequencies.set(
      radio,
      run && bandOf(run.hz) ? frequenciesOf(afterReturnTo(radio, run)) : undefined,
    );
  }
  return runFrequencies.get(radio);
}

/** The frequency of our signal there. */
export function runHzOf(radio: RadioNow): number | undefined {
  return frequenciesOfRun(radio)?.sendHz;
}

/** Where we listen on this band's run frequency, and whether we are there now. */
export function runSeenFrom(radio: RadioNow): { listenHz: number; isHere: boolean } | undefined {
  const run = frequenciesOfRun(radio);
  return run && { listenHz: run.listenHz, isHere: isNear(radio, run.sendHz) };
}

export function isOnRunFrequency(radio: RadioNow): boolean {
  return isNear(radio, runHzOf(radio));
}

/** The station that we last went to on this band, while we are still on his frequency. Empty if we had no call for him. */
export function stationVisited(radio: RadioNow): string | undefined {
  return radio.visits.find((visit) => isSameBandAndMode(visit, radio) && isNear(radio, visit.hz))
    ?.call;
}

/** What the radio remembers after a CQ here. */
export function withRunHere(radio: RadioNow): Pick<RadioState, 'run' | 'earlierRuns' | 'visits'> {
  const elsewhere = (place: Pick<Place, 'hz' | 'mode'>): boolean =>
    !isSameBandAndMode(place, radio);
  return {
    run: placeOf(radio),
    earlierRuns: [...(radio.run ? [radio.run] : []), ...radio.earlierRuns].filter(elsewhere),
    visits: radio.visits.filter(elsewhere),
  };
}

export function withVisitHere(radio: RadioNow, call: string | undefined): RadioState['visits'] {
  const others = radio.visits.filter((visit) => !isSameBandAndMode(visit, radio));
  const { sendHz: hz } = frequenciesOf(radio);
  return call !== undefined ? [...others, { call, hz, mode: radio.mode }] : others;
}

function isNear(radio: RadioNow, hz: number | undefined): boolean {
  return (
    hz !== undefined && Math.abs(frequenciesOf(radio).sendHz - hz) <= modeOf(radio.mode).nearHz
  );
}
