import { isPsk, isWsjtxMode, modeOf } from '../log/mode.ts';
import { isUpperSideband, rigModeOf } from './rig-mode.ts';
import type { RadioNow } from './state.ts';
import { centreHzOf, transmitMarkHz } from './tones.ts';

/** On the air: the mark in RTTY, and otherwise the carrier. */
export interface Frequencies {
  /** Of the station that we are tuned to. */
  readonly listenHz: number;
  /** Of our own signal, which is the one that is logged. */
  readonly sendHz: number;
}

/** WSJT-X's split only keeps its tone clean. */
export function frequenciesOf(radio: RadioNow): Frequencies {
  const splitHz = isWsjtxMode(radio.mode) ? null : radio.rig.splitHz;
  const toneHz = offsetHz(radio);
  return { listenHz: radio.hz + toneHz, sendHz: (splitHz ?? radio.hz) + toneHz };
}

/** The dial that puts a signal at this frequency under the cursor. */
export function dialHzFor(radio: RadioNow, wantedSignalHz: number): number {
  return wantedSignalHz - offsetHz(radio);
}

/** The frequency of a signal that is heard at this pitch: its mark in RTTY, or else its carrier. */
export function signalHzOfTone(radio: RadioNow, toneHz: number): number {
  const isUpper = isTypedAsSignal(radio)
    ? isPsk(radio.mode) || radio.modem.reverse
    : isUpperSideband(rigModeOf(radio));
  return Math.round(radio.hz + (isUpper ? 1 : -1) * (toneHz - toneAtDialHz(radio)));
}

/** The audio offset belongs to AFSK and PSK, and must not follow us into FSK, CW or SSB. */
function offsetHz(radio: RadioNow): number {
  if (!modeOf(radio.mode).isPrinted || toneAtDialHz(radio) > 0) return 0;
  return Math.round(isUpperSideband(rigModeOf(radio)) ? sentToneHz(radio) : -sentToneHz(radio));
}

/** The pitch of a signal at exactly the dial's frequency: none, where the dial shows a sideband's carrier. */
function toneAtDialHz(radio: RadioNow): number {
  if (radio.mode === 'CW') return radio.cw.pitchHz;
  if (isTypedAsSignal(radio)) return sentToneHz(radio);
  if (radio.mode !== 'RTTY') return 0;
  const showsMark = radio.rig.afskDialShowsMark || rigModeOf(radio).startsWith('RTTY');
  return showsMark ? radio.modem.homeHz : 0;
}

/** With no radio, and nothing said of its mode, a typed frequency is logged as it is. */
function isTypedAsSignal(radio: RadioNow): boolean {
  const { kind, rttyMode, pskMode } = radio.rig;
  const setting = radio.mode === 'RTTY' ? rttyMode : pskMode;
  return modeOf(radio.mode).isPrinted && kind === 'none' && setting === 'auto';
}

function sentToneHz({ mode, modem }: RadioNow): number {
  const markHz = transmitMarkHz(modem, { running: true, afcOffsetHz: 0 });
  return isPsk(mode) ? centreHzOf({ ...modem, markHz }) : markHz;
}
