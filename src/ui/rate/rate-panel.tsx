import { type ReactNode, useMemo, useState } from 'react';
import { aheadOf, goalByHour, qsosByHour } from '../../core/analysis/hours.ts';
import { ratesAt } from '../../core/analysis/rate.ts';
import { MINUTE_MS } from '../../core/contest/calendar.ts';
import { Toggle } from '../controls/buttons.tsx';
import { useClockMs } from '../controls/use-clock.ts';
import { focusEntry } from '../entry/entry-store.ts';
import { type PageLog, useHub } from '../hub/state.ts';
import { GoalForm } from './goal-form.tsx';
import { HourChart } from './hour-chart.tsx';
import './rate.css';

const TICK_MS = 5000;

export function RatePanel({ log }: { log: PageLog }): ReactNode {
  const { rules, qsos } = log.scored;
  const nowMs = useClockMs(TICK_MS);
  const minuteMs = nowMs - (nowMs % MINUTE_MS);
  const stored = useHub(({ settings }) => settings.goals[rules.contest.id]);
  const [choosing, setChoosing] = useState(false);
  const hours = useMemo(
    () => qsosByHour(log.scored.rules.contest, log.scored.qsos, minuteMs),
    [log, minuteMs],
  );
  const goal = useMemo(() => (stored ? goalByHour(stored, hours) : undefined), [stored, hours]);
  const { last10, last100, last60Minutes } = ratesAt(qsos, nowMs);
  const ahead = goal && aheadOf(goal, hours, nowMs);
  const close = (): void => {
    setChoosing(false);
    focusEntry();
  };
  const figures = [
    ['Last 10', last10, 'QSOs an hour, over the last 10'],
    ['Last 100', last100, 'QSOs an hour, over the last 100'],
    ['60 min', last60Minutes, 'QSOs in the last 60 minutes'],
  ] as const;

  return (
    <section className="panel rate" aria-label="Rate">
      <header>
        <h2 className="grow">Rate</h2>
        {ahead !== undefined && (
          <output
            aria-label="Against the goal"
            title={`QSOs, against ${stored?.log ?? 'the goal'}`}
          >
            {ahead < 0 ? `${-ahead} behind` : `${ahead} ahead`}
          </output>
        )}
        <div data-keeps-focus>
          <Toggle on={choosing} onToggle={() => (choosing ? close() : setChoosing(true))}>
            Goal
          </Toggle>
        </div>
      </header>
      {choosing ? (
        <GoalForm log={log} goal={stored ?? undefined} onDone={close} />
      ) : (
        <>
          <dl>
            {figures.map(([name, value, title]) => (
              <div key={name} title={title}>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
          <HourChart hours={hours} goal={goal} />
        </>
      )}
    </section>
  );
}
