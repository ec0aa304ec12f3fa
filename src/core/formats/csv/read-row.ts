import { withPlainZeros } from '../../callsign/shape.ts';
import { FIT } from '../../contest/exchange/field.ts';
import type { Exchange, Qso } from '../../log/qso.ts';
import { TEXT_FIELD } from '../adif/exchange.ts';
import { standardise } from '../adif/other-names.ts';
import { OWN } from '../adif/own-fields.ts';
import { noteOn, qsoFrom, type RecordContext } from '../adif/read-record.ts';
import type { AdifFields } from '../adif/scan.ts';
import { readModeCode } from '../cabrillo/mode.ts';
import type { ExchangeSide, QsoHeading } from '../exchange-side.ts';
import { quoted } from '../problems.ts';
import { type Use, useOf } from './columns.ts';
import type { Heading, Role } from './headings.ts';
import type { Moment } from './moments.ts';
import type { Row } from './table.ts';
import { frequencyIn, tuningOf } from './tuning.ts';

/** With the letters and digits of a Japanese keyboard as ours, and 1.4085E+04 as 14085. */
function plainValue(cell = ''): string {
  const text = cell.normalize('NFKC');
  return /^\d[.,]\d+E\+\d\d?$/i.test(text) ? String(Number(text.replace(',', '.'))) : text;
}

/** A number format may add decimals to a report or a serial. */
function wholeValue(cell?: string): string {
  return plainValue(cell).replace(/(?<=^\d+)[.,]0{1,2}$/, '');
}

/** Finds the cells that every log has. Where two columns have one role, the first has it. */
export class Roles {
  readonly #columns: readonly Heading[];
  readonly #indexes = new Map<Role, number>();

  constructor(columns: readonly Heading[]) {
    this.#columns = columns;
    // "Station" is the station worked only where no column is called "Call".
    const isVague = (index: number): number =>
      Number(/^station$/i.test(columns[index]?.text ?? ''));
    for (const index of [...columns.keys()].sort((a, b) => isVague(a) - isVague(b))) {
      const role = columns[index]?.role;
      if (role && !this.#indexes.has(role)) this.#indexes.set(role, index);
    }
  }

  cell({ cells }: Row, role: Role): string {
    const cell = cells[this.#indexes.get(role) ?? -1] ?? '';
    return role === 'note' ? cell : plainValue(cell);
  }

  unitHz(role: Role): number | undefined {
    return this.#columns[this.#indexes.get(role) ?? -1]?.unitHz;
  }

  takes(index: number): boolean {
    const role = this.#columns[index]?.role;
    return role === 'score' || (role !== undefined && this.#indexes.get(role) === index);
  }
}

/** Reads a row as the ADIF record that it amounts to. */
export class RowReader {
  readonly #roles: Roles;
  readonly #uses: readonly (Use | undefined)[];
  readonly #context: RecordContext;

  constructor(columns: readonly Heading[], roles: Roles, context: RecordContext) {
    this.#roles = roles;
    this.#context = context;
    this.#uses = columns.map((heading, index) =>
      roles.takes(index) ? undefined : useOf(heading, index, context.sides),
    );
  }

  read(row: Row, { time, fault }: Moment): Qso | undefined {
    const cell = (role: Role): string => this.#roles.cell(row, role);
    const call = withPlainZeros(cell('call').toUpperCase().replace(/\s+/g, ''));
    const note = noteOn(row.line, call, this.#context.problems);
    if (fault) note(fault);
    if (!time) return undefined;
    const fields = this.#fieldsOf(row);
    if (!fields.MODE) note('has no mode');
    const beyond = row.cells.slice(this.#uses.length).filter(Boolean).join(' ');
    if (beyond) {
      note(
        `has ${quoted(beyond)} beyond the last heading, which was kept in the note; check its other cells`,
      );
      fields.COMMENT = `${fields.COMMENT ?? ''} ${beyond}`.trim();
    }
    const unitHz = this.#roles.unitHz('frequency');
    const tuning = tuningOf({ frequency: cell('frequency'), unitHz, band: cell('band') }, note);
    const kept: AdifFields = {};
    const qso = qsoFrom({ time, call, ...tuning }, fields, this.#context, note, (side, heading) =>
      this.#valuesOf(row, side, heading, kept),
    );
    const adif = { ...qso.adif, ...kept };
    for (const [index, use] of this.#uses.entries())
      if (use?.as === 'kept' && row.cells[index]) adif[use.field] = row.cells[index];
    return Object.keys(adif).length > 0 ? { ...qso, adif } : qso;
  }

  #fieldsOf(row: Row): AdifFields {
    const cell = (role: Role): string => this.#roles.cell(row, role);
    const fields: AdifFields = {};
    const add = (name: string, value = ''): void => {
      if (value) fields[name] = fields[name] ? `${fields[name]} ${value}` : value;
    };
    const rxHz = frequencyIn(cell('rxFrequency'), this.#roles.unitHz('rxFrequency'))?.hz;
    add('MODE', this.#modeOf(cell('mode').toUpperCase().replace(/\.$/, '')));
    add('FREQ_RX', rxHz ? (rxHz / 1e6).toFixed(6) : cell('rxFrequency'));
    add('STATION_CALLSIGN', cell('myCall'));
    add('OPERATOR', cell('operator'));
    add('COMMENT', cell('note'));
    add(OWN.transmitter, wholeValue(cell('transmitter')));
    add(OWN.entity, cell('entity'));
    add(OWN.unclaimed, /^X-?QSO$/i.test(cell('status')) ? 'Y' : '');
    const contest = cell('contest');
    if (contest !== this.#context.rules.station.header.CONTEST) add('CONTEST_ID', contest);
    for (const [index, use] of this.#uses.entries()) {
      if (use?.as === 'field') add(use.field, row.cells[index]);
      if (use?.as === 'text') add(TEXT_FIELD[use.side], wholeValue(row.cells[index]));
    }
    standardise(fields);
    return fields;
  }

  #modeOf(written: string): string {
    const { contest } = this.#context.rules;
    const [only = '', ...others] = contest.modes;
    if (!written) return others.length === 0 ? only : '';
    return readModeCode(/^(?:PHONE|FONE|VOICE)$/.test(written) ? 'PH' : written, contest);
  }

  /** Of several columns for one box, the value that suits it best. The others are put in `kept`. */
  #valuesOf(row: Row, side: ExchangeSide, qso: QsoHeading, kept: AdifFields): Exchange {
    const sender = side.senderOf(qso);
    const columns = side.boxes.map((box) => {
      const found = this.#uses.flatMap((use, index) => {
        if (use?.as !== 'value' || use.side !== side.name || use.box !== box) return [];
        const value = wholeValue(row.cells[index]);
        if (!value) return [];
        const fit = box.isReport ? FIT.good : box.place(value.toUpperCase(), sender).fit;
        return { use, value, fit };
      });
      const [best, ...others] = found.sort(
        (a, b) => b.fit - a.fit || Number(b.use.isSure) - Number(a.use.isSure),
      );
      for (const { use, value } of others) kept[use.field] = value;
      return best?.value ?? '';
    });
    return side.fromColumns(columns, qso);
  }
}
