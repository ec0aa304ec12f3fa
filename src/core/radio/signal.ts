import { isPsk, isWsjtxMode, modeOf } from '../log/mode.ts';
import { AUDIO_SENDERS, isUpperSideband, rigModeOf } from './rig-mode.ts';
import type { RadioNow } from './state.ts';
import { centreHzOf, resetTones, transmitMarkHz } from './tones.ts';

/** On the air: the mark in RTTY, and otherwise the carrier. */
export interface Frequencies {
  /** Of the station that we are tuned to. */
  readonly listenHz: number;
  /** Of our own signal, which is the one that is logged. */
  readonly sendHz: number;
}

/** `afcHz` is how far AFC has taken our tones. WSJT-X's split only keeps its tone clean. */
export function frequenciesOf(radio: RadioNow, afcHz = 0): Frequencies {
  const splitHz = isWsjtxMode(radio.mode) ? null : radio.rig.splitHz;
  return {
    listenHz: signalHzOfTone(radio, listenToneHz(radio)),
    sendHz: (splitHz ?? radio.hz) + fromDialHz(radio, sentToneHz(radio, afcHz)),
  };
}

/** The dial that puts our own signal on this frequency. */
export function dialHzFor(radio: RadioNow, wantedSignalHz: number): number {
  return wantedSignalHz - fromDialHz(radio, sentToneHz(radio));
}

/** The frequency of a signal that is heard at this pitch: its mark in RTTY, or else its carrier. */
export function signalHzOfTone(radio: RadioNow, toneHz: number): number {
  return radio.hz + radio.rig.ritHz + fromDialHz(radio, toneHz);
}

/** The pitch at which a signal is heard. It may lie far outside the passband. */
export function toneHzOfSignal(radio: RadioNow, signalHz: number): number {
  return toneAtDialHz(radio) + tonesRise(radio) * (signalHz - radio.hz - radio.rig.ritHz);
}

/** In AFSK and PSK. With FSK, CW and speech only the dial moves our signal. */
export function sendsByTones(radio: RadioNow): boolean {
  if (radio.mode !== 'RTTY') return isPsk(radio.mode);
  return AUDIO_SENDERS.includes(radio.rttySender) && !rigModeOf(radio).startsWith('RTTY');
}

export function listenToneHz(radio: RadioNow): number {
  return toneOf(radio, radio.modem.markHz);
}

function sentToneHz(radio: RadioNow, afcHz = 0): number {
  if (radio.mode === 'RTTY' && !sendsByTones(radio)) return homeMarkHz(radio);
  return toneOf(radio, transmitMarkHz(radio.modem, afcHz));
}

/** The modem's tones belong to RTTY and PSK, and must not follow us into CW or SSB. */
function toneOf({ mode, modem, cw }: RadioNow, markHz: number): number {
  if (!modeOf(mode).isPrinted) return mode === 'CW' ? cw.pitchHz : 0;
  return isPsk(mode) ? centreHzOf({ ...modem, markHz }) : markHz;
}

function fromDialHz(radio: RadioNow, toneHz: number): number {
  return Math.round(tonesRise(radio) * (toneHz - toneAtDialHz(radio)));
}

function tonesRise(radio: RadioNow): 1 | -1 {
  const isUpper = isTypedAsSignal(radio)
    ? isPsk(radio.mode) || radio.modem.reverse
    : isUpperSideband(rigModeOf(radio));
  return isUpper ? 1 : -1;
}

/** The pitch of a signal at exactly the dial's frequency: none, where the dial shows a sideband's carrier. */
function toneAtDialHz(radio: RadioNow): number {
  if (radio.mode === 'CW' || isTypedAsSignal(radio)) return sentToneHz(radio);
  if (radio.mode !== 'RTTY') return 0;
  const showsMark = radio.rig.afskDialShowsMark || rigModeOf(radio).startsWith('RTTY');
  return showsMark ? homeMarkHz(radio) : 0;
}

function homeMarkHz(radio: RadioNow): number {
  return resetTones({ ...radio.modem, reverse: tonesRise(radio) > 0 }).markHz;
}

/** With no radio, and nothing said of its mode, a typed frequency is logged as it is. */
function isTypedAsSignal(radio: RadioNow): boolean {
  const { kind, rttyMode, pskMode } = radio.rig;
  const setting = radio.mode === 'RTTY' ? rttyMode : pskMode;
  return modeOf(radio.mode).isPrinted && kind === 'none' && setting === 'auto';
}
