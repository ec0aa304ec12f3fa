import { z } from 'zod';
import { bandOf } from '../log/band.ts';
import { isPsk, isWsjtxMode, modeOf } from '../log/mode.ts';
import type { Modem } from '../settings/modem.ts';
import { tonesMemoryOf } from './band-memory.ts';
import { isInPassband, wsjtxDialHz } from './band-plan.ts';
import { formatKhz } from './dial.ts';
import { afterQsy } from './moves.ts';
import { HIGHEST_TONE_HZ, LOWEST_TONE_HZ, spaceHzOf } from './passband.ts';
import {
  frequenciesOf,
  listenToneHz,
  sendsByTones,
  signalHzOfTone,
  toneHzOfSignal,
} from './signal.ts';
import type { RadioNow } from './state.ts';
import { centreHzOf, markHzAround, withOwnTones } from './tones.ts';

/** Less than this is not worth a word to an operator who turns the dial by hand. */
const LEAST_TURN_HZ = 10;

const hz = z.number().transform(Math.round).refine(bandOf, 'That frequency is in no amateur band.');

/** A station to go to, however it was chosen. */
export const targetSchema = z.object({
  /** His mark or carrier. */
  hz,
  mode: z.string().min(1).max(12).optional(),
  /** Where he listens, if he works split. */
  qsxHz: hz.optional(),
  call: z.string().max(20).optional(),
  /** He was heard calling somebody, and not CQ. */
  isCaller: z.boolean().optional(),
  /** His RTTY, as it was copied. */
  tones: z
    .object({
      shiftHz: z.number().min(23).max(1000),
      reverse: z.boolean(),
      baud: z.number().min(20).max(110),
    })
    .optional(),
});
export type Target = z.infer<typeof targetSchema>;

/** What an operator without radio control has to do by hand. */
export interface Turn {
  readonly toHz: number;
  /** Left out for another band or mode. */
  readonly byHz?: number;
}

/** The radio once we listen and send on him: by the tones if they can, and otherwise by the dial. */
export function afterGoingTo(from: RadioNow, to: Target, isControlled: boolean): RadioNow {
  const mode = to.mode ?? from.mode;
  if (isWsjtxMode(mode)) {
    const isHeard = mode === from.mode && isInPassband(to.hz / 1000, from.hz / 1000);
    return isHeard ? from : afterQsy(from, { hz: wsjtxDialHz(to.hz, mode), mode });
  }
  const isTrim =
    mode === from.mode && Math.abs(to.hz - frequenciesOf(from).listenHz) <= modeOf(mode).nearHz;
  const own = withOwnTones(from);
  const base = isTrim && !to.tones ? withOwnTones({ ...from, ownTones: null }) : own;
  const modem = { ...base.modem, ...to.tones };
  // To tune him in better is not to stop sending where he listens.
  const keptQsxHz = isTrim && from.rig.splitHz !== null ? frequenciesOf(from).sendHz : undefined;
  const target = { ...to, mode, qsxHz: to.qsxHz ?? keptQsxHz };
  if (!modeOf(mode).isPrinted) return onHim(from, target, modem);
  const there = onHim(from, target, tonesOf(from, target, modem, isControlled) ?? homeTones(modem));
  const { shiftHz, reverse, baud } = own.modem;
  const isOwn = modem.shiftHz === shiftHz && modem.reverse === reverse && modem.baud === baud;
  return { ...there, ownTones: isOwn || mode !== from.mode ? null : { shiftHz, reverse, baud } };
}

/** The same by the dial alone, which brings him to the usual tones. */
export function afterAligning(from: RadioNow, signalHz: number): RadioNow {
  const { modem } = withOwnTones({ ...from, ownTones: null });
  return { ...onHim(from, { hz: signalHz }, homeTones(modem)), ownTones: from.ownTones };
}

/** The dial follows from the tones, and stays where it is if they are his. */
function onHim(from: RadioNow, to: Target, modem: Modem): RadioNow {
  const tuned = { ...from, modem, ownTones: null, runTones: null, rig: { ...from.rig, ritHz: 0 } };
  const sendingOn = (signalHz: number): RadioNow =>
    afterQsy(tuned, { signalHz, splitHz: to.qsxHz, mode: to.mode });
  // With FSK our mark lies on the space of a station that is upside down.
  return {
    ...sendingOn(2 * to.hz - frequenciesOf(sendingOn(to.hz)).listenHz),
    lastToneHz: tonesMemoryOf(withOwnTones(from)),
  };
}

/** The decoder alone goes to this signal, and we send where we did. */
export function afterListeningTo(from: RadioNow, signalHz: number): RadioNow {
  const { mode, modem } = from;
  if (!modeOf(mode).isPrinted) return from;
  const markHz = Math.round(modem.markHz + toneHzOfSignal(from, signalHz) - listenToneHz(from));
  const held = modem.net && sendsByTones(from) && { net: false, lockedMarkHz: modem.markHz };
  const runTones = from.runTones ?? { markHz: modem.markHz, net: modem.net };
  return { ...from, runTones, modem: { ...modem, ...held, markHz } };
}

/** Other tones, with the radio's knob where it is. Where `hz` stands for our signal, it moves with them. */
export function afterNewTones(from: RadioNow, change: Partial<Modem>): RadioNow {
  const there = { ...from, modem: { ...from.modem, ...change } };
  const toneHz = listenToneHz(there);
  return { ...there, hz: from.hz + signalHzOfTone(from, toneHz) - signalHzOfTone(there, toneHz) };
}

export function turnBetween(from: RadioNow, there: RadioNow): Turn | undefined {
  if (there.mode !== from.mode || bandOf(there.hz) !== bandOf(from.hz)) {
    const staysInAudio = modeOf(from.mode).isPrinted && knobHz(from, there) === 0;
    return staysInAudio ? undefined : { toHz: there.hz };
  }
  // Rev is all that we know of an unknown radio's sideband, so either side may have it right.
  const [byHz = 0] = [knobHz(from, there), -knobHz(there, from)].sort((a, b) => a * a - b * b);
  return Math.abs(byHz) < LEAST_TURN_HZ ? undefined : { toHz: there.hz, byHz };
}

export function describeTurn({ toHz, byHz }: Turn): string {
  if (byHz === undefined) return `Tune the radio to ${formatKhz(toHz)}`;
  return `Turn the dial ${byHz > 0 ? 'up' : 'down'} ${formatKhz(Math.abs(byHz))} kHz`;
}

function knobHz(from: RadioNow, there: RadioNow): number {
  return frequenciesOf(there).listenHz - signalHzOfTone(from, listenToneHz(there));
}

function withMark(modem: Modem, markHz: number): Modem {
  return { ...modem, markHz, lockedMarkHz: markHz };
}

function homeTones(modem: Modem): Modem {
  return withMark(modem, markHzAround(modem.homeHz + modem.shiftHz / 2, modem));
}

/** The modem on his tones as they are heard now, if we can send on them. */
function tonesOf(
  from: RadioNow,
  to: Target & { mode: string },
  modem: Modem,
  isControlled: boolean,
): Modem | undefined {
  if (!modeOf(from.mode).isPrinted || to.qsxHz || !sendsByTones({ ...from, mode: to.mode }))
    return undefined;
  const toneHz = toneHzOfSignal({ ...from, rig: { ...from.rig, ritHz: 0 } }, to.hz);
  const toCentreHz = centreHzOf(modem) - modem.markHz;
  const his = withMark(modem, Math.round(isPsk(to.mode) ? toneHz - toCentreHz : toneHz));
  // Whatever is heard at all is better than a dial that we cannot turn.
  const [lowHz, highHz] = isControlled
    ? [modem.filterLowHz, modem.filterHighHz]
    : [LOWEST_TONE_HZ, HIGHEST_TONE_HZ];
  const fits = [his.markHz, spaceHzOf(his)].every((each) => each >= lowHz && each <= highHz);
  return fits ? his : undefined;
}
