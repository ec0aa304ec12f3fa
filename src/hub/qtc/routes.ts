import { Hono } from 'hono';
import { qtcActionSchema, qtcEditBody, qtcIdsBody } from '../../api/qtc.ts';
import { jsonBody } from '../http/json-body.ts';
import type { Logbook } from '../log/logbook.ts';
import type { Position } from '../radio/position.ts';
import { ofRadioAsked } from '../radio/radio-asked.ts';
import { deleteQtcs, editQtcs, restoreQtcs } from './qtc-writes.ts';

/** The series in hand at each radio, and the QTCs in the log. */
export function qtcRoutes(positions: readonly Position[], logbook: Logbook): Hono {
  const desks = positions.map(({ qtc }) => qtc);
  return new Hono()
    .get('/qtc', (context) => context.json(ofRadioAsked(context, desks).series))
    .post('/qtc', async (context) => {
      const desk = ofRadioAsked(context, desks);
      await desk.act(await jsonBody(context, qtcActionSchema));
      return context.json(desk.series);
    })
    .get('/qtcs', (context) => context.json(logbook.isOpen ? logbook.log.contents.qtcs : []))
    .patch('/qtcs', async (context) =>
      context.json(editQtcs(logbook, await jsonBody(context, qtcEditBody))),
    )
    .post('/qtcs/delete', async (context) =>
      context.json(deleteQtcs(logbook, (await jsonBody(context, qtcIdsBody)).ids)),
    )
    .post('/qtcs/restore', async (context) =>
      context.json(restoreQtcs(logbook, (await jsonBody(context, qtcIdsBody)).ids)),
    );
}
