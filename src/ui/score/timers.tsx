import type { ReactNode } from 'react';
import { timersAt } from '../../core/analysis/timers.ts';
import { bandOf } from '../../core/log/band.ts';
import { useClockMs } from '../controls/use-clock.ts';
import { type PageLog, radioOf, useHub } from '../hub/state.ts';
import { timeUseIn } from './time-use.ts';

export function Timers({ log }: { log: PageLog }): ReactNode {
  const band = useHub((state) => bandOf(radioOf(state).hz));
  const mode = useHub((state) => radioOf(state).mode);
  const nowMs = useClockMs(60_000);
  const use = timeUseIn(log);
  const timers = timersAt(log.scored.rules, use, { nowMs, band, mode });
  const { warnings } = use;
  if (timers.length === 0) return null;
  return (
    <section className="timers" aria-label="Timers">
      <dl>
        {timers.map(({ name, reading, state }, index) => (
          <div key={index} className={state}>
            <dt>{name}</dt>
            <dd>
              {state !== 'within' && '! '}
              {reading}
            </dd>
          </div>
        ))}
      </dl>
      {warnings.length > 0 && (
        <details className="warning">
          <summary>
            ! {warnings.length} limit{warnings.length > 1 && 's'} broken
          </summary>
          {warnings.toReversed().map((warning, index) => (
            <p key={index}>{warning}</p>
          ))}
        </details>
      )}
    </section>
  );
}
