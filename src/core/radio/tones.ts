import type { Tuning } from '../copy/text-engine.ts';
import type { Modem } from '../settings/modem.ts';
import { HIGHEST_TONE_HZ, LOWEST_TONE_HZ, spaceHzOf, type TonePair } from './passband.ts';
import type { RadioState } from './state.ts';

export function centreHzOf(tones: TonePair): number {
  return (tones.markHz + spaceHzOf(tones)) / 2;
}

/** The mark tone that puts the pair around this centre, kept inside the passband. */
export function markHzAround(
  centreHz: number,
  { shiftHz, reverse }: Omit<TonePair, 'markHz'>,
): number {
  const half = shiftHz / 2;
  const centre = Math.min(Math.max(centreHz, LOWEST_TONE_HZ + half), HIGHEST_TONE_HZ - half);
  return reverse ? Math.floor(centre + half) : Math.ceil(centre - half);
}

/** The same two tones with mark and space swapped, for sending too. */
export function reversed(modem: Modem): Partial<Modem> {
  return {
    reverse: !modem.reverse,
    markHz: spaceHzOf(modem),
    lockedMarkHz: spaceHzOf({ ...modem, markHz: modem.lockedMarkHz }),
  };
}

/** 170 Hz shift at the usual place in the passband. The speed and the sideband stay. */
export function resetTones({
  homeHz,
  reverse,
}: Modem): Pick<Modem, 'shiftHz' | 'markHz' | 'lockedMarkHz'> {
  const shiftHz = 170;
  const markHz = markHzAround(homeHz + shiftHz / 2, { shiftHz, reverse });
  return { shiftHz, markHz, lockedMarkHz: markHz };
}

type Borrowed = Pick<RadioState, 'ownTones' | 'runTones'> & { readonly modem: Modem };

/** Undoes what was set for one station. The pair stays where it is. */
export function withOwnTones<Radio extends Borrowed>(radio: Radio): Radio {
  const { ownTones, runTones } = radio;
  if (!ownTones && !runTones) return radio;
  const modem = { ...radio.modem, ...runTones };
  const markHz = ownTones && markHzAround(centreHzOf(modem), ownTones);
  const own = markHz && { ...ownTones, markHz, lockedMarkHz: markHz };
  return { ...radio, modem: { ...modem, ...own }, ownTones: null, runTones: null };
}

export function transmitMarkHz({ net, markHz, lockedMarkHz }: Modem, afcHz = 0): number {
  return net ? markHz + afcHz : lockedMarkHz;
}

export function tuningOf(modem: Modem, mode: string): Tuning {
  const { markHz, baud, afc, net, squelch, unshiftOnSpace } = modem;
  return { mode, markHz, spaceHz: spaceHzOf(modem), baud, afc, net, squelch, unshiftOnSpace };
}

/** The modem's settings after another program reported a change of its own. */
export function retunedModem(modem: Modem, change: Partial<Tuning>): Partial<Modem> {
  const { mode: _, spaceHz, ...rest } = change;
  if (spaceHz === undefined) return rest;
  const markHz = change.markHz ?? modem.markHz;
  return { ...rest, shiftHz: Math.abs(spaceHz - markHz), reverse: spaceHz < markHz };
}
