import { Hono } from 'hono';
import {
  idsBody,
  manyEditBody,
  oneEditBody,
  paperQsoBody,
  touchesCopy,
} from '../../api/log-routes.ts';
import { newLogBody, type OpenedLog, openLogBody, stationBody } from '../../api/routes.ts';
import { qsosByHour } from '../../core/analysis/hours.ts';
import { doubtsAbout } from '../../core/analysis/suspects.ts';
import { scoreReport } from '../../core/formats/score-report.ts';
import { lateCaution } from '../../core/log/late-correction.ts';
import type { Qso } from '../../core/log/qso.ts';
import { jsonBody } from '../http/json-body.ts';
import { listedContest } from '../lists/listed-contest.ts';
import type { Office } from '../office.ts';
import { Refusal } from '../refusal.ts';
import { addPaperQso, deleteQsos, editQso, editQsos, existingQso } from './qso-writes.ts';

export function logRoutes({ logbook, library }: Office): Hono {
  const opened = (): OpenedLog => ({
    name: logbook.view()?.name ?? '',
    contest: logbook.log.rules.contest.id,
    warnings: [...logbook.log.rules.stationProblems, ...logbook.log.rules.contest.notes],
  });
  const scored = (qso: Qso): object => ({ ...qso, ...logbook.log.sheet.scoreOf(qso.id) });

  return new Hono()
    .get('/logs', (context) => context.json(logbook.summaries()))
    .post('/logs', async (context) => {
      const { contest, header = {}, ...station } = await jsonBody(context, newLogBody);
      logbook.create(listedContest(library, contest), { ...station, header });
      return context.json(opened(), 201);
    })
    .put('/log', async (context) => {
      logbook.open((await jsonBody(context, openLogBody)).name);
      return context.json(opened());
    })
    .put('/station', async (context) => {
      const { header, ...station } = await jsonBody(context, stationBody);
      const { serials, header: kept } = logbook.log.contents.station;
      logbook.setStation({ ...station, ...(serials && { serials }), header: header ?? kept });
      return context.json(opened());
    })
    .get('/qsos', (context) => context.json(logbook.isOpen ? logbook.log.qsos.map(scored) : []))
    .patch('/qsos', async (context) =>
      context.json({ qsos: editQsos(logbook, await jsonBody(context, manyEditBody)).length }),
    )
    .post('/qsos/delete', async (context) => {
      const { ids } = await jsonBody(context, idsBody);
      return context.json({ qsos: deleteQsos(logbook, ids).length });
    })
    .post('/qsos/paper', async (context) =>
      context.json(scored(addPaperQso(logbook, await jsonBody(context, paperQsoBody)))),
    )
    .patch('/qsos/:id', async (context) => {
      const edit = await jsonBody(context, oneEditBody);
      const qso = editQso(logbook, context.req.param('id'), edit);
      const caution = touchesCopy(edit)
        ? lateCaution(logbook.log.rules, qso, Date.now())
        : undefined;
      return context.json({ ...scored(qso), caution });
    })
    .delete('/qsos/:id', (context) =>
      context.json(deleteQsos(logbook, [context.req.param('id')])[0]),
    )
    .post('/log/undo', (context) => context.json(logbook.edits.undo()))
    .post('/log/redo', (context) => context.json(logbook.edits.redo()))
    .get('/logs/:name/hours', (context) => {
      const { rules, qsos } = logbook.read(context.req.param('name'));
      return context.json(qsosByHour(rules.contest, qsos, Date.now()).counts);
    })
    .get('/suspects', (context) => {
      const { log, isPractice } = logbook;
      const all = log.qsos.map((qso) => ({ ...qso, reasons: doubtsAbout(log, qso, isPractice) }));
      return context.json(all.filter(({ reasons }) => reasons.length > 0));
    })
    .post('/qsos/:id/restore', (context) => {
      const id = context.req.param('id');
      if (!logbook.hasUsed(id)) throw new Refusal(`No QSO ever had the id ${id}.`, 404);
      logbook.apply([{ kind: 'qso', id, deleted: false }]);
      return context.json(existingQso(logbook, id));
    })
    .get('/score', (context) => {
      const { rules, sheet } = logbook.log;
      return context.json(scoreReport(rules.contest, sheet.totals()));
    });
}
