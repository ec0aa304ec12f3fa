import { type ReactNode, useEffect, useState } from 'react';
import { keyName } from '../../core/desk/key-map.ts';
import { matching } from '../../core/desk/search.ts';
import { Toggle } from '../controls/buttons.tsx';
import { changeSettings } from '../hub/request.ts';
import { useHub } from '../hub/state.ts';
import { commandsWith } from '../keys/command-table.ts';
import { KeyRow } from '../keys/key-row.tsx';
import { stopRebinding } from '../keys/rebinding.ts';

const FIXED = [
  ['Space, Tab', 'Next field of the entry; Space skips the report'],
  ['Space, Esc', 'Take or refuse a proposed call'],
  ['Right-click', 'The same as Enter'],
  ['Click', 'Take a call, or put a word in the field that it fits'],
  ['Shift+click', 'Take a word in the other shift: TOO is 599'],
  ['Ctrl+click', 'Put a word in the field with the caret'],
  ['Alt+click', 'Stack a call, to be worked next'],
  ['Drag', 'Copy text'],
  ['Wheel', 'Scroll back; on the waterfall, tune by 5 Hz'],
];

/** The key sheet, and the place to change it. */
export function KeysTab(): ReactNode {
  const settings = useHub((state) => state.settings);
  const own = settings.desk.keys;
  const [query, setQuery] = useState('');
  const [all, setAll] = useState(false);
  useEffect(() => stopRebinding, []);
  const commands = commandsWith(settings);
  const listed = matching(commands, query, ({ does, keys }) =>
    [does, ...keys.map(keyName)].join(' '),
  ).filter(({ id, keys }) => all || query || keys.length > 0 || own[id]);
  const changed = Object.keys(own).filter((id) => own[id]);

  return (
    <>
      <div className="row pinned">
        <input
          type="search"
          className="grow"
          aria-label="Find a key or a command"
          placeholder="Find a key or a command"
          value={query}
          onChange={(event) => setQuery(event.currentTarget.value)}
        />
        <Toggle on={all} title="Also those that have no key" onToggle={() => setAll(!all)}>
          All commands
        </Toggle>
        <button
          type="button"
          disabled={changed.length === 0}
          onClick={() =>
            changeSettings({ desk: { keys: Object.fromEntries(changed.map((id) => [id, null])) } })
          }
        >
          Default keys
        </button>
      </div>
      {[...new Set(listed.map(({ group }) => group))].map((group) => (
        <section key={group}>
          <h3>{group}</h3>
          <ul className="key-sheet">
            {listed
              .filter((command) => command.group === group)
              .map((command) => (
                <KeyRow key={command.id} command={command} commands={commands} />
              ))}
          </ul>
        </section>
      ))}
      {listed.length === 0 && <p className="dim">No key or command has those words.</p>}
      {!query && (
        <section>
          <h3>Fields, and the mouse in the receive pane</h3>
          <dl>
            {FIXED.map(([key, does]) => (
              <div key={key}>
                <dt>{key}</dt>
                <dd>{does}</dd>
              </div>
            ))}
          </dl>
        </section>
      )}
    </>
  );
}
