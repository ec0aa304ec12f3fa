/* oxlint-disable jsx-a11y/prefer-tag-over-role -- a select cannot show a command beside its keys */
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { keyName, STOP_KEY } from '../../core/desk/key-map.ts';
import { matching } from '../../core/desk/search.ts';
import { useHub } from '../hub/state.ts';
import { type Command, commandsWith } from './command-table.ts';
import { closePalette, usePalette } from './palette-store.ts';
import './keys.css';

const LISTED_FIRST = ['Screen', 'Panels'];

export function Palette(): ReactNode {
  const view = usePalette((state) => state.openIn);
  return view && createPortal(<OpenPalette />, view.document.body);
}

function run(command: Command): void {
  closePalette();
  command.run();
}

/** Not modal: Esc and the message keys work as ever, and a click elsewhere closes it. */
function OpenPalette(): ReactNode {
  const settings = useHub((state) => state.settings);
  const [query, setQuery] = useState('');
  const [row, setRow] = useState(0);
  const input = useRef<HTMLInputElement>(null);
  // What transmits is not on top, where a stray Enter would run it.
  const offered = commandsWith(settings)
    .filter(({ id, keys }) => id !== 'palette' && !keys.includes(STOP_KEY))
    .sort(
      (a, b) => Number(LISTED_FIRST.includes(b.group)) - Number(LISTED_FIRST.includes(a.group)),
    );
  const found = matching(offered, query, ({ does, group }) => `${does} ${group}`);
  const chosen = found[row];

  useLayoutEffect(() => input.current?.focus(), []);
  useLayoutEffect(() => {
    input.current?.ownerDocument
      .getElementById(`command-${chosen?.id}`)
      ?.scrollIntoView({ block: 'nearest' });
  }, [chosen?.id]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) setRow((row + step + found.length) % Math.max(found.length, 1));
    else if (event.key !== 'Enter') return;
    else if (chosen) run(chosen);
    event.preventDefault();
    event.stopPropagation();
  };

  return (
    <div className="panel palette" data-keeps-focus>
      <input
        ref={input}
        role="combobox"
        aria-label="Find a command"
        aria-expanded
        aria-controls="commands"
        aria-activedescendant={chosen && `command-${chosen.id}`}
        placeholder="Find a command, a panel or a setting"
        spellCheck={false}
        value={query}
        onChange={(event) => {
          setQuery(event.currentTarget.value);
          setRow(0);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => usePalette.setState({ openIn: undefined })}
      />
      <div
        id="commands"
        role="listbox"
        aria-label="Commands"
        tabIndex={-1}
        onMouseDown={(event) => event.preventDefault()}
      >
        {found.map((command) => (
          <button
            key={command.id}
            id={`command-${command.id}`}
            type="button"
            role="option"
            tabIndex={-1}
            aria-selected={command === chosen}
            onClick={() => run(command)}
          >
            <span className="grow">{command.does}</span>
            <kbd>{command.keys.map(keyName).join('  ')}</kbd>
          </button>
        ))}
      </div>
      {found.length === 0 && <p className="empty">No command has those words.</p>}
    </div>
  );
}
