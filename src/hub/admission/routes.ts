import { Hono } from 'hono';
import { idsBody, placeBody, type Placed } from '../../api/log-routes.ts';
import { jsonBody } from '../http/json-body.ts';
import type { Office } from '../office.ts';
import { discardHeld, heldViews, makeLogFor, placeHeld } from './placing.ts';

export function heldRoutes(office: Office): Hono {
  const place = (ids: readonly string[], log?: string): Placed => ({
    qsos: placeHeld(office, ids, log).length,
    log: log ?? office.logbook.name ?? '',
  });
  return new Hono()
    .get('/held', (context) => context.json(heldViews(office)))
    .post('/held/accept', async (context) => {
      const { ids, log, new: isNew } = await jsonBody(context, placeBody);
      return context.json(place(ids, isNew ? makeLogFor(office, ids) : log));
    })
    .post('/held/delete', async (context) => {
      const { ids } = await jsonBody(context, idsBody);
      return context.json({ qsos: discardHeld(office, ids).length });
    })
    .post('/held/:id/accept', (context) => context.json(place([context.req.param('id')])))
    .delete('/held/:id', (context) =>
      context.json({ qsos: discardHeld(office, [context.req.param('id')]).length }),
    );
}
