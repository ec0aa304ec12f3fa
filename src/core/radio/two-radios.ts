import type { RadioSettings, Settings } from '../settings/settings.ts';
import { RADIOS, type TwoRadiosSettings } from '../settings/two-radios.ts';
import type { VfoName } from './rig.ts';

/** One radio in both ears, or each in its own. */
export type Ears = number | 'both';

export function otherRadio(radio: number): number {
  return 1 - radio;
}

export function hasTwoRadios({ twoRadios }: Settings): boolean {
  return twoRadios.setup !== 'off';
}

export function radiosInUse(settings: Settings): readonly number[] {
  return hasTwoRadios(settings) ? RADIOS : [0];
}

/** The name of something that each radio has one of, such as a lamp. */
export function nameAt(name: string, radio: number): string {
  return radio === 0 ? name : `${name} (${radio + 1})`;
}

/** The VFO that stands for this radio, in SO2V. */
export function vfoOf({ twoRadios }: Settings, radio: number): VfoName | undefined {
  if (twoRadios.setup !== 'so2v') return undefined;
  return radio === 0 ? 'A' : 'B';
}

export function earsOf(
  { listen, stereo, listenAwayFromTransmitter }: TwoRadiosSettings,
  { keyboard, sending }: { keyboard: number; sending: number | undefined },
): Ears {
  if (sending !== undefined && listenAwayFromTransmitter) return otherRadio(sending);
  return stereo ? 'both' : { keyboard, first: 0, second: 1 }[listen];
}

const inForce = new WeakMap<Settings, readonly RadioSettings[]>();

/** A radio's settings as they apply beside the other's. The same object for the same settings. */
export function radioInForce(settings: Settings, radio: number): RadioSettings {
  if (!inForce.has(settings)) inForce.set(settings, besideEachOther(settings));
  const found = inForce.get(settings)?.[radio];
  if (!found) throw new RangeError(`There is no radio ${radio + 1}.`);
  return found;
}

function besideEachOther({ radios, twoRadios }: Settings): readonly RadioSettings[] {
  const [first, second] = radios;
  if (!first || !second || twoRadios.setup === 'off') return radios;
  if (twoRadios.setup === 'so2v') return [first, withTransmitterOf(first, second)];
  const sharesOutput = first.sound.output?.name === second.sound.output?.name;
  if (!sharesOutput || twoRadios.otrsp.port.path) return radios;
  // Tones on both channels would reach both radios, and VOX would key them both.
  return [onOneChannel(first, 'left'), onOneChannel(second, 'right')];
}

function onOneChannel(radio: RadioSettings, outputChannel: 'left' | 'right'): RadioSettings {
  if (radio.sound.outputChannel !== 'both') return radio;
  return { ...radio, sound: { ...radio.sound, outputChannel } };
}

function withTransmitterOf(first: RadioSettings, second: RadioSettings): RadioSettings {
  const { rttySender, cwSender, phoneSender, ptt, devices } = first;
  const { input, channel } = second.sound;
  return {
    ...second,
    rttySender,
    cwSender,
    phoneSender,
    ptt,
    devices,
    sound: { ...first.sound, input, channel },
    rig: first.rig,
  };
}
