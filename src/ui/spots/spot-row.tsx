import { memo, type ReactNode } from 'react';
import type { Worth } from '../../core/contest/score-sheet.ts';
import { formatKhz } from '../../core/radio/dial.ts';
import type { Spot, SpotSource } from '../../core/spots/spot.ts';
import { WORTH_WORDS } from '../hub/lookups.ts';
import { jumpTo, removeSpot } from './commands.ts';

const SOURCES: Readonly<Record<SpotSource, readonly [mark: string, words: string]>> = {
  cluster: ['', 'spotted by'],
  skimmer: ['#', 'skimmed by'],
  heard: ['~', 'heard here by'],
  worked: ['=', 'worked here'],
  stored: ['*', 'stored here'],
};

interface SpotRowProps {
  readonly spot: Spot;
  readonly worth: Worth;
  readonly ageMinutes: number;
  readonly isOurMode: boolean;
  readonly isTuned: boolean;
}

export const SpotRow = memo(function SpotRow(props: SpotRowProps): ReactNode {
  const { spot, worth, ageMinutes, isOurMode, isTuned } = props;
  const { call, hz, mode, source, by, skimmers, comment, qsxHz } = spot;
  const [mark, origin] = SOURCES[source];
  const value = [WORTH_WORDS[worth.status], ...worth.mults].join(' ');
  const story = [
    `${call} on ${formatKhz(hz)} ${mode}: ${value}`,
    qsxHz && `listening on ${formatKhz(qsxHz)}`,
    `${origin} ${source === 'skimmer' ? skimmers.join(', ') : by}`.trim(),
    comment,
  ];
  return (
    <button
      type="button"
      className="spot"
      aria-current={isTuned || undefined}
      title={[...story, 'Click tunes, right-click removes'].filter(Boolean).join('\n')}
      onClick={() => jumpTo(spot)}
      onContextMenu={(event) => {
        event.preventDefault();
        removeSpot(spot);
      }}
    >
      <span>{(hz / 1000).toFixed(1)}</span> <b className={`call ${worth.status}`}>{call}</b>{' '}
      <span className="grow">
        {[!isOurMode && mode, qsxHz && 'QSX', ...worth.mults].filter(Boolean).join(' ')}
      </span>{' '}
      <span>
        {mark} {ageMinutes}′
      </span>
    </button>
  );
});
