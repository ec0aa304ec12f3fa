import { type Context, Hono } from 'hono';
import { type ExportCheck, exportQuery, importQuery } from '../../api/routes.ts';
import { type ExportedFile, exportLog } from '../../core/formats/export.ts';
import { LOG_FILE } from '../../core/limits.ts';
import { validated } from '../../core/validated.ts';
import { importLog } from '../admission/from-file.ts';
import { listedContest } from '../lists/listed-contest.ts';
import type { Office } from '../office.ts';
import { packageVersion } from '../package-root.ts';
import { readOptionsOf, uploadIn } from './upload.ts';

const LINES_SHOWN = 30;

export function attachment(name: string): string {
  return `attachment; filename="${name.replace(/[^\w.-]/g, '-')}"`;
}

export function fileRoutes(office: Office): Hono {
  const { logbook, library } = office;
  const exported = (context: Context): ExportedFile => {
    const { to } = validated(exportQuery, context.req.query());
    const { contents, rules } = logbook.log;
    return exportLog(to, contents, rules, { version: packageVersion(), nowMs: Date.now() });
  };

  return new Hono()
    .get('/export', (context) => {
      const { text, extension, mediaType } = exported(context);
      // Sponsors ask for a file named after the call.
      const name = `${logbook.isPractice ? 'practice' : logbook.log.rules.station.call}.${extension}`;
      const disposition = context.req.query('inline') === undefined ? attachment(name) : 'inline';
      return context.body(text, 200, {
        'content-type': mediaType,
        'content-disposition': disposition,
      });
    })
    .get('/export/check', (context) => {
      const { text, warnings } = exported(context);
      const opening = text.split(/\r?\n/, LINES_SHOWN).join('\n');
      return context.json({ warnings, opening } satisfies ExportCheck);
    })
    .post('/import', async (context) => {
      const {
        preview,
        new: asNew,
        aside,
        contest,
        ...station
      } = validated(importQuery, context.req.query());
      const options = {
        ...readOptionsOf(library),
        ...station,
        contest: contest === undefined ? undefined : listedContest(library, contest),
      };
      const upload = await uploadIn(context, LOG_FILE);
      const into = !asNew ? 'open' : aside ? 'aside' : 'new';
      return context.json(importLog(office, { ...upload, options, into, previewOnly: preview }));
    });
}
