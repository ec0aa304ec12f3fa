import { type ScoredQso, touchesCopy, type Undone } from '../../api/log-routes.ts';
import { doubtsAbout } from '../../core/analysis/suspects.ts';
import { type ExportFormat, FORMATS } from '../../core/formats/export-formats.ts';
import type { ExportedFile, Making } from '../../core/formats/export.ts';
import { sendingOf, sendingText } from '../../core/desk/contest-facts.ts';
import { scoreReport } from '../../core/formats/score-report.ts';
import { missingTags } from '../../core/log/entrant.ts';
import { scoresOf } from '../../core/contest/parties/joint-sheet.ts';
import { lateCaution } from '../../core/log/late-correction.ts';
import type { Qso } from '../../core/log/qso.ts';
import { packageVersion } from '../base/package-root.ts';
import { long } from '../server/long-routes.ts';
import type { RoutesAt } from '../server/routes.ts';
import { admitPaper } from './admission/from-operator.ts';
import { audioFindingsIn } from './audio-findings.ts';
import { changeStation, goToSecondStation, moveStation, openedLog } from './entrant.ts';
import type { Logbook } from './logbook.ts';
import { areMany, isLargeLog, MOST_CHANGE_BYTES } from './long-work.ts';
import { deleteQsos, editQso, editQsos, restoreQso } from './qso-writes.ts';
import { deleteQtcs, editQtcs, restoreQtcs } from './qtc-writes.ts';
import type { SerialNumbers } from './serial-numbers.ts';
import { nextStepCharacters } from './undo-history.ts';

const LINES_SHOWN = 30;

/** The writers are loaded at the first export, and not at each start. */
const exporting = () => import('../../core/formats/export.ts');

/** `against` is a log's name, or empty for none. */
export type MakeReport = (making: Making, against: string | undefined) => Promise<ExportedFile[]>;

interface Parts {
  readonly makeReport: MakeReport;
  readonly logbook: Logbook;
  readonly serials: SerialNumbers;
}

export type QsoRoutes = Omit<
  RoutesAt<'qsos' | 'log/undo' | 'log/redo' | 'suspects' | 'score' | 'qtcs' | 'station' | 'export'>,
  'POST qsos'
>;

/** What is in the open log. */
export function qsoRoutes({ logbook, serials, makeReport }: Parts): QsoRoutes {
  const { clock, isPractice: practice } = logbook;
  const scored = (qso: Qso): ScoredQso => ({ ...qso, ...logbook.log.sheet.scoreOf(qso.id) });
  const retrace = (way: 'undo' | 'redo'): Undone => {
    const { doing, changes = [] } = logbook.retrace(way);
    const ids = changes.filter(({ kind }) => kind === 'qso').map(({ id }) => id);
    return { said: `${way === 'undo' ? 'Undid' : 'Redid'} ${doing}.`, ids };
  };
  // Were it to wait, it might take back an edit that was made meanwhile.
  const retracing = (way: 'undo' | 'redo'): (() => Undone) => {
    const isLong = (): boolean => nextStepCharacters(way, logbook.loaded.file) > MOST_CHANGE_BYTES;
    return long<void, Undone>('cannotWait', isLong, () => retrace(way));
  };
  const hasLargeLog = (): boolean => isLargeLog(logbook);
  const namesMany = ({ body }: { body: { ids: readonly string[] } }): boolean => areMany(body.ids);
  const stem = (): string => (practice ? 'practice' : logbook.log.contents.station.call);
  const exported = async (to: ExportFormat, against?: string): Promise<ExportedFile[]> => {
    const { exportLog } = await exporting();
    const making = { version: packageVersion(), nowMs: clock.nowMs(), stem: stem() };
    if (to === 'report') return makeReport(making, against);
    return exportLog(to, logbook.log.contents, logbook.log.rules, making);
  };

  return {
    'GET qsos': () => (logbook.isOpen ? logbook.log.qsos.map(scored) : []),
    'PATCH qsos': long('changes', namesMany, ({ body }) => ({
      qsos: editQsos(logbook, body).length,
    })),
    'POST qsos/delete': long('changes', namesMany, ({ body }) => {
      const { qsos, caution } = deleteQsos(logbook, body.ids);
      return { qsos: qsos.length, caution };
    }),
    'POST qsos/paper': async ({ body: { exchange, serial: typed, ...contact } }) => {
      const add = (serial: number): Qso => {
        const { rules, qsos } = logbook.log;
        const timeMs = Date.parse(contact.time);
        const previous = qsos.findLast(({ time }) => Date.parse(time) <= timeMs);
        const sent = rules.sentExchange({ ...contact, serial, timeMs, previous });
        return admitPaper(logbook, { ...contact, sent }, rules.readExchange(exchange, contact));
      };
      return scored(typed === undefined ? await serials.withFree(contact, add) : add(typed));
    },
    'PATCH qsos/:id': ({ id, body }) => {
      const qso = editQso(logbook, id, body);
      const caution = touchesCopy(body) && lateCaution(logbook.log.rules, qso, clock.nowMs());
      return { ...scored(qso), caution: caution || undefined };
    },
    'DELETE qsos/:id': ({ id }) => {
      const { qsos, caution } = deleteQsos(logbook, [id]);
      return { ...qsos[0]!, caution };
    },
    'POST qsos/:id/restore': ({ id }) => restoreQso(logbook, id),
    'POST log/undo': retracing('undo'),
    'POST log/redo': retracing('redo'),
    'GET suspects': long('reads', hasLargeLog, () => {
      const [{ log }, now] = [logbook, { practice, nowMs: clock.nowMs() }];
      const findings = new Map(audioFindingsIn(logbook).map((finding) => [finding.id, finding]));
      const all = log.qsos.map((qso) => ({
        ...qso,
        reasons: doubtsAbout(log, qso, { ...now, ofAudio: findings.get(qso.id) }),
      }));
      return all.filter(({ reasons }) => reasons.length > 0);
    }),
    'GET score': () => scoreReport(logbook.log.rules.contest, logbook.log.sheet.totals()),
    'GET qtcs': () => (logbook.isOpen ? logbook.log.contents.qtcs : []),
    'PATCH qtcs': ({ body }) => editQtcs(logbook, body),
    'POST qtcs/delete': ({ body }) => deleteQtcs(logbook, body.ids),
    'POST qtcs/restore': ({ body }) => restoreQtcs(logbook, body.ids),
    'GET station': () => {
      const { contents, rules } = logbook.log;
      const { call, sent, bonus, factor, header } = contents.station;
      return { call, sent, bonus, factor, header, missing: missingTags(contents, rules) };
    },
    'PUT station': long('changes', hasLargeLog, ({ body }) => {
      changeStation(logbook, body);
      return openedLog(logbook);
    }),
    'PUT station/second': ({ body }) => {
      goToSecondStation(logbook, body.here);
      return { call: logbook.log.rules.ownCall };
    },
    'PUT station/place': ({ body }) => ({ said: moveStation(logbook, body.place) }),
    'GET export': long('reads', hasLargeLog, async ({ query }) => {
      const { chosenFile } = await exporting();
      const file = chosenFile(
        await exported(query.to, query.against),
        query.part,
        'Choose one with part=.',
      );
      const { text: content, mediaType, name } = file;
      return { content, mediaType, saveAs: query.inline ? undefined : name };
    }),
    'GET export/check': long('reads', hasLargeLog, async ({ query }) => {
      const { chosenFile, fileNameOf, warningsOf } = await exporting();
      // A report is slow to make, and never has a warning.
      const all: Omit<ExportedFile, 'mediaType'>[] =
        query.to === 'report'
          ? [{ name: fileNameOf(query.to, stem()), text: '', warnings: [] }]
          : await exported(query.to);
      const files = query.part === undefined ? all : [chosenFile(all, query.part, '')];
      return {
        warnings: warningsOf(files),
        opening: files[0]?.text.split(/\r?\n/, LINES_SHOWN).join('\n') ?? '',
        files: files.map(({ name, part, warnings }) => ({ name, part, warnings })),
        details: FORMATS[query.to].details?.(logbook.log.contents, logbook.log.rules) ?? [],
        sending: scoresOf(logbook.log).flatMap(
          ({
            rules: {
              edition: { submit },
            },
            sheet,
          }) => (submit ? sendingText(sendingOf(submit, sheet.running, clock.nowMs())) : []),
        ),
      };
    }),
  };
}
