import { type ReactNode, type SyntheticEvent, useEffect, useState } from 'react';
import { CLUSTER_LAMP } from '../../api/spot-messages.ts';
import { barredBecause } from '../../core/contest/assistance.ts';
import { bandOf } from '../../core/log/band.ts';
import { formatKhz } from '../../core/radio/dial.ts';
import { runHzOf } from '../../core/radio/run-frequency.ts';
import { frequenciesOf } from '../../core/radio/signal.ts';
import { Select } from '../controls/fields.tsx';
import { openDrawer } from '../drawer/drawer-store.ts';
import { act, focusEntry } from '../entry/entry-store.ts';
import { changeSettings } from '../hub/request.ts';
import { type PageLog, radioOf, useHub } from '../hub/state.ts';
import { useBandView } from './band-view.ts';
import { SpotList } from './spot-list.tsx';
import './spots.css';

interface Hold<T> {
  readonly held: T | undefined;
  readonly onPointerMove: (event: SyntheticEvent<HTMLElement>) => void;
  readonly onWheel: Hold<T>['onPointerMove'];
  readonly onPointerLeave: () => void;
}

/**
 * Keeps a value as it was when the pointer came. A key lets go of it, because a mouse that was
 * left lying there would otherwise freeze it for the rest of the contest.
 */
function useHold<T>(live: T, subject: string): Hold<T> {
  const [hold, setHold] = useState<{ value: T; subject: string; page: Document }>();
  const current = hold?.subject === subject ? hold : undefined;
  useEffect(() => {
    const letGo = (): void => setHold(undefined);
    // In a window of its own, the keys may go to either.
    const pages = hold ? [hold.page, document] : [];
    for (const page of pages) page.addEventListener('keydown', letGo, true);
    return () => pages.forEach((page) => page.removeEventListener('keydown', letGo, true));
  }, [hold]);
  const take = ({ currentTarget }: SyntheticEvent<HTMLElement>): void => {
    if (!current) setHold({ value: live, subject, page: currentTarget.ownerDocument });
  };
  return {
    held: current?.value,
    onPointerMove: take,
    onWheel: take,
    onPointerLeave: () => setHold(undefined),
  };
}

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
