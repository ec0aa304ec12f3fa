import { useVirtualizer } from '@tanstack/react-virtual';
import { type PointerEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { PeriodView } from '../../api/wsjtx-messages.ts';
import { laterByMs } from '../../core/ft8/periods.ts';
import type { RankedDecode } from '../../core/ft8/ranking.ts';
import { keyOf, steadyRows } from '../../core/ft8/steady-rows.ts';
import { useRemPx } from '../controls/use-rem.ts';
import { tell } from '../hub/request.ts';

const ROW_REM = 1.75;
/** While the pointer is on its way no row moves. Once it rests, only the row beneath it stays. */
const RESTS_AFTER_MS = 700;
const NONE_HELD: ReadonlyMap<number, RankedDecode> = new Map();

interface PeriodListProps {
  readonly name: string;
  readonly period: PeriodView;
  readonly dxCall: string;
}

export function PeriodList({ name, period, dxCall }: PeriodListProps): ReactNode {
  const [held, setHeld] = useState(NONE_HELD);
  const resting = useRef<number>(undefined);
  const scroller = useRef<HTMLDivElement>(null);
  const rows = steadyRows(period.rows, held);
  const rowPx = ROW_REM * useRemPx();
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowPx,
    overscan: 1,
  });
  useEffect(() => list.measure(), [list, rowPx]);
  const { timeMs } = period;
  // Callers are at the top, so a new period is never met scrolled down, unless one is reading.
  useEffect(() => {
    if (timeMs !== null && !scroller.current?.matches(':hover')) scroller.current?.scrollTo(0, 0);
  }, [timeMs]);

  const hold = ({ target }: PointerEvent): void => {
    const under = Number((target as Element).closest('li')?.dataset.index);
    const all = rows.flatMap((row, index) => (row ? [[index, row] as const] : []));
    setHeld(new Map(all));
    clearTimeout(resting.current);
    resting.current = window.setTimeout(
      () => setHeld(new Map(all.filter(([index]) => index === under))),
      RESTS_AFTER_MS,
    );
  };
  const release = (): void => {
    clearTimeout(resting.current);
    setHeld(NONE_HELD);
  };

  return (
    <div className={`period ${period.isNewest ? 'newest' : ''}`}>
      <h3>
        {name}
        {timeMs !== null && <time>{new Date(timeMs).toISOString().slice(11, 19)}</time>}
        {period.rows.length > 0 && <span>{period.rows.length} heard</span>}
      </h3>
      <div ref={scroller} onPointerMove={hold} onPointerLeave={release}>
        {rows.length === 0 && <p className="empty">Nothing decoded in this period yet.</p>}
        <ul aria-label={`${name} period`} style={{ height: list.getTotalSize() }}>
          {list.getVirtualItems().map(({ index, start, size }) => {
            const row = rows[index];
            if (!row) return null;
            const ageSeconds = Math.round(laterByMs(timeMs ?? row.timeMs, row.timeMs) / 1000);
            return (
              <li key={keyOf(row)} data-index={index} style={{ top: start, height: size }}>
                <Row row={row} ageSeconds={ageSeconds} isDx={!!dxCall && row.call === dxCall} />
              </li>
            );
          })}
        </ul>
      </div>
    </div>
  );
}

interface RowProps {
  readonly row: RankedDecode;
  /** Above zero for a station that was not heard in this period. */
  readonly ageSeconds: number;
  readonly isDx: boolean;
}

function Row({ row, ageSeconds, isDx }: RowProps): ReactNode {
  const { id, call, text, snr, audioHz, country, doing, status, points, mults, doubtful } = row;
  return (
    <button
      type="button"
      className={`${doing} ${ageSeconds > 0 ? 'old' : ''}`}
      data-call={call}
      aria-current={isDx}
      disabled={!call}
      title={[text, country, `${audioHz} Hz`].filter(Boolean).join(' · ')}
      onClick={() => tell('POST wsjtx/answer', { body: { id } })}
    >
      <span className="snr">{snr > 0 ? `+${snr}` : snr}</span>
      <span>{call && <span className={`call ${status}`}>{call}</span>}</span>
      <span className="grow said">
        {text}
        {doubtful && ' ?'}
      </span>
      <span className="grow dim place">{country}</span>
      <span className="worth">
        {ageSeconds > 0 && <span>{ageSeconds} s ago</span>}
        {mults.length > 0 && <span className="badge mult">{mults.join(' ')}</span>}
        {status === 'maybeMult' && <span>mult?</span>}
        {call && <span className="points">{status === 'dupe' ? 'dupe' : `${points} pt`}</span>}
      </span>
    </button>
  );
}
