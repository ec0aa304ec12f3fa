import { bandOf } from '../log/band.ts';
import { isPsk, isWsjtxMode, modeClassOf } from '../log/mode.ts';
import { AUDIO_RIG_MODES, CW_RIG_MODES, FSK_RIG_MODES, type RigMode } from '../settings/rig.ts';
import type { RadioNow } from './state.ts';

export const AUDIO_SENDERS: readonly string[] = ['afsk', 'fldigi', 'mmtty'];

/** The radio's modes in which a QSO of this mode can be made. */
export function carriersOf(mode: string): readonly RigMode[] {
  if (mode === 'CW') return CW_RIG_MODES;
  if (mode === 'AM' || mode === 'FM') return [mode];
  if (mode === 'RTTY') return [...FSK_RIG_MODES, ...AUDIO_RIG_MODES];
  if (modeClassOf(mode) === 'PHONE') return ['LSB', 'USB'];
  return isWsjtxMode(mode) ? ['PKTUSB', 'USB'] : AUDIO_RIG_MODES;
}

/** What we put the radio in for its QSO mode. */
export function usualRigMode({ mode, hz, rig, rttySender }: RadioNow): RigMode {
  if (mode === 'CW') return rig.cwMode;
  if (mode === 'AM' || mode === 'FM') return mode;
  if (modeClassOf(mode) === 'PHONE') return hz < 10e6 && bandOf(hz) !== '60m' ? 'LSB' : 'USB';
  if (mode === 'RTTY') {
    if (rig.rttyMode !== 'auto') return rig.rttyMode;
    return AUDIO_SENDERS.includes(rttySender) ? 'PKTLSB' : 'RTTY';
  }
  if (rig.pskMode === 'auto') return 'PKTUSB';
  if (isPsk(mode)) return rig.pskMode;
  return rig.pskMode.startsWith('PKT') ? 'PKTUSB' : 'USB';
}

/** What the radio is in, as far as we know. */
export function rigModeOf(radio: RadioNow): RigMode {
  const { mode, kind } = radio.rig;
  // With no radio to ask, only a typed USB or LSB is known better than the settings know it.
  const isKnown = mode !== null && (kind !== 'none' || radio.mode === 'SSB');
  return isKnown && carriersOf(radio.mode).includes(mode) ? mode : usualRigMode(radio);
}

/** A higher tone is a higher frequency. Radios receive FSK on the lower sideband. */
export function isUpperSideband(mode: RigMode): boolean {
  return ['USB', 'PKTUSB', 'RTTYR', 'CW'].includes(mode);
}
