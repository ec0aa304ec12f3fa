import type { ReactNode } from 'react';
import type { ReceiverState } from '../../api/receiver-state.ts';
import { useHub } from '../hub/state.ts';
import { usePicture } from './use-picture.ts';

export function CrossScope(): ReactNode {
  const canvas = usePicture('scope');
  return (
    <canvas
      ref={canvas}
      className="scope"
      width={160}
      height={160}
      aria-label="Tuning indicator"
      title="In tune, mark and space make an upright cross"
    />
  );
}

export function PhaseScope(): ReactNode {
  const { phasesDegrees = [] }: ReceiverState = useHub((state) => state.receiver);
  const rays = phasesDegrees.map((degrees) => {
    const radians = (degrees * Math.PI) / 180;
    return `M0 0L${Math.sin(radians).toFixed(2)} ${(-Math.cos(radians)).toFixed(2)}`;
  });
  return (
    <svg className="scope phases" viewBox="-1.15 -1.15 2.3 2.3" aria-label="Phase display">
      <title>A clean signal in tune makes one upright line</title>
      <circle r={1} />
      <path d={rays.join('')} />
    </svg>
  );
}

export function SpeedHeard(): ReactNode {
  const { signal, wpm }: ReceiverState = useHub((state) => state.receiver);
  return (
    <figure className={`scope speed-heard${signal ? ' live' : ''}`} aria-label="Speed heard">
      <strong>{wpm ?? '–'}</strong> WPM heard
    </figure>
  );
}
