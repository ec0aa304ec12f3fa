import type { KeyboardEvent, ReactNode } from 'react';
import {
  chordOf,
  ENTER_KEY,
  keyName,
  STOP_KEY,
  whyNotBindable,
  withKey,
} from '../../core/desk/key-map.ts';
import { changeSettings } from '../hub/request.ts';
import { clearNotice, showNotice, useHub } from '../hub/state.ts';
import type { Command } from './command-table.ts';
import { stopRebinding, useRebinding } from './rebinding.ts';
import './keys.css';

const MODIFIERS = /^(Control|Alt|AltGraph|Shift|Meta|CapsLock|Dead)$/;

interface KeyRowProps {
  readonly command: Command;
  readonly commands: readonly Command[];
}

export function KeyRow({ command: { id, keys, does }, commands }: KeyRowProps): ReactNode {
  const rebinding = useRebinding((state) => (state.id === id ? state : undefined));
  const own = useHub((state) => state.settings.desk.keys[id]);
  const holderOf = (chord: string): Command | undefined =>
    commands.find((other) => other.id !== id && other.keys.includes(chord));
  const setKeys = (chords: string[] | null): void =>
    changeSettings({ desk: { keys: { [id]: chords } } });
  const remove = (chord: string): void => {
    setKeys(keys.filter((other) => other !== chord));
    showNotice(`${keyName(chord)} now does nothing. It was: ${does}.`, () => {
      setKeys(own ?? null);
      clearNotice();
    });
  };
  const give = (chord: string): void => {
    const keyMap = new Map(commands.map((command) => [command.id, command.keys]));
    changeSettings({ desk: { keys: withKey(keyMap, id, chord) } });
    stopRebinding();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const chord = chordOf(event);
    if (!rebinding || /^(Shift\+)?Tab$/.test(chord) || chord === STOP_KEY) return;
    // The key is being named, and must not also do what it does now.
    event.preventDefault();
    event.stopPropagation();
    if (MODIFIERS.test(event.key)) return;
    if (whyNotBindable(chord) || holderOf(chord)) useRebinding.setState({ refused: chord });
    else give(chord);
  };

  if (keys.includes(STOP_KEY))
    return (
      <li>
        <div>
          <kbd>Esc</kbd>
        </div>
        <span>{does}</span>
      </li>
    );
  const refused = rebinding?.refused;
  const holder = refused && !whyNotBindable(refused) && holderOf(refused);
  const clash = keys.map((chord) => ({ chord, other: holderOf(chord) })).find(({ other }) => other);
  return (
    <li>
      <div>
        {keys.includes(ENTER_KEY) && <kbd>Enter</kbd>}
        {keys
          .filter((chord) => chord !== ENTER_KEY)
          .map((chord) => (
            <button
              key={chord}
              type="button"
              className="key"
              aria-label={`Remove ${keyName(chord)}`}
              title="Remove this key"
              onClick={() => remove(chord)}
            >
              {keyName(chord)}
            </button>
          ))}
      </div>
      <span>{does}</span>
      <div>
        {own && (
          <button
            type="button"
            aria-label={`Default key for: ${does}`}
            onClick={() => setKeys(null)}
          >
            Default
          </button>
        )}
        <button
          type="button"
          aria-label={`Add a key for: ${does}`}
          title="Add a key"
          aria-pressed={rebinding !== undefined}
          onClick={({ currentTarget }) => {
            currentTarget.focus();
            useRebinding.setState(rebinding ? {} : { id }, true);
          }}
          onKeyDown={onKeyDown}
        >
          {rebinding ? 'Press it…' : '+'}
        </button>
      </div>
      {refused && (
        <p role="alert" className="warning">
          {holder ? `${keyName(refused)} is in use: ${holder.does}. ` : whyNotBindable(refused)}
          {holder && (
            <button type="button" onClick={() => give(refused)}>
              Use it here instead
            </button>
          )}
        </p>
      )}
      {clash && (
        <p className="warning">
          {keyName(clash.chord)} is also the key for: {clash.other?.does}.
        </p>
      )}
    </li>
  );
}
