import type { CSSProperties, ReactNode } from 'react';
import { formatKhz } from '../../core/radio/dial.ts';
import { runHzOf } from '../../core/radio/run-frequency.ts';
import { frequenciesOf } from '../../core/radio/signal.ts';
import { placeLabels } from '../../core/scope/labels.ts';
import { holds, middleOf, shareOf, type Span, ticksIn, widthOf } from '../../core/scope/view.ts';
import { useRemPx } from '../controls/use-rem.ts';
import { act } from '../entry/entry-store.ts';
import { radioOf, useHub } from '../hub/state.ts';
import { useSpots } from '../spots/spot-store.ts';
import { ownSpanAt } from './commands.ts';
import { labelPx } from './scope-calls.tsx';
import { quietOf, useScope } from './scope-store.ts';

const FIGURE_REM = 5;
/** Nearer than this, we send where we listen. */
const LEAST_SPLIT_HZ = 30;

const percent = (share: number): string => `${(100 * share).toFixed(3)}%`;

function across(view: Span, span: Span): CSSProperties {
  return {
    left: percent(shareOf(view, middleOf(span))),
    width: percent(widthOf(span) / widthOf(view)),
  };
}

interface Cursor {
  readonly kind: 'listens' | 'sends' | 'run';
  readonly name: string;
  readonly span: Span;
}

/** Where we listen, where we send if that is elsewhere, and the run frequency while we are away from it. */
function useCursors(): Cursor[] {
  const radio = useHub(radioOf);
  const isRunning = useHub((state) => state.entry.running);
  const isSending = useHub((state) => state.transmitter.transmitting);
  const { listenHz, sendHz } = frequenciesOf(radio);
  const isSplit = Math.abs(sendHz - listenHz) >= LEAST_SPLIT_HZ;
  const runHz = isRunning ? undefined : runHzOf(radio);
  const at = (kind: Cursor['kind'], name: string, hz: number): Cursor => ({
    kind,
    name,
    span: ownSpanAt(radio, hz),
  });
  return [
    ...(isSplit
      ? [at('sends', 'TX', sendHz), at('listens', 'RX', listenHz)]
      : [at(isSending ? 'sends' : 'listens', formatKhz(listenHz), listenHz)]),
    ...(runHz === undefined ? [] : [at('run', 'Run', runHz)]),
  ];
}

/** The figures and the cursors' names share one line, where the cursors come first. */
export function Scale({ view, widthPx }: { view: Span; widthPx: number }): ReactNode {
  const remPx = useRemPx();
  const cursors = useCursors().filter(({ span }) => holds(view, middleOf(span)));
  const { stepHz, ticksHz } = ticksIn(view, widthPx / remPx / FIGURE_REM);
  const ticks = ticksHz.map((hz) => ({
    key: String(hz),
    name: (hz / 1000).toFixed(stepHz < 1000 ? 1 : 0),
    hz,
  }));
  const words = [
    ...cursors.map(({ kind, name, span }) => ({ key: kind, name, hz: middleOf(span) })),
    ...ticks,
  ].map(({ key, name, hz }) => ({
    key,
    atPx: shareOf(view, hz) * widthPx,
    widthPx: labelPx(name, remPx),
  }));
  const placed = placeLabels(words, { widthPx, lanes: 1 });
  // A figure that has been pushed aside would name the wrong frequency.
  const inPlace = words.filter(
    (word) => placed.get(word.key)?.leftPx === word.atPx - word.widthPx / 2,
  );
  return (
    <div aria-hidden>
      <div className="scope-ticks scope-strip">
        {ticks.map(({ key, name, hz }) => (
          <span key={key} style={{ marginLeft: percent(shareOf(view, hz)) }}>
            {inPlace.some((word) => word.key === key) && name}
          </span>
        ))}
      </div>
      {cursors.map(({ kind, span }) => (
        <span key={kind} className={`scope-cursor ${kind}`} style={across(view, span)} />
      ))}
      {cursors
        .filter(({ kind }) => placed.has(kind))
        .map(({ kind, name }) => (
          <b key={kind} className={`scope-name ${kind}`} style={{ left: placed.get(kind)?.leftPx }}>
            {name}
          </b>
        ))}
    </div>
  );
}

export function QuietPlaces({ view }: { view: Span }): ReactNode {
  const status = useScope((state) => state.status);
  const spots = useSpots((state) => state.spots);
  const mode = useHub((state) => state.radioState.mode);
  const places = quietOf(status, spots, mode)
    ?.filter(({ hz }) => holds(view, hz))
    .map((place) => {
      const { hz, seconds } = place;
      const lasted =
        seconds < 60 ? `${10 * Math.floor(seconds / 10)} s` : `${Math.floor(seconds / 60)} min`;
      const name = `${formatKhz(hz)}, quiet for ${lasted}`;
      return (
        <button
          key={hz}
          type="button"
          style={{
            marginLeft: percent(shareOf(view, place.lowHz)),
            width: percent(widthOf(place) / widthOf(view)),
          }}
          aria-label={name}
          title={`${name}\nClick goes there. Listen before you call CQ`}
          onClick={() => act({ kind: 'goTo', target: { hz } })}
        />
      );
    });
  return <div className="scope-quiet scope-strip">{places}</div>;
}
