import { type ReactNode, useEffect, useState } from 'react';
import { NO_SELECTION, useLogView } from './log-store.ts';

/** The log is searched when typing pauses, so that no keystroke waits for it. */
const PAUSE_MS = 150;
const HELP =
  'Part of a call (* and ? allowed), a word of the exchange or note, 20m, CW, 1800-1859, 01-02, op:K1ABC, dupe, mult, note, x-qso';

function searchFor(query: string): void {
  if (query !== useLogView.getState().query) useLogView.setState({ ...NO_SELECTION, query });
}

export function SearchBox(): ReactNode {
  const query = useLogView((view) => view.query);
  const [typed, setTyped] = useState<string>();
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => searchFor(typed), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  const finish = (): void => {
    if (typed !== undefined) searchFor(typed);
    setTyped(undefined);
  };
  return (
    <input
      type="search"
      aria-label="Search the log"
      placeholder="Search"
      title={HELP}
      autoComplete="off"
      spellCheck={false}
      value={typed ?? query}
      onChange={(event) => setTyped(event.currentTarget.value)}
      onBlur={finish}
      onKeyDown={(event) => {
        if (event.key === 'Escape') setTyped(undefined);
        if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
        event.preventDefault();
        event.stopPropagation();
        finish();
        useLogView.setState({ focus: 'rows' });
      }}
    />
  );
}
