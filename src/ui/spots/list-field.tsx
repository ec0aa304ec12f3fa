import type { ReactNode } from 'react';
import { SavedField } from '../controls/saved-field.tsx';

interface ListFieldProps {
  readonly label: string;
  readonly placeholder: string;
  readonly items: readonly string[];
  /** Commands hold spaces and commas, so semicolons part them. */
  readonly of: 'calls' | 'commands';
  readonly onSave: (items: string[]) => Promise<unknown>;
}

export function ListField({ items, of, onSave, ...field }: ListFieldProps): ReactNode {
  const [joint, gap] = of === 'calls' ? [' ', /[\s,;]+/] : ['; ', /\s*;\s*/];
  return (
    <SavedField
      {...field}
      value={items.join(joint)}
      onSave={(text) => onSave(text.trim().split(gap).filter(Boolean))}
    />
  );
}
