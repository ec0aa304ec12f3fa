import type { ReactNode } from 'react';
import { create } from 'zustand';
import { finishedAtMs } from '../../core/log/admission.ts';
import { useClockMs } from '../controls/use-clock.ts';
import type { PageLog } from '../hub/state.ts';
import { offerNewLog } from '../start/new-log-form.tsx';

/** The names of the logs that the operator means to go on in. */
const useDeclined = create<Readonly<Record<string, true>>>(() => ({}));

/** Stands in the entry from the moment that a finished contest's log is open, so it is there before the first QSO. */
export function NewLogOffer({ log }: { log: PageLog }): ReactNode {
  const endMs = finishedAtMs(log.scored, useClockMs(10_000));
  const isDeclined = useDeclined((declined) => log.name in declined);
  if (endMs === undefined || log.practice || isDeclined) return null;
  return (
    <fieldset className="row new-log-offer" aria-label="This contest is over">
      <span className="grow warning">
        This log ended on {new Date(endMs - 1).toISOString().slice(0, 10)}. New QSOs need a new log.
      </span>
      <button
        type="button"
        className="primary"
        data-keeps-focus
        onClick={() => offerNewLog(log.scored.rules.contest.id)}
      >
        New log
      </button>
      <button type="button" onClick={() => useDeclined.setState({ [log.name]: true })}>
        Stay
      </button>
    </fieldset>
  );
}
