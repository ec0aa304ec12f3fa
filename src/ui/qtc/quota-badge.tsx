import type { ReactNode } from 'react';
import { useHub } from '../hub/state.ts';
import { quotaNow } from './commands.ts';

/** How many QTCs may still pass between us and him. Nothing where none ever may. */
export function QuotaBadge({ call }: { call: string }): ReactNode {
  const log = useHub((state) => state.log);
  if (!log?.scored.rules.edition.qtc) return null;
  const { left, directions } = quotaNow(log, call);
  if (directions.length === 0) return null;
  return (
    <span className={`badge quota ${left === 0 ? 'zero' : ''}`} title={`QTCs left with ${call}`}>
      QTC {left}
    </span>
  );
}
