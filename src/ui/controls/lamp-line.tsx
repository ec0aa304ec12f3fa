import type { ReactNode } from 'react';
import { useHub } from '../hub/state.ts';

/** A lamp of the top bar, with its reason spelled out. */
export function LampLine({ name }: { name: string }): ReactNode {
  const lamp = useHub((state) => state.lamps[name]);
  return (
    <output className={`lamp lamp-line ${lamp?.state ?? 'off'}`} aria-label={`${name} status`}>
      {name}: {lamp?.why ?? 'switched off.'}
    </output>
  );
}
