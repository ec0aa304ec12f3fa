import type { ReactNode } from 'react';
import type { PageLog } from '../hub/state.ts';
import { BroadcastSettings } from './broadcast-settings.tsx';
import { ScoreboardSettings } from './scoreboard-settings.tsx';

export function OutwardTab({ log }: { log: PageLog }): ReactNode {
  return (
    <>
      <BroadcastSettings />
      <ScoreboardSettings call={log.scored.rules.station.call} />
    </>
  );
}
