import type { ReactNode } from 'react';

interface ToggleProps {
  readonly on: boolean;
  readonly title?: string;
  readonly children: ReactNode;
  readonly onToggle: () => void;
}

export function Toggle({ on, title, children, onToggle }: ToggleProps): ReactNode {
  return (
    <button type="button" aria-pressed={on} title={title} onClick={onToggle}>
      {children}
    </button>
  );
}

interface ChoiceProps<T extends string> {
  readonly label: string;
  readonly options: readonly T[];
  readonly value: string | undefined;
  readonly onChoose: (option: T) => void;
}

export function Choice<T extends string>({
  label,
  options,
  value,
  onChoose,
}: ChoiceProps<T>): ReactNode {
  return (
    <fieldset className="choice" aria-label={label} title={label}>
      {options.map((option) => (
        <Toggle key={option} on={option === value} onToggle={() => onChoose(option)}>
          {option}
        </Toggle>
      ))}
    </fieldset>
  );
}
