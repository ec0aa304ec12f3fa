import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../core/input-error.ts';
import { ask } from '../hub/request.ts';

interface Task {
  readonly busy: boolean;
  /** The last work's sentence, or why it failed. */
  readonly outcome: ReactNode;
  readonly run: (work: () => Promise<string | void>) => void;
}

/** For a form's requests, whose result belongs beside the form. */
export function useTask(): Task {
  const [state, setState] = useState<{ busy?: boolean; said?: string; problem?: string }>({});
  const run = (work: () => Promise<string | void>): void => {
    setState({ busy: true });
    work().then(
      (said) => setState({ said: said ?? undefined }),
      (error: unknown) => setState({ problem: messageOf(error) }),
    );
  };
  const outcome = state.problem ? (
    <p role="alert" className="warning">
      {state.problem}
    </p>
  ) : (
    state.said && <output className="outcome">{state.said}</output>
  );
  return { busy: state.busy ?? false, outcome, run };
}

/** A route's answer, fetched again whenever `version` is another object. */
export function useAnswer<T>(path: string, version: unknown): T | undefined {
  const [answer, setAnswer] = useState<{ path: string; value: T; version: unknown }>();
  useEffect(() => {
    let wanted = true;
    ask<T>('GET', path).then(
      (value) => wanted && setAnswer({ path, value, version }),
      () => {}, // the hub's lamp says that it is down
    );
    return () => {
      wanted = false;
    };
  }, [path, version]);
  return answer?.path === path ? answer.value : undefined;
}
