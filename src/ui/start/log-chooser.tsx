import type { ReactNode } from 'react';
import type { ContestList, LogSummary } from '../../api/routes.ts';
import type { Contest } from '../../core/contest/contest.ts';
import { useAnswer, useTask } from '../controls/use-task.tsx';
import { closeDrawer } from '../drawer/drawer-store.ts';
import { respond } from '../hub/request.ts';
import { useHub } from '../hub/state.ts';
import { NewLogForm } from './new-log-form.tsx';

/** A new log, or one of the earlier ones. */
export function LogChooser(): ReactNode {
  const countries = useHub((state) => state.countries);
  const openName = useHub((state) => state.log?.name);
  const list = useAnswer<ContestList>('contests', countries);
  const logs = useAnswer<LogSummary[]>('logs', openName);
  if (!list || !countries || !logs) return <p className="dim">Reading the contests…</p>;
  return (
    <div className="log-chooser stack-up">
      <NewLogForm contests={list.contests} countries={countries} earlier={logs} />
      {list.problems.map((problem) => (
        <p key={problem} className="warning">
          {problem}
        </p>
      ))}
      {logs.length > 0 && <h3>Your logs</h3>}
      <ul className="past-logs">
        {logs.map((log) => (
          <PastLog
            key={log.name}
            log={log}
            contests={list.contests}
            inUse={log.name === openName}
          />
        ))}
      </ul>
    </div>
  );
}

interface PastLogProps {
  readonly log: LogSummary;
  readonly contests: readonly Contest[];
  readonly inUse: boolean;
}

function PastLog({ log, contests, inUse }: PastLogProps): ReactNode {
  const { name, contestId, call, qsos, problem } = log;
  const contest = contests.find(({ id }) => id === contestId)?.name ?? contestId;
  const task = useTask();
  const open = (): void =>
    task.run(async () => {
      await respond('PUT', 'log', { name });
      closeDrawer();
    });
  return (
    <li>
      <div className="row">
        <span className="dim">{/^[\d-]{10}/.exec(name)}</span>
        <span className="grow" title={name}>
          <b>{call}</b> {contest ?? name}
        </span>
        {problem ? (
          <span className="warning" title={problem}>
            unreadable
          </span>
        ) : (
          <span className="dim">{qsos === 1 ? '1 QSO' : `${qsos} QSOs`}</span>
        )}
        <button type="button" aria-label={`Open ${name}`} disabled={inUse} onClick={open}>
          {inUse ? 'In use' : 'Open'}
        </button>
      </div>
      {task.outcome}
    </li>
  );
}
