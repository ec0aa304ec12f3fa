import {
  editsFor,
  messagesInForce,
  type MessageStock,
  patchFor,
} from '../../core/entry/message-layers.ts';
import { messagesSchema } from '../../core/settings/messages.ts';
import { type Patch, patched } from '../../core/settings/patch.ts';
import type { Settings } from '../../core/settings/settings.ts';
import { validated } from '../../core/validated.ts';
import type { Logbook } from '../logbook/logbook.ts';
import type { RoutesAt } from '../server/routes.ts';
import type { FollowedSettings } from '../settings/live-settings.ts';

/** The open log's messages. They are changed for its contest only. */
export function messageRoutes(settings: FollowedSettings, logbook: Logbook): RoutesAt<'messages'> {
  const stock = (): MessageStock => ({
    settings: settings.current,
    contest: logbook.log.rules.edition,
  });
  return {
    'GET messages': () => messagesInForce(stock()),
    'PUT messages': ({ body }) => {
      const wanted = validated(messagesSchema, patched(messagesInForce(stock()), body));
      settings.change(patchFor(stock(), editsFor(stock(), wanted, 'thisContest')));
      return messagesInForce(stock());
    },
    'DELETE messages': () => {
      const none: object = { contestMessages: { [logbook.log.rules.contest.id]: null } };
      settings.change(none as Patch<Settings>);
      return messagesInForce(stock());
    },
  };
}
