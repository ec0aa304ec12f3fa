import { Hono } from 'hono';
import { renameBody } from '../../api/log-routes.ts';
import { newLogBody, type OpenedLog, openLogBody, stationChangeBody } from '../../api/routes.ts';
import { qsosByHour } from '../../core/analysis/hours.ts';
import { finishedAtMs } from '../../core/log/admission.ts';
import { entrantWarnings, missingTags } from '../../core/log/entrant.ts';
import { jsonBody } from '../http/json-body.ts';
import { listedContest } from '../lists/listed-contest.ts';
import type { Office } from '../office.ts';
import { changeStation, earlierEntries, startLog } from './entrant.ts';

/** The logs as wholes, and whose they are. */
export function logListRoutes({ logbook, library }: Office): Hono {
  const opened = (remarks: readonly string[] = []): OpenedLog => {
    const { rules, contents } = logbook.log;
    const isOver = finishedAtMs(logbook.log, Date.now()) !== undefined;
    const offer = isOver ? ['This log’s contest is over. New QSOs need a new log.'] : [];
    return {
      name: logbook.name ?? '',
      contest: rules.contest.id,
      warnings: [...offer, ...entrantWarnings(contents, rules), ...remarks, ...rules.contest.notes],
    };
  };

  return new Hono()
    .get('/logs', (context) => context.json(logbook.shelf.summaries()))
    .post('/logs', async (context) => {
      const { contest, ...log } = await jsonBody(context, newLogBody);
      const remarks = startLog({ logbook, library }, listedContest(library, contest), log);
      return context.json(opened(remarks), 201);
    })
    .put('/log', async (context) => {
      logbook.open((await jsonBody(context, openLogBody)).name);
      return context.json(opened());
    })
    .patch('/logs/:name', async (context) => {
      const { name } = await jsonBody(context, renameBody);
      return context.json({ name: logbook.rename(context.req.param('name'), name) });
    })
    .delete('/logs/:name', (context) => {
      logbook.remove(context.req.param('name'));
      return context.json({});
    })
    .get('/removed-logs', (context) => context.json(logbook.shelf.removed()))
    .post('/removed-logs/:name/restore', (context) =>
      context.json({ name: logbook.shelf.restore(context.req.param('name')) }),
    )
    .get('/logs/:name/hours', (context) => {
      const { rules, qsos } = logbook.shelf.read(context.req.param('name'));
      return context.json(qsosByHour(rules.contest, qsos, Date.now()).counts);
    })
    .get('/entrant', (context) => context.json(earlierEntries(logbook)))
    .get('/station', (context) => {
      const { contents, rules } = logbook.log;
      const { call, sent, bonus, factor, header } = contents.station;
      return context.json({
        call,
        sent,
        bonus,
        factor,
        header,
        missing: missingTags(contents, rules),
      });
    })
    .put('/station', async (context) => {
      changeStation(logbook, await jsonBody(context, stationChangeBody));
      return context.json(opened());
    });
}
