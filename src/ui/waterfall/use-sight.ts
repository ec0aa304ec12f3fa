import { useEffect, useEffectEvent } from 'react';
import { soundCardAt } from '../audio/sound-card.ts';
import type { Sight } from '../audio/threads.ts';
import { useRadio } from '../hub/per-radio.ts';

/** About 16 times a second: too often for React, so the listener draws by itself. */
export function useSight(listener: (sight: Sight) => void): void {
  const onSight = useEffectEvent(listener);
  const soundCard = soundCardAt(useRadio());
  useEffect(() => {
    const see = (sight: Sight): void => onSight(sight);
    soundCard.sightListeners.add(see);
    return () => void soundCard.sightListeners.delete(see);
  }, [soundCard]);
}
