import type { ReactNode } from 'react';
import { barredBecause } from '../../core/contest/assistance.ts';
import type { PageLog } from '../hub/state.ts';
import { ClusterConsole } from './cluster-console.tsx';
import { NodeList } from './node-list.tsx';
import { SpotFilters } from './spot-filters.tsx';
import './spots.css';

export function ClusterTab({ log }: { log: PageLog }): ReactNode {
  const { rules } = log.scored;
  const barred = barredBecause(rules, 'spots');
  return (
    <>
      {barred && <p className="warning">{barred}</p>}
      <NodeList call={rules.station.call} />
      <ClusterConsole />
      <SpotFilters />
    </>
  );
}
