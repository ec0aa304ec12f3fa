import type { ReactNode } from 'react';
import { describeTurn } from '../../core/radio/going.ts';
import { useHub } from '../hub/state.ts';
import { act } from './entry-store.ts';

/** What going to a station has left for the operator to do, or to take back. */
export function AfterMove(): ReactNode {
  const turn = useHub(({ entry }) => entry.turn);
  const aside = useHub(({ entry }) => entry.aside);
  if (!turn && !aside) return null;
  return (
    <output className="after-move" aria-label="After the move">
      {turn && (
        <strong className="warning" title="There is no radio control, so Stuntbox cannot">
          {describeTurn(turn)}
        </strong>
      )}
      {aside && (
        <button
          type="button"
          tabIndex={-1}
          title="Back to that QSO and its frequency. So does Alt+W in an empty entry"
          onClick={() => act({ kind: 'bringBack' })}
        >
          Back to {aside.call || 'the last QSO'}
        </button>
      )}
    </output>
  );
}
