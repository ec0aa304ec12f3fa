import { randomUUID } from 'node:crypto';
import type { ManyEdit, OneEdit, PaperQso } from '../../api/log-routes.ts';
import { MINUTE_MS } from '../../core/contest/calendar.ts';
import type { ExchangeReading, Rules } from '../../core/contest/rules.ts';
import { ExchangeSide } from '../../core/formats/exchange-side.ts';
import { InputError } from '../../core/input-error.ts';
import { bandNamed, bandOf } from '../../core/log/band.ts';
import type { Fields } from '../../core/log/change.ts';
import { defaultReport } from '../../core/log/mode.ts';
import { type Exchange, named, type Qso } from '../../core/log/qso.ts';
import { Refusal } from '../refusal.ts';
import type { Logbook } from './logbook.ts';

type Contact = Pick<Qso, 'id' | 'time' | 'call' | 'hz' | 'mode' | 'sent' | 'radio'>;

/** Words that fitted no field go in the note, so that nothing the operator copied is lost. */
function qsoOf(contact: Contact, reading: ExchangeReading): Qso {
  return {
    ...contact,
    band: bandOf(contact.hz),
    received: reading.exchange,
    ...(reading.unread.length > 0 && { note: `Also copied: ${reading.unread.join(' ')}` }),
  };
}

export function addQso(logbook: Logbook, contact: Contact, reading: ExchangeReading): Qso {
  const qso = { ...qsoOf(contact, reading), ...logbook.signature };
  logbook.apply([{ kind: 'qso', id: qso.id, fields: qso }]);
  return qso;
}

export function addPaperQso(logbook: Logbook, { exchange, serial, ...contact }: PaperQso): Qso {
  const { rules } = logbook.log;
  const { hz, time, mode } = contact;
  const sent = rules.sentExchange({
    serial: serial ?? logbook.highestSerial(logbook.seriesAt(hz, time)) + 1,
    mode,
    timeMs: Date.parse(time),
  });
  const qso = qsoOf({ id: randomUUID(), ...contact, sent }, rules.readExchange(exchange, contact));
  logbook.edits.apply(`adding ${named([qso])}`, [{ id: qso.id, fields: qso, deleted: false }]);
  return qso;
}

export function existingQso(logbook: Logbook, id: string): Qso {
  const qso = logbook.log.find(id);
  if (!qso) throw new Refusal(`There is no QSO with the id ${id} in the open log.`, 404);
  return qso;
}

export function editQso(logbook: Logbook, id: string, edit: OneEdit): Qso {
  editEach(logbook, [id], () => edit);
  return existingQso(logbook, id);
}

/** All of them or none. */
export function editQsos(logbook: Logbook, { ids, shiftMinutes, band, ...same }: ManyEdit): Qso[] {
  const to = band === undefined ? undefined : bandNamed(band);
  return editEach(logbook, ids, (qso) => ({
    ...same,
    ...(shiftMinutes && { time: shifted(qso, shiftMinutes) }),
    ...(to && to.name !== qso.band && { hz: to.lowHz }),
  }));
}

export function deleteQsos(logbook: Logbook, ids: readonly string[]): Qso[] {
  const qsos = existingQsos(logbook, ids);
  const changes = qsos.map(({ id }) => ({ id, deleted: true }));
  logbook.edits.apply(`deleting ${named(qsos)}`, changes);
  return qsos;
}

function editEach(logbook: Logbook, ids: readonly string[], editOf: (qso: Qso) => OneEdit): Qso[] {
  const qsos = existingQsos(logbook, ids);
  const { rules } = logbook.log;
  const changes = qsos.map((qso) => ({
    id: qso.id,
    fields: editedFields(qso, editOf(qso), rules),
  }));
  logbook.edits.apply(`changing ${named(qsos)}`, changes);
  return qsos;
}

function existingQsos(logbook: Logbook, ids: readonly string[]): Qso[] {
  return [...new Set(ids)].map((id) => existingQso(logbook, id));
}

function shifted({ time, call }: Qso, minutes: number): string {
  const moved = new Date(Date.parse(time) + minutes * MINUTE_MS).toISOString();
  if (/^(19|2\d)\d\d-/.test(moved)) return moved;
  throw new InputError(`That shift would move the QSO with ${call} to ${moved.split('T')[0]}.`);
}

function editedFields(qso: Qso, edit: OneEdit, rules: Rules): Fields<Qso> {
  const { exchange, boxes, sent, entity, unclaimed, note, operator, ...plain } = edit;
  const heard = { call: edit.call ?? qso.call, mode: edit.mode ?? qso.mode };
  let received = boxes && whollyRead(rules.readBoxes(boxes, heard));
  if (exchange !== undefined) {
    received = whollyRead(rules.readExchange(exchange, heard));
  }
  // The usual report follows the mode: 599 becomes 59.
  const report = rules.fields.find(({ kind }) => kind === 'rst')?.name ?? '';
  const [was, now] = [defaultReport(qso.mode), defaultReport(heard.mode)];
  const inNewMode = (old: Exchange): Exchange | undefined =>
    was !== now && old[report] === was ? { ...old, [report]: now } : undefined;

  return {
    ...plain,
    received: received ?? inNewMode(qso.received),
    band: edit.hz === undefined ? undefined : bandOf(edit.hz),
    sent:
      sent === undefined
        ? inNewMode(qso.sent)
        : whollyRead(new ExchangeSide(rules, 'sent').readFreely(sent, { ...qso, ...heard })),
    entity: entity ? entityPrefix(entity, rules) : entity === undefined ? undefined : null,
    unclaimed: unclaimed === false ? null : unclaimed,
    note: note === '' ? null : note,
    operator: operator === '' ? null : operator,
  };
}

function whollyRead({ exchange, unread }: ExchangeReading): Qso['received'] {
  if (unread.length === 0) return exchange;
  throw new InputError(`${unread.join(' ')} fits no part of this contest's exchange.`);
}

function entityPrefix(typed: string, { countries }: Rules): string {
  const wanted = typed.trim().toUpperCase();
  const country = countries.entities.find(({ prefix }) => prefix.toUpperCase() === wanted);
  if (country) return country.prefix;
  throw new InputError(`${typed} is not the primary prefix of an entity in the country file.`);
}
