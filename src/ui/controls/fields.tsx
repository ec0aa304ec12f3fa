import { type ReactNode, useState } from 'react';

interface NumberFieldProps {
  readonly label: string;
  readonly shown: string;
  readonly unit?: string;
  readonly className?: string;
  readonly hideLabel?: boolean;
  readonly onCommit: (value: number) => void;
  /** Called when Enter has committed it. */
  readonly onDone?: () => void;
}

/** Takes effect on Enter or on leaving, so that a half-typed number never does. */
export function NumberField({
  label,
  shown,
  unit,
  className,
  hideLabel,
  onCommit,
  onDone,
}: NumberFieldProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const commit = (): void => {
    const value = Number.parseFloat(typed?.replace(',', '.') ?? '');
    if (Number.isFinite(value)) onCommit(value);
    setTyped(undefined);
  };
  return (
    <label className={`number-field ${className ?? ''}`}>
      {!hideLabel && <span>{label}</span>}
      <input
        aria-label={label}
        inputMode="decimal"
        style={{ width: `${Math.max(shown.length, 4) + 1.8}ch` }}
        value={typed ?? shown}
        onFocus={(event) => event.currentTarget.select()}
        onChange={(event) => setTyped(event.currentTarget.value)}
        onBlur={commit}
        onKeyDown={({ key, currentTarget }) => {
          // In the drawer Esc closes the form, and what was typed in it stands.
          if (key === 'Escape' && !currentTarget.closest('.drawer')) setTyped(undefined);
          if (key !== 'Enter') return;
          if (onDone) onDone();
          else commit();
        }}
      />
      {unit && <span>{unit}</span>}
    </label>
  );
}

interface SelectProps<T extends string> {
  readonly label: string;
  readonly value: string;
  /** Each value with its caption. */
  readonly options: readonly (readonly [T, string])[];
  readonly onChoose: (value: T) => void;
}

export function Select<T extends string>({
  label,
  value,
  options,
  onChoose,
}: SelectProps<T>): ReactNode {
  return (
    <select
      aria-label={label}
      title={label}
      value={value}
      onChange={(event) => onChoose(event.currentTarget.value as T)}
    >
      {options.map(([option, caption]) => (
        <option key={option} value={option}>
          {caption}
        </option>
      ))}
    </select>
  );
}

export function SelectField<T extends string>(props: SelectProps<T>): ReactNode {
  return (
    <div className="field">
      <span>{props.label}</span>
      <Select {...props} />
    </div>
  );
}

interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  readonly placeholder?: string;
  readonly capitals?: boolean;
  readonly multiline?: boolean;
  readonly onChange: (value: string) => void;
}

export function TextField({
  label,
  capitals,
  multiline,
  onChange,
  ...shared
}: TextFieldProps): ReactNode {
  const Control = multiline ? 'textarea' : 'input';
  return (
    <label className="field">
      <span>{label}</span>
      <Control
        {...shared}
        className={capitals ? 'capitals' : undefined}
        autoComplete="off"
        spellCheck={false}
        onChange={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}

interface CheckFieldProps {
  readonly label: string;
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function CheckField({ label, checked, onChange }: CheckFieldProps): ReactNode {
  return (
    <label className="check-field">
      <input
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}

interface FileButtonProps {
  readonly label: string;
  readonly onFiles: (files: readonly File[]) => void;
  readonly multiple?: boolean;
}

export function FileButton({ label, onFiles, multiple }: FileButtonProps): ReactNode {
  return (
    <label className="button file-button">
      {label}
      <input
        type="file"
        multiple={multiple}
        onChange={({ currentTarget: input }) => {
          const files = [...(input.files ?? [])];
          input.value = ''; // so that the same file can be chosen again
          if (files.length > 0) onFiles(files);
        }}
      />
    </label>
  );
}
