import { type SoundDevice, type SoundSystem, speakersIdOf } from '../../core/radio/sound-cards.ts';
import { radioStore } from '../hub/per-radio.ts';
import { radioOf, useHub } from '../hub/state.ts';

export const RADIO_IS_DEFAULT =
  'The radio’s sound card is also the computer’s default output, so system sounds can go on the air. ' +
  'Make the speakers the default in the computer’s sound settings.';

export interface SoundState {
  readonly leaseHeld: boolean;
  readonly devices: readonly SoundDevice[];
  /** The input is open for its level, though no log is. */
  readonly metering: boolean;
  /** Off at every start: the default output may be wired to a radio with VOX. */
  readonly listening: boolean;
}

export const useSound = radioStore<SoundState>(() => ({
  leaseHeld: false,
  devices: [],
  metering: false,
  listening: false,
}));

export function useSoundSystem(): SoundSystem {
  return {
    devices: useSound((state) => state.devices),
    settings: useHub((state) => state.settings),
  };
}

export function useSpeakersId(): string | undefined {
  const speakers = useHub((state) => radioOf(state).sound.speakers);
  return speakersIdOf(speakers, useSoundSystem());
}
