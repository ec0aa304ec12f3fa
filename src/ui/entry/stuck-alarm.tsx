import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { tell } from '../hub/request.ts';
import { useHub } from '../hub/state.ts';

/** No key clears it: it stays until the radio is unkeyed, or the operator says that it is. */
export function StuckAlarm(): ReactNode {
  const stuck = useHub((state) => state.transmitter.stuck);
  if (!stuck) return null;
  return createPortal(
    <div className="stuck-alarm" role="alert" aria-label="Stuck transmitter">
      <span>
        <strong>THE RADIO MAY STILL BE TRANSMITTING.</strong> Unkey it by hand. We keep trying, but{' '}
        {stuck}
      </span>
      <button type="button" onClick={() => tell('DELETE', 'transmitter/alarm')}>
        It is unkeyed
      </button>
    </div>,
    document.body,
  );
}
