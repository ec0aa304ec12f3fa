import { memo, type ReactNode, useEffect, useState } from 'react';
import type { Worth } from '../../core/contest/score-sheet.ts';
import { formatKhz } from '../../core/radio/dial.ts';
import { footprintOf } from '../../core/scope/footprint.ts';
import { type Placed, placeLabels } from '../../core/scope/labels.ts';
import { holds, middleOf, shareOf, type Span } from '../../core/scope/view.ts';
import { isOutside, type Spot } from '../../core/spots/spot.ts';
import { spotAt } from '../../core/spots/tuning.ts';
import { useHold } from '../controls/use-hold.ts';
import { useRemPx } from '../controls/use-rem.ts';
import { WORTH_WORDS } from '../hub/lookups.ts';
import { useRadio } from '../hub/per-radio.ts';
import type { PageLog } from '../hub/state.ts';
import { useBandView } from '../spots/band-view.ts';
import { jumpTo, removeSpot } from '../spots/commands.ts';
import { storyOf } from '../spots/spot-row.tsx';
import { useScope } from './scope-store.ts';

export const LANE_REM = 1.3;
/** As scope.css sets the type, in which every letter is 0.6 of its size wide. */
const LABEL_REM = { letter: 0.6 * 0.82, padding: 0.5 };
/** Where there is no room for all, the first stay. */
const RANKS: readonly Worth['status'][] = ['mult', 'maybeMult', 'new', 'zero', 'dupe'];
/** A pointer that rests this long is not about to click. */
const REST_MS = 3000;

export function labelPx(text: string, remPx: number): number {
  return Math.ceil(remPx * (LABEL_REM.letter * text.length + LABEL_REM.padding));
}

interface Props {
  readonly log: PageLog;
  readonly view: Span;
  readonly listenHz: number;
  readonly widthPx: number;
  readonly lanes: number;
}

/** The band map's calls, each over its signal. They keep still while the pointer is among them. */
export function ScopeCalls({ log, view, listenHz, widthPx, lanes }: Props): ReactNode {
  const { spots: live, worthOf } = useBandView(log);
  const tuned = spotAt(live, listenHz, () => true);
  const { held, onPointerMove, onPointerLeave } = useHold(live, '', REST_MS);
  const remPx = useRemPx();
  const [place] = useState(() => {
    let last: Map<string, Placed> | undefined;
    return (...[wanted, room]: Parameters<typeof placeLabels>) =>
      (last = placeLabels(wanted, room, last));
  });
  const calls = (held ?? live)
    .map((spot) => ({ spot, hz: middleOf(footprintOf(spot.mode, spot.hz)) }))
    .filter(({ hz }) => holds(view, hz))
    .map(({ spot, hz }) => ({
      spot,
      key: spot.key,
      worth: worthOf(spot),
      atPx: Math.round(shareOf(view, hz) * widthPx),
      widthPx: labelPx(spot.call, remPx),
    }))
    .reverse();
  const rankOf = ({ key, worth }: { key: string; worth: Worth }): number =>
    key === tuned?.key ? -1 : RANKS.indexOf(worth.status);
  const placed = place(
    calls.toSorted((a, b) => rankOf(a) - rankOf(b)),
    { widthPx, lanes },
  );
  const [radio, hidden] = [useRadio(), calls.length - placed.size];
  useEffect(() => useScope.at(radio).setState({ hidden }), [radio, hidden]);
  return (
    <div
      className="scope-calls scope-strip"
      onPointerMove={onPointerMove}
      onPointerLeave={onPointerLeave}
    >
      {calls.map(({ key, ...call }) => (
        <Call
          key={key}
          {...call}
          lane={placed.get(key)?.lane}
          leftPx={placed.get(key)?.leftPx}
          isTuned={key === tuned?.key}
        />
      ))}
    </div>
  );
}

interface CallProps {
  readonly spot: Spot;
  readonly worth: Worth;
  readonly atPx: number;
  readonly widthPx: number;
  /** Undefined where there is no room for it, and only the foot of its stem shows. */
  readonly lane: number | undefined;
  readonly leftPx: number | undefined;
  readonly isTuned: boolean;
}

const Call = memo(function Call({
  spot,
  worth,
  atPx,
  widthPx,
  lane,
  leftPx,
  isTuned,
}: CallProps): ReactNode {
  const lift = `${(lane ?? 0) * LANE_REM}rem`;
  const stem = (
    <i
      data-worth={worth.status}
      data-outside={isOutside(spot) || undefined}
      style={{ marginLeft: atPx, paddingTop: lift }}
    />
  );
  if (lane === undefined) return stem;
  return (
    <>
      <button
        type="button"
        className={`call ${worth.status}`}
        style={{ marginLeft: leftPx, marginBottom: lift, width: widthPx }}
        aria-label={[spot.call, formatKhz(spot.hz), WORTH_WORDS[worth.status], ...worth.mults].join(
          ' ',
        )}
        aria-current={isTuned || undefined}
        title={`${storyOf(spot, worth)}\nClick tunes, right-click removes`}
        onClick={() => jumpTo(spot)}
        onContextMenu={(event) => {
          event.preventDefault();
          removeSpot(spot);
        }}
      >
        {spot.call}
      </button>
      {stem}
    </>
  );
});
