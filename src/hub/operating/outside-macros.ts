import type { Checked } from '../../api/contract.ts';
import type { SharingState } from '../../api/sharing.ts';
import { colleaguesAmong, messageFacts } from '../../core/entry/message-facts.ts';
import type { Colleague } from '../../core/entry/message-parts.ts';
import { messageOf } from '../../core/input-error.ts';
import { Refusal, type ReportProblem } from '../base/refusal.ts';
import type { Routes } from '../server/routes.ts';
import type { Entry } from './entry.ts';

const LONGEST_CHAT_LINE = 300;

interface Parts {
  readonly positions: readonly { readonly entry: Entry }[];
  readonly routes: Pick<
    Routes,
    'PUT rotator' | 'POST rotator/stop' | 'GET sharing' | 'POST sharing/chat'
  >;
  readonly report: ReportProblem;
}

/** The macros for the rotator and the other stations do what the page's buttons do. */
export function obeyOutsideMacros({ positions, routes, report }: Parts): void {
  const ask = <R extends keyof Parts['routes']>(route: R, body?: Checked<R>['body']): unknown =>
    (routes[route] as (request: unknown) => unknown)({ body });
  let lastProblem: string | undefined;
  const attempt = async (deed: () => unknown): Promise<void> => {
    try {
      await deed();
      lastProblem = undefined;
    } catch (error) {
      // Once, since the macro may stand in every exchange.
      if (messageOf(error) !== lastProblem) report((lastProblem = messageOf(error)));
    }
  };
  const colleagues = (): Colleague[] =>
    colleaguesAmong((ask('GET sharing') as SharingState).stations);
  for (const { entry } of positions) {
    entry.surroundings &&= { ...entry.surroundings, colleagues };
    const turn = (plusDegrees: number): unknown => {
      const facts = messageFacts(entry.now());
      const path = facts.path();
      if (!path) throw new Refusal(`There is no heading to ${facts.hisCall || 'turn to'}.`);
      return ask('PUT rotator', { degrees: (path.degrees + plusDegrees) % 360 });
    };
    entry.on('command', (command) => {
      if (command === 'TURNROTOR') void attempt(() => turn(0));
      if (command === 'LONGPATH') void attempt(() => turn(180));
      if (command === 'STOPROTOR') void attempt(() => ask('POST rotator/stop'));
    });
    entry.on('order', (order) => {
      if (order.to === 'stations') {
        const text = order.text.replace(/\s+/g, ' ').trim().slice(0, LONGEST_CHAT_LINE);
        void attempt(() => ask('POST sharing/chat', { text }));
      }
      if (order.to === 'station')
        void attempt(() => {
          if (!order.station) throw new Refusal('Not passed: we have no such station.');
          const { name, hz, mode } = order.station;
          const pass = { call: order.call.slice(0, 20), hz, mode };
          return ask('POST sharing/chat', { text: '', to: name, pass });
        });
    });
  }
}
