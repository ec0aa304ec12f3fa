import type { AnswerOf, FileAnswer, Route } from '../api/contract.ts';
import { type AskedArgs, requestFor } from '../api/request.ts';
import { InputError } from '../core/input-error.ts';

type Fetch = (path: string, init: RequestInit) => Response | Promise<Response>;

/** Calls a route. A refusal is thrown as its sentence. */
export type Ask = <R extends Route>(
  route: R,
  ...asked: AskedArgs<R, Uint8Array>
) => Promise<AnswerOf<R> extends FileAnswer ? string : AnswerOf<R>>;

export function askingBy(send: Fetch): Ask {
  return async (route, ...[asked]) => {
    const { path, ...init } = requestFor<Uint8Array>(route, asked);
    const response = await send(path, init as RequestInit);
    if (!response.ok) throw new InputError(((await response.json()) as { error: string }).error);
    const isJson = response.headers.get('content-disposition') === null;
    return (isJson ? response.json() : response.text()) as never;
  };
}

export function askHubAt(url: string, withinMs?: number): Ask {
  return askingBy((path, init) =>
    fetch(new URL(path, url), { ...init, signal: withinMs ? AbortSignal.timeout(withinMs) : null }),
  );
}
