import { type ReactNode, useId } from 'react';

interface LineFieldProps {
  readonly label: string;
  readonly widthCh: number;
  readonly value: string;
  readonly name?: string;
  readonly placeholder?: string;
  /** Offered, and not insisted on. */
  readonly choices?: readonly string[];
  /** Where the caret starts. */
  readonly first?: boolean;
  readonly onChange: (text: string) => void;
}

/** A field of a form that is one line above the log's rows. */
export function LineField({
  label,
  widthCh,
  choices,
  first,
  onChange,
  ...rest
}: LineFieldProps): ReactNode {
  const listId = useId();
  return (
    <label>
      <span>{label}</span>
      <input
        {...rest}
        data-first={first}
        list={choices && listId}
        style={{ width: `${widthCh + (choices ? 4 : 2)}ch` }}
        autoComplete="off"
        spellCheck={false}
        onChange={(event) => onChange(event.currentTarget.value)}
      />
      {choices && (
        <datalist id={listId}>
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </datalist>
      )}
    </label>
  );
}
