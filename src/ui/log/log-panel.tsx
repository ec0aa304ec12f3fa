import { type KeyboardEvent, type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { flushSync } from 'react-dom';
import { lastOwnQso } from '../../core/log/own-qso.ts';
import type { Qso } from '../../core/log/qso.ts';
import { search } from '../../core/log/search.ts';
import { grouped } from '../../core/text/counts.ts';
import { Toggle } from '../controls/buttons.tsx';
import { focusEntry } from '../entry/entry-store.ts';
import { type PageLog, useHub } from '../hub/state.ts';
import { PlayQso } from '../recording/second-look.tsx';
import { ChangeForm } from './change-form.tsx';
import { COLUMNS, inOrderOf, NEWEST_FIRST, setSort } from './columns.ts';
import { deleteQsos, doubtsOf, redo, stepBack, toggleUnclaimed, undo } from './log-commands.ts';
import { AT_REST, NO_SELECTION, type Sort, useLogEditing, useLogView } from './log-store.ts';
import { LogTable } from './log-table.tsx';
import { PaperForm } from './paper-form.tsx';
import { shortTime } from './qso-form.ts';
import { editSelected } from './row-keys.ts';
import { SearchBox } from './search-box.tsx';
import { Listing, useSelected } from './selection.ts';
import './log.css';

const FOCUSED = { rows: 'table', search: '[type=search]', form: 'form [data-first]' };

export function LogPanel({ log }: { log: PageLog }): ReactNode {
  const { query, suspectsOnly, sort, form, focus } = useLogView();
  const isEditing = useLogEditing(({ id }) => id !== undefined);
  const listing = useMemo(() => {
    const { scored } = log;
    const isSuspect = (qso: Qso): boolean => doubtsOf(log, qso).length > 0;
    const found = search(scored, query);
    const listed = suspectsOnly ? found.filter(isSuspect) : found;
    return new Listing(scored, listed, sort && inOrderOf(sort, listed, log));
  }, [log, query, suspectsOnly, sort]);
  const selected = useSelected(listing);
  const isFiltered = suspectsOnly || query.trim() !== '';

  const element = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (!focus) return;
    useLogView.setState({ focus: undefined });
    if (focus === 'rows' && listing.cursorRow() === undefined) listing.select(0, 'move');
    const target = element.current?.querySelector<HTMLInputElement>(FOCUSED[focus]);
    target?.focus({ preventScroll: true });
    if (focus === 'search') target?.select();
  }, [focus, listing]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, ctrlKey, altKey, metaKey, target } = event;
    if (key === 'Escape') {
      // The page's own Esc would find the caret back in the entry, and wipe it.
      event.stopPropagation();
      event.preventDefault();
      if (!event.repeat) stepBack();
    } else if (/^\S$/.test(key) && !ctrlKey && !altKey && !metaKey) {
      if ((target as Element).tagName !== 'TABLE') return;
      event.stopPropagation();
      flushSync(() => useLogView.setState({ focus: 'search' }));
    }
  };

  return (
    // oxlint-disable-next-line jsx-a11y/no-static-element-interactions -- the keys come from the controls inside
    <section className="panel log" ref={element} onKeyDown={onKeyDown}>
      <header>
        <h2>Log</h2>
        <SearchBox />
        <Toggle
          on={suspectsOnly}
          title="Only the QSOs that look wrong, with the reasons"
          onToggle={() => useLogView.setState({ ...NO_SELECTION, suspectsOnly: !suspectsOnly })}
        >
          Suspects
        </Toggle>
        <span className="keeps-focus" data-keeps-focus>
          <Toggle
            on={form === 'paper'}
            title="Enter QSOs from a paper log"
            onToggle={() => {
              if (form !== 'paper')
                return useLogView.setState({ ...AT_REST, form: 'paper', focus: 'form' });
              useLogView.setState(AT_REST);
              focusEntry();
            }}
          >
            Paper
          </Toggle>
        </span>
        <output className="grow dim" aria-label="QSOs shown">
          {isFiltered && `${grouped(listing.qsos.length)} of ${grouped(log.scored.qsos.length)}`}
          {selected.length > 1 && `${isFiltered ? ', ' : ''}${grouped(selected.length)} selected`}
        </output>
        <div className="log-actions">
          {isFiltered && selected.length < listing.qsos.length && (
            <button type="button" title="Ctrl+A in the rows" onClick={() => listing.selectAll()}>
              Select all
            </button>
          )}
          {!isEditing && <Actions selected={selected} />}
          <button type="button" aria-label="Undo the last change" onClick={undo}>
            Undo
          </button>
          <button type="button" aria-label="Redo the change" onClick={redo}>
            Redo
          </button>
        </div>
      </header>
      {form === 'paper' && <PaperForm log={log} />}
      {form === 'change' && <ChangeForm selected={selected} rules={log.scored.rules} />}
      <LogTable
        log={log}
        listing={listing}
        selected={selected}
        whenEmpty={
          query.trim() !== ''
            ? `No QSO fits “${query.trim()}”.`
            : suspectsOnly
              ? 'No QSO looks wrong.'
              : 'QSOs appear here once they are safely on disk.'
        }
      />
      {sort && !isEditing && <SortBar sort={sort} log={log} />}
    </section>
  );
}

function Actions({ selected }: { selected: readonly Qso[] }): ReactNode {
  const [first, second] = selected;
  if (!first) return null;
  return (
    <>
      <button
        type="button"
        title="Enter in the rows"
        data-keeps-focus
        onClick={() => editSelected(selected, false)}
      >
        {second ? 'Change' : 'Edit'}
      </button>
      <Toggle
        on={selected.every(({ unclaimed }) => unclaimed)}
        title="Keep in the log without claiming it. Ctrl+X in the rows"
        onToggle={() => toggleUnclaimed(selected)}
      >
        X-QSO
      </Toggle>
      <button
        type="button"
        title="Delete in the rows"
        onClick={() => {
          deleteQsos(selected);
          useLogView.setState(NO_SELECTION);
        }}
      >
        Delete
      </button>
      {!second && <PlayQso qso={first} />}
    </>
  );
}

/** While the top row is not the last QSO, this says so, and shows that QSO. It lies under the rows, so that no heading moves between two clicks. */
function SortBar({ sort, log: { scored } }: { sort: Sort; log: PageLog }): ReactNode {
  const settings = useHub((state) => state.settings);
  const last = lastOwnQso(scored, settings);
  return (
    <p className="log-sorted">
      <output className="grow">
        Sorted by {COLUMNS[sort.column]?.name}.{' '}
        {last && (
          <>
            Last QSO: <b>{last.call}</b> {scored.rules.toBoxes(last.received).join(' ')}{' '}
            {shortTime(last).slice(6)}
          </>
        )}
      </output>
      <button type="button" onClick={() => setSort(NEWEST_FIRST)}>
        Newest first
      </button>
    </p>
  );
}
