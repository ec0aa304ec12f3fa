import { qsosByHour } from '../../core/analysis/hours.ts';
import type { Checked } from '../../api/contract.ts';
import type { Placed } from '../../api/log-routes.ts';
import type { Library } from '../lists/library.ts';
import { always, long } from '../server/long-routes.ts';
import type { Routes, RoutesAt } from '../server/routes.ts';
import { importLog } from './admission/from-file.ts';
import type { HeldList } from './admission/held-list.ts';
import { discardHeld, heldViews, makeLogFor, placeHeld } from './admission/placing.ts';
import { earlierEntries, openedLog, startLog } from './entrant.ts';
import type { Logbook } from './logbook.ts';
import { areMany, isLargeFile, isLargeLog } from './long-work.ts';
import { partyViews, serveParties } from './parties.ts';

interface Parts {
  readonly logbook: Logbook;
  readonly library: Library;
  readonly held: HeldList;
}

export type LogRoutes = RoutesAt<
  'logs' | 'removed-logs' | 'entrant' | 'parties' | 'import' | 'held'
> &
  Pick<Routes, 'PUT log'>;

/** The logs as wholes, and the QSOs that are in none. */
export function logRoutes(parts: Parts): LogRoutes {
  const { logbook, library, held } = parts;
  const { shelf, clock } = logbook;
  const place = (ids: readonly string[], log?: string): Placed => ({
    qsos: placeHeld(parts, ids, log).length,
    log: log ?? logbook.name ?? '',
  });
  // Any log but the open one has to be read first.
  const isLongImport = ({ upload, query }: Checked<'POST import'>): boolean =>
    query.new || isLargeFile(upload);
  const isLongPlacing = ({
    body: { ids, log = logbook.name },
  }: Checked<'POST held/accept'>): boolean => areMany(ids) || log !== logbook.name;
  logbook.on('retraced', (step) => held.move(step.held));

  return {
    'GET logs': async () => (await shelf.caughtUp()).summaries(),
    'POST logs': ({ body: { contest, ...log } }) =>
      openedLog(logbook, startLog(parts, library.listed(contest), log)),
    'PUT log': long('stops', always, ({ body }) => {
      logbook.open(body.name);
      return openedLog(logbook);
    }),
    'PATCH logs/:name': ({ name, body }) => ({ name: logbook.rename(name, body.name) }),
    'DELETE logs/:name': ({ name }) => logbook.remove(name),
    'GET logs/:name/hours': ({ name }) => {
      const { rules, qsos } = shelf.read(name);
      return qsosByHour(rules.contest, qsos, clock.nowMs()).counts;
    },
    'GET removed-logs': async () => (await shelf.caughtUp()).removed(),
    'POST removed-logs/:name/restore': ({ name }) => ({ name: shelf.restore(name) }),
    'GET entrant': () => shelf.caughtUp().then(() => earlierEntries(logbook)),
    'GET parties': () => partyViews(parts),
    'PUT parties': long(
      'changes',
      () => isLargeLog(logbook),
      ({ body }) => {
        serveParties(parts, body);
        return partyViews(parts);
      },
    ),
    'POST import': long('changes', isLongImport, ({ upload, query }) => {
      const { preview, new: asNew, aside, contest, ...station } = query;
      const options = {
        ...library.readOptions(),
        ...station,
        contest: contest === undefined ? undefined : library.listed(contest),
      };
      const into = !asNew ? 'open' : aside ? 'aside' : 'new';
      return importLog(parts, { ...upload, options, into, previewOnly: preview });
    }),
    'GET held': () => heldViews(parts),
    'POST held/accept': long('changes', isLongPlacing, ({ body: { ids, log, new: isNew } }) =>
      place(ids, isNew ? makeLogFor(parts, ids) : log),
    ),
    'POST held/delete': ({ body }) => ({ qsos: discardHeld(parts, body.ids).length }),
    'POST held/:id/accept': ({ id }) => place([id]),
    'DELETE held/:id': ({ id }) => ({ qsos: discardHeld(parts, [id]).length }),
  };
}
