import type { QtcEdit } from '../../api/qtc.ts';
import { isLoggableCall } from '../../core/callsign/shape.ts';
import { InputError } from '../../core/input-error.ts';
import { restoring } from '../../core/log/change.ts';
import type { Qtc } from '../../core/log/qso.ts';
import { FIELD_NAMES, FITS, headerText, readHeader, REPORT_FIELDS } from '../../core/qtc/report.ts';
import type { Logbook } from './logbook.ts';
import { Refusal } from '../base/refusal.ts';

export function wholeCall(text: string): string {
  const call = text.trim().toUpperCase();
  if (isLoggableCall(call)) return call;
  throw new InputError(call ? `${call} is not a whole callsign.` : 'QTCs need his call first.');
}

export function wholeHeader(text: string): string {
  const header = readHeader(text.trim());
  if (header) return headerText(header);
  throw new InputError(`${text || 'An empty header'} is not a series such as 3/7.`);
}

function existingQtcs({ log }: Logbook, ids: readonly string[]): Qtc[] {
  return ids.map((id) => {
    const qtc = log.contents.qtcs.find((each) => each.id === id);
    if (!qtc) throw new Refusal(`There is no QTC with the id ${id}.`, 404);
    return qtc;
  });
}

export function editQtcs(logbook: Logbook, { ids, ...edit }: QtcEdit): readonly Qtc[] {
  const cells = REPORT_FIELDS.flatMap((field) => {
    const text = edit.report?.[field]?.trim().toUpperCase();
    if (text === undefined) return [];
    if (FITS[field](text)) return [[field, text] as const];
    throw new InputError(`${text || 'An empty cell'} is not a ${FIELD_NAMES[field]}.`);
  });
  const fields = {
    call: edit.call === undefined ? undefined : wholeCall(edit.call),
    series: edit.series === undefined ? undefined : wholeHeader(edit.series),
    unclaimed: edit.unclaimed === false ? null : edit.unclaimed,
  };
  const changes = existingQtcs(logbook, ids).map(({ id, report }) => ({
    kind: 'qtc' as const,
    id,
    fields: { ...fields, report: { ...report, ...Object.fromEntries(cells) } },
  }));
  logbook.take({ doing: 'changing QTCs', changes });
  return existingQtcs(logbook, ids);
}

export function deleteQtcs(logbook: Logbook, ids: readonly string[]): Qtc[] {
  const qtcs = existingQtcs(logbook, ids);
  const changes = ids.map((id) => ({ kind: 'qtc' as const, id, deleted: true }));
  logbook.take({ doing: 'deleting QTCs', changes });
  return qtcs;
}

export function restoreQtcs(logbook: Logbook, ids: readonly string[]): readonly Qtc[] {
  const stranger = ids.find((id) => logbook.loaded.file.record(id)?.kind !== 'qtc');
  if (stranger !== undefined) throw new Refusal(`No QTC ever had the id ${stranger}.`, 404);
  logbook.take({ doing: 'restoring QTCs', changes: ids.map((id) => restoring('qtc', id)) });
  return existingQtcs(logbook, ids);
}
