import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import type { Contest } from '../../core/contest/contest.ts';
import { byDate, contestsFound, type ListedContest } from '../../core/desk/contest-list.ts';
import { useClockMs } from '../controls/use-clock.ts';

const ROWS = 14;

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
  const found = contestsFound(all, query);
  const choose = (listed: ListedContest | undefined): void => listed && onChoose(listed.contest.id);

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
            if (value) choose(contestsFound(all, value)[0]);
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
