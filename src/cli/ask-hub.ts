import { type IncomingMessage, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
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

/** Not by `fetch`, which on Node 20 never returns if the hub hangs up just as it connects. */
export function askHubAt(url: string, withinMs?: number): Ask {
  return askingBy(async (path, { method, body }) => {
    const signal = withinMs ? AbortSignal.timeout(withinMs) : undefined;
    const answer = await new Promise<IncomingMessage>((resolve, reject) => {
      request(new URL(path, url), { method, signal }, resolve).on('error', reject).end(body);
    });
    const headers = answer.headers as Record<string, string>;
    return new Response(await buffer(answer), { status: answer.statusCode, headers });
  });
}
