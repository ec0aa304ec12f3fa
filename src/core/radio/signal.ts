import { isWsjtxMode } from '../log/mode.ts';
import type { RadioSettings } from '../settings/settings.ts';
import { isPsk } from './abilities.ts';
import { isUpperSideband, rigModeOf } from './rig-mode.ts';
import { centreHzOf, transmitMarkHz } from './tones.ts';

/** The frequency to log: in split, the one that we send on. WSJT-X's split only keeps its tone clean. */
export function signalHz(radio: RadioSettings): number {
  const splitHz = isWsjtxMode(radio.mode) ? null : radio.rig.splitHz;
  return (splitHz ?? radio.hz) + offsetHz(radio);
}

/** Where the station that we are tuned to is. */
export function receivedSignalHz(radio: RadioSettings): number {
  return radio.hz + offsetHz(radio);
}

/** The dial that puts a signal at this frequency under the cursor. */
export function dialHzFor(radio: RadioSettings, wantedSignalHz: number): number {
  return wantedSignalHz - offsetHz(radio);
}

/** The frequency of a signal that is heard at this pitch: its mark in RTTY, or else its carrier. */
export function signalHzOfTone(radio: RadioSettings, toneHz: number): number {
  const isUpper = isTypedAsSignal(radio)
    ? isPsk(radio.mode) || radio.modem.reverse
    : isUpperSideband(rigModeOf(radio));
  return Math.round(radio.hz + (isUpper ? 1 : -1) * (toneHz - toneAtDialHz(radio)));
}

/** The audio offset belongs to AFSK and PSK, and must not follow us into FSK, CW or SSB. */
function offsetHz(radio: RadioSettings): number {
  if (!hasModemTone(radio) || toneAtDialHz(radio) > 0) return 0;
  return Math.round(isUpperSideband(rigModeOf(radio)) ? sentToneHz(radio) : -sentToneHz(radio));
}

/** The pitch of a signal at exactly the dial's frequency: none, where the dial shows a sideband's carrier. */
function toneAtDialHz(radio: RadioSettings): number {
  if (radio.mode === 'CW') return radio.cw.pitchHz;
  if (isTypedAsSignal(radio)) return sentToneHz(radio);
  if (radio.mode !== 'RTTY') return 0;
  const showsMark = radio.rig.afskDialShowsMark || rigModeOf(radio).startsWith('RTTY');
  return showsMark ? radio.modem.homeHz : 0;
}

/** With no radio, and nothing said of its mode, a typed frequency is logged as it is. */
function isTypedAsSignal(radio: RadioSettings): boolean {
  const { kind, rttyMode, pskMode } = radio.rig;
  const setting = radio.mode === 'RTTY' ? rttyMode : pskMode;
  return hasModemTone(radio) && kind === 'none' && setting === 'auto';
}

function hasModemTone({ mode }: RadioSettings): boolean {
  return mode === 'RTTY' || isPsk(mode);
}

function sentToneHz({ mode, modem }: RadioSettings): number {
  const markHz = transmitMarkHz(modem, { running: true, afcOffsetHz: 0 });
  return isPsk(mode) ? centreHzOf({ ...modem, markHz }) : markHz;
}
