import type { ReactNode } from 'react';
import { CLUSTER_LAMP } from '../../api/spot-messages.ts';
import { barredBecause } from '../../core/contest/assistance.ts';
import { bandOf } from '../../core/log/band.ts';
import { formatKhz } from '../../core/radio/dial.ts';
import { runHzOf } from '../../core/radio/run-frequency.ts';
import { frequenciesOf } from '../../core/radio/signal.ts';
import { Select } from '../controls/fields.tsx';
import { useHold } from '../controls/use-hold.ts';
import { openDrawer } from '../drawer/drawer-store.ts';
import { act, focusEntry } from '../entry/entry-store.ts';
import { changeSettings } from '../hub/request.ts';
import { type PageLog, radioOf, useHub } from '../hub/state.ts';
import { useBandView } from './band-view.ts';
import { SpotList } from './spot-list.tsx';
import './spots.css';

const SHOWN = [
  ['all', 'All'],
  ['new', 'No dupes'],
  ['mults', 'Mults'],
] as const;

export function BandMap({ log }: { log: PageLog }): ReactNode {
  const view = useBandView(log);
  const hz = useHub((state) => frequenciesOf(radioOf(state)).listenHz);
  const show = useHub((state) => state.settings.spots.show);
  const runHz = useHub((state) => (state.entry.running ? undefined : runHzOf(radioOf(state))));
  const { held, ...pointer } = useHold(view.spots, bandOf(hz));
  const barred = barredBecause(log.scored.rules, 'spots');
  const counts = [
    `${view.spots.length} on ${bandOf(hz)}`,
    view.hidden > 0 && `${view.hidden} hidden`,
  ];

  return (
    <section className="panel band-map" aria-label="Band map">
      <header>
        <h2 className="grow">Band map</h2>
        <Select
          label="Spots shown"
          value={show}
          options={SHOWN}
          onChoose={(chosen) => {
            changeSettings({ spots: { show: chosen } });
            focusEntry();
          }}
        />
      </header>
      {barred && <p className="empty">Outside spots are o{barred.slice(1)}</p>}
      {(held ?? view.spots).length === 0 ? (
        <NoSpots mayConnect={!barred && !log.practice} />
      ) : (
        <div className="spot-area" {...pointer}>
          <SpotList
            spots={held ?? view.spots}
            worthOf={view.worthOf}
            hz={hz}
            isHeld={held !== undefined}
          />
        </div>
      )}
      <footer>
        <span className="grow">
          {held ? 'Held; wheel scrolls' : counts.filter(Boolean).join(', ')}
        </span>
        {runHz !== undefined && (
          <button
            type="button"
            title="Back to the run frequency (Alt+Q)"
            onClick={() => act({ kind: 'backToRun' })}
          >
            Run {formatKhz(runHz)}
          </button>
        )}
      </footer>
    </section>
  );
}

function NoSpots({ mayConnect }: { mayConnect: boolean }): ReactNode {
  const hasCluster = useHub((state) => CLUSTER_LAMP in state.lamps);
  return (
    <div className="empty no-spots">
      <p>Stations that you hear, work in S&P or store with Alt+O appear here.</p>
      {mayConnect && !hasCluster && (
        <button type="button" data-keeps-focus onClick={() => openDrawer('Cluster')}>
          Connect to a cluster
        </button>
      )}
    </div>
  );
}
