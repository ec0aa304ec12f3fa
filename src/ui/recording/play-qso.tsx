import type { ReactNode } from 'react';
import type { Qso } from '../../core/log/qso.ts';
import { replayQso } from './replay-store.ts';

export function PlayQso({ qso }: { qso: Qso }): ReactNode {
  return (
    <button type="button" title="Hear this QSO, and decode it again" onClick={() => replayQso(qso)}>
      Play
    </button>
  );
}
