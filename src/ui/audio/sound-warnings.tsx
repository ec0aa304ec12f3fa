import type { ReactNode } from 'react';
import { isDefaultOutput } from '../../core/radio/sound-cards.ts';
import { radioOf, useHub } from '../hub/state.ts';
import { RADIO_IS_DEFAULT, useSoundSystem } from './sound-card.ts';

/** What the computer's own sound settings would do to the signal. */
export function SoundWarnings(): ReactNode {
  const output = useHub((state) => radioOf(state).sound.output);
  const isDefault = isDefaultOutput(output, useSoundSystem());
  return isDefault && <p className="warning">{RADIO_IS_DEFAULT}</p>;
}
