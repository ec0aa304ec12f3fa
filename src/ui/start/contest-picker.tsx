import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import { nextStartMs } from '../../core/contest/calendar.ts';
import type { Contest } from '../../core/contest/contest.ts';
import { matching } from '../../core/desk/search.ts';
import { useClockMs } from '../controls/use-clock.ts';

const ROWS = 14;

interface Listed {
  readonly contest: Contest;
  readonly day: string;
}

function byDate(contests: readonly Contest[], nowMs: number): Listed[] {
  const dayOf = (ms: number): string =>
    new Date(ms).toLocaleDateString('en-GB', { day: '2-digit', month: 'short', timeZone: 'UTC' });
  return contests
    .map((contest) => ({ contest, startMs: nextStartMs(contest, nowMs) }))
    .sort((a, b) => (a.startMs ?? Number.MAX_VALUE) - (b.startMs ?? Number.MAX_VALUE))
    .map(({ contest, startMs }) => ({
      contest,
      day: startMs === undefined ? '' : startMs <= nowMs ? 'On now' : dayOf(startMs).slice(0, 6),
    }));
}

const searchedText = ({ contest: { name, id, aliases, modes }, day }: Listed): string =>
  [name, id, ...aliases, ...modes, day].join(' ');

interface PickerProps {
  readonly contests: readonly Contest[];
  readonly chosenId: string;
  readonly onChoose: (id: string) => void;
  /** Enter in the search settles the contest, and does not start the log. */
  readonly onDone: () => void;
}

/** The next contests come first. */
export function ContestPicker({ contests, chosenId, onChoose, onDone }: PickerProps): ReactNode {
  const nowMs = useClockMs(60_000);
  const all = useMemo(() => byDate(contests, nowMs), [contests, nowMs]);
  const [query, setQuery] = useState('');
  const found = matching(all, query, searchedText);
  const choose = (listed: Listed | undefined): void => listed && onChoose(listed.contest.id);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) choose(found[found.findIndex(({ contest }) => contest.id === chosenId) + step]);
    else if (event.key === 'Enter') onDone();
    else return;
    event.preventDefault();
  };

  return (
    <div className="contest-picker">
      <label className="field">
        <span>Find a contest</span>
        <input
          placeholder="Name, mode or month"
          autoComplete="off"
          spellCheck={false}
          value={query}
          onChange={({ currentTarget: { value } }) => {
            setQuery(value);
            if (value) choose(matching(all, value, searchedText)[0]);
          }}
          onKeyDown={onKeyDown}
        />
      </label>
      <select
        aria-label="Contest"
        size={ROWS}
        hidden={found.length === 0}
        value={chosenId}
        onChange={(event) => onChoose(event.currentTarget.value)}
      >
        {found.map(({ contest: { id, name }, day }) => (
          <option key={id} value={id} title={name}>
            {day.padEnd(8, '\u00a0') + name}
          </option>
        ))}
      </select>
      {found.length === 0 && (
        <p className="empty">
          No contest has those words. A YAML or N1MM UDC file in your contests folder adds one.
        </p>
      )}
    </div>
  );
}
