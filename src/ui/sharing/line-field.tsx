import { type ReactNode, useEffect, useRef, useState } from 'react';
import { focusEntry } from '../entry/entry-store.ts';
import { useSharing } from './sharing-store.ts';

interface Props {
  readonly name: 'chat' | 'operator';
  readonly label: string;
  readonly value: string;
  readonly placeholder: string;
  readonly onEnter: (text: string) => void;
}

/** A key brings the caret here, and Enter takes it back to the entry. */
export function LineField({ name, label, value, placeholder, onEnter }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<string>();
  const isWanted = useSharing(({ wanted }) => wanted === name);
  useEffect(() => {
    if (!isWanted) return;
    // After the dock has placed the panel, which moves the caret.
    const timer = setTimeout(() => {
      input.current?.focus();
      input.current?.select();
      useSharing.setState({ wanted: undefined });
    });
    return () => clearTimeout(timer);
  }, [isWanted]);

  const commit = (): void => {
    if (typed !== undefined) onEnter(typed);
    setTyped(undefined);
  };
  return (
    <input
      ref={input}
      className={name}
      aria-label={label}
      placeholder={placeholder}
      maxLength={300}
      spellCheck={false}
      value={typed ?? value}
      onChange={(event) => setTyped(event.currentTarget.value)}
      onBlur={name === 'operator' ? commit : undefined}
      onKeyDown={({ key }) => {
        if (key !== 'Enter') return;
        commit();
        focusEntry();
      }}
    />
  );
}
