import { isWsjtxMode } from '../../core/log/mode.ts';
import { isInPassband, wsjtxDialHz } from '../../core/radio/band-plan.ts';
import type { Spot } from '../../core/spots/spot.ts';
import type { Position } from '../radio/position.ts';
import { Refusal } from '../refusal.ts';

/** Goes there in S&P. Before the first CQ, where we were in Run is the frequency to come back to. */
export function jumpToSpot(
  position: Position,
  { hz, mode, qsxHz }: Pick<Spot, 'hz' | 'mode' | 'qsxHz'>,
): void {
  const { desk, radio } = position;
  const from = radio.current;
  // The rest of a CQ must not land on the spotted station.
  position.stop();
  if (desk.state.running && desk.state.runHz === undefined) desk.runHere();
  desk.change({ running: false });
  if (!isWsjtxMode(mode)) radio.qsy({ signalHz: hz, splitHz: qsxHz, mode });
  else if (mode !== from.mode || !isInPassband(hz / 1000, from.hz / 1000))
    radio.qsy({ hz: wsjtxDialHz(hz, mode), mode });
}

export function returnToRun(position: Position): void {
  const { desk, radio } = position;
  const { runHz, runMode } = desk.state;
  if (runHz === undefined)
    throw new Refusal('There is no run frequency yet. It is where you last called CQ.');
  if (runHz !== radio.current.hz) position.stop();
  radio.qsy({ hz: runHz, mode: runMode });
  desk.change({ running: true });
}
