import { Hono } from 'hono';
import {
  idsBody,
  manyEditBody,
  oneEditBody,
  paperQsoBody,
  touchesCopy,
  type Undone,
} from '../../api/log-routes.ts';
import { doubtsAbout } from '../../core/analysis/suspects.ts';
import { scoreReport } from '../../core/formats/score-report.ts';
import { lateCaution } from '../../core/log/late-correction.ts';
import type { Qso } from '../../core/log/qso.ts';
import { admitPaper } from '../admission/from-operator.ts';
import { jsonBody } from '../http/json-body.ts';
import type { Office } from '../office.ts';
import { deleteQsos, editQso, editQsos, restoreQso } from './qso-writes.ts';

/** The QSOs of the open log. */
export function logRoutes({ logbook, held, serials }: Office): Hono {
  const scored = (qso: Qso): object => ({ ...qso, ...logbook.log.sheet.scoreOf(qso.id) });
  const retrace = (way: 'undo' | 'redo'): Undone => {
    const { doing, changes = [], held: moved } = logbook.retrace(way);
    held.move(moved);
    const ids = changes.filter(({ kind }) => kind === 'qso').map(({ id }) => id);
    return { said: `${way === 'undo' ? 'Undid' : 'Redid'} ${doing}.`, ids };
  };

  return new Hono()
    .get('/qsos', (context) => context.json(logbook.isOpen ? logbook.log.qsos.map(scored) : []))
    .patch('/qsos', async (context) =>
      context.json({ qsos: editQsos(logbook, await jsonBody(context, manyEditBody)).length }),
    )
    .post('/qsos/delete', async (context) => {
      const { ids } = await jsonBody(context, idsBody);
      const { qsos, caution } = deleteQsos(logbook, ids);
      return context.json({ qsos: qsos.length, caution });
    })
    .post('/qsos/paper', async (context) => {
      const { exchange, serial: typed, ...contact } = await jsonBody(context, paperQsoBody);
      const add = (serial: number): Qso => {
        const { rules } = logbook.log;
        const sent = rules.sentExchange({ ...contact, serial, timeMs: Date.parse(contact.time) });
        return admitPaper(logbook, { ...contact, sent }, rules.readExchange(exchange, contact));
      };
      const qso = typed === undefined ? await serials.withFree(contact, add) : add(typed);
      return context.json(scored(qso));
    })
    .patch('/qsos/:id', async (context) => {
      const edit = await jsonBody(context, oneEditBody);
      const qso = editQso(logbook, context.req.param('id'), edit);
      const caution = touchesCopy(edit)
        ? lateCaution(logbook.log.rules, qso, Date.now())
        : undefined;
      return context.json({ ...scored(qso), caution });
    })
    .delete('/qsos/:id', (context) => {
      const { qsos, caution } = deleteQsos(logbook, [context.req.param('id')]);
      return context.json({ ...qsos[0], caution });
    })
    .post('/qsos/:id/restore', (context) =>
      context.json(restoreQso(logbook, context.req.param('id'))),
    )
    .post('/log/undo', (context) => context.json(retrace('undo')))
    .post('/log/redo', (context) => context.json(retrace('redo')))
    .get('/suspects', (context) => {
      const { log, isPractice: practice } = logbook;
      const now = { practice, nowMs: Date.now() };
      const all = log.qsos.map((qso) => ({ ...qso, reasons: doubtsAbout(log, qso, now) }));
      return context.json(all.filter(({ reasons }) => reasons.length > 0));
    })
    .get('/score', (context) => {
      const { rules, sheet } = logbook.log;
      return context.json(scoreReport(rules.contest, sheet.totals()));
    });
}
